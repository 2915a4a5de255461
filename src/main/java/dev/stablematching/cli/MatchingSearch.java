package dev.stablematching.cli;

import dev.stablematching.Matching;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Objective;
import dev.stablematching.Options;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import java.util.function.BooleanSupplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/** Choco's search over the stable matchings that keep the rules. Only this class uses Choco. */
final class MatchingSearch implements AutoCloseable {
  private final Model model = new Model();
  private final Solver solver = model.getSolver();
  private final MatchingConstraint stable;
  private boolean stopped;

  /** It lists the matchings from the left side's best, using only the propagator asked for. */
  MatchingSearch(Problem problem, Options options, Rules rules) {
    stable = problem.preferences.post(model, options);
    IntVar[] ranks = stable.ranks(Side.LEFT);
    for (Pair pair : rules.forced()) {
      model.arithm(ranks[pair.left()], "=", position(problem, pair)).post();
    }
    for (Pair pair : rules.forbidden()) {
      model.arithm(ranks[pair.left()], "!=", position(problem, pair)).post();
    }
    startFromBestFor(Side.LEFT);
  }

  /** For somebody not on the list it is -1, which no rank equals. */
  private static int position(Problem problem, Pair pair) {
    return problem.position(Side.LEFT, pair.left(), pair.right());
  }

  /** The matchings that keep the rules form a lattice, so the first found is best for all. */
  void startFromBestFor(Side side) {
    solver.setSearch(
        Search.inputOrderLBSearch(stable.ranks(side)),
        Search.inputOrderLBSearch(stable.ranks(side.other())));
  }

  /** Makes each matching found cost less than the one before. */
  void minimise(Objective objective) {
    model.setObjective(Model.MINIMIZE, stable.cost(objective));
    solver.setSearch(stable.rotationSearch(objective));
  }

  void stopWhen(BooleanSupplier condition) {
    solver.addStopCriterion(
        () -> {
          stopped |= condition.getAsBoolean();
          return stopped;
        });
  }

  boolean next() {
    return solver.solve();
  }

  Matching matching() {
    return stable.matching();
  }

  /** Returns whether the search ended before it had seen everything. */
  boolean wasStopped() {
    return stopped;
  }

  String statistics() {
    return "%s, %d nodes, %d failures"
        .formatted(stable.statistics(), solver.getNodeCount(), solver.getFailCount());
  }

  @Override
  public void close() {
    stable.close();
  }
}
