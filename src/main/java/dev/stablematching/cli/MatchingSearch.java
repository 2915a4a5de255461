package dev.stablematching.cli;

import dev.stablematching.Aim;
import dev.stablematching.Backend;
import dev.stablematching.Matching;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.MatchingVariables;
import dev.stablematching.Objective;
import dev.stablematching.Options;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.jspecify.annotations.Nullable;

/** Choco's search over the stable matchings that keep the rules. Only this class uses Choco. */
final class MatchingSearch implements AutoCloseable {
  private final Model model = new Model();
  private final Solver solver = model.getSolver();
  private final MatchingVariables stable;
  private boolean stopped;

  /** On strict lists it starts from the left side's best, using only the propagator asked for. */
  MatchingSearch(Problem problem, Options options, Rules rules) {
    Optional<Preferences> strict = problem.strictLists().filter(lists -> rules.allowance() == 0);
    stable =
        strict.isPresent()
            ? strict.get().post(model, options)
            : problem.market.post(model, problem.stability(), rules.allowance());
    rules.all().forEach(stable::require);
    if (strict.isPresent()) {
      startFromBestFor(Side.LEFT);
    } else {
      solver.setSearch(stable.search());
    }
  }

  /** It needs strict lists of two sides. */
  void startFromBestFor(Side side) {
    MatchingConstraint ranked = (MatchingConstraint) stable;
    solver.setSearch(
        Search.inputOrderLBSearch(ranked.ranks(side)),
        Search.inputOrderLBSearch(ranked.ranks(side.other())));
  }

  /**
   * Makes each matching found cost less than the one before by the last aim, and none more than a
   * given one by any.
   */
  void minimise(List<Aim> aims, @Nullable Matching sofar) {
    for (Aim aim : aims) {
      Objective objective = aim.objective().orElseThrow();
      if (sofar != null) {
        model.arithm(stable.cost(objective), "<=", (int) sofar.cost(objective)).post();
      }
      model.setObjective(Model.MINIMIZE, stable.cost(objective));
    }
    solver.setSearch(stable.search(aims.get(aims.size() - 1)));
  }

  long nodes() {
    return solver.getNodeCount();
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
        .formatted(
            stable instanceof MatchingConstraint ranked ? ranked.statistics() : Backend.SERIAL,
            solver.getNodeCount(),
            solver.getFailCount());
  }

  @Override
  public void close() {
    if (stable instanceof MatchingConstraint ranked) {
      ranked.close();
    }
  }
}
