package dev.stablematching.internal.propagator;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.admissions.Blocks;
import dev.stablematching.internal.backend.Engines;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.objective.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/**
 * A market and its rules in a Choco model of their own, whose search gives one matching after
 * another until it has seen all or the effort ends.
 */
public final class Enumeration implements AutoCloseable {
  // The work of a node, and for each person of a dead end or a solution, after which a cost may
  // have to be bounded anew.
  private static final long NODE = 2000;
  private static final long LEAF_PER_PERSON = 20;

  private final Blueprint market;
  private final Model model = new Model();
  private final Solver solver = model.getSolver();
  private final Effort effort;
  private final Engines engines;
  private final Strength strength;
  private final Formulation formulation;
  private final Additions additions;
  private boolean hasSearch;
  private boolean isStopped;
  private long charged;

  /** Admits the matchings that at most so many groups block. */
  public Enumeration(
      Blueprint market,
      Blocking blocking,
      int allowance,
      List<Condition> rules,
      Propagation propagation,
      Effort effort) {
    this.market = market;
    this.effort = effort;
    engines = Engines.of(propagation.policy());
    Scope scope = Scope.in(model, market.people);
    Optional<Tables> strict = market.strictTables().filter(unused -> allowance == 0);
    strength = strict.isPresent() ? propagation.strength() : Strength.GS_LISTS;
    formulation =
        strict.isPresent() && market.hasOnePlaceEach()
            ? StrictRanks.of(scope, strict.get(), strength, engines)
            : Formulation.of(scope, market, blocking, allowance, effort);
    Variables.post("matching", formulation.propagator());
    additions =
        new Additions(
            formulation instanceof StrictFormulation
                ? PlaceFormulation.over(market, formulation)
                : formulation);
    rules.forEach(additions::require);
    solver.addStopCriterion(this::mustStop);
  }

  private boolean mustStop() {
    long leaves = solver.getFailCount() + solver.getSolutionCount();
    long work = NODE * solver.getNodeCount() + LEAF_PER_PERSON * market.people.count * leaves;
    effort.spend(work - charged);
    charged = work;
    isStopped = !effort.remains();
    return isStopped;
  }

  /**
   * Makes each side decide in turn, best choice first, with no pruning but the propagator's. It
   * does nothing, and returns false, unless the lists are strict and the left has one place each.
   */
  public boolean startFromBestFor(boolean left) {
    if (!(formulation instanceof StrictFormulation strict)) {
      return false;
    }
    IntVar[] all = strict.variables();
    IntVar[] lefts = Arrays.copyOfRange(all, 0, market.people.left);
    IntVar[] rights = Arrays.copyOfRange(all, market.people.left, all.length);
    solver.setSearch(
        Search.inputOrderLBSearch(
            Stream.of(left ? lefts : rights, left ? rights : lefts)
                .flatMap(Arrays::stream)
                .toArray(IntVar[]::new)));
    hasSearch = true;
    return true;
  }

  public void limit(Measure measure, long atMost) {
    model.arithm(additions.cost(measure), "<=", (int) atMost).post();
  }

  /** Makes each matching cost less than the one before. */
  public void minimise(Measure measure) {
    model.setObjective(Model.MINIMIZE, additions.cost(measure));
    solver.setSearch(additions.search("search", false, List.of(measure)));
    hasSearch = true;
  }

  /** Moves on to the next matching. Unless told otherwise, it starts from the left side's best. */
  public boolean next() {
    if (!hasSearch && market instanceof Blocks blocks && blocks.hasTies()) {
      Seatings.listOneEach(blocks, additions, formulation.propagator());
    } else if (!hasSearch && !startFromBestFor(true)) {
      solver.setSearch(additions.search("search", true, List.of()));
    }
    hasSearch = true;
    return solver.solve();
  }

  /** After the last {@link #next}: returns whether the search has seen everything. */
  public boolean isComplete() {
    return !isStopped;
  }

  public Placements matching() {
    return market.place(formulation.partnering().decode(Variables::valueNow));
  }

  /** Says what has run, and where. */
  @Override
  public String toString() {
    return "%s, %d nodes, %d failures"
        .formatted(
            engines.describe(strength.name(), formulation.propagations()),
            solver.getNodeCount(),
            solver.getFailCount());
  }

  @Override
  public void close() {
    engines.close();
  }
}
