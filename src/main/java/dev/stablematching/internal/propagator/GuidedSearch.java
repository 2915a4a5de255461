package dev.stablematching.internal.propagator;

import dev.stablematching.internal.Luby;
import dev.stablematching.internal.clauses.Answer;
import dev.stablematching.internal.objective.Measure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A complete search that gives each person the partner they have in a {@link Guide}.
 *
 * <p>It runs in <em>episodes</em>, with a restart between them. Most end as soon as the guide turns
 * out to miss the bounds on the size and the costs. Every few, one goes on regardless, for ever
 * more failures, which keeps the search complete. With no objective it does not restart after the
 * first solution, and so lists each once.
 */
final class GuidedSearch {
  private static final int EPISODES_PER_THOROUGH = 4;
  private static final int FAILURES = 30;

  private final ContractPropagator propagator;
  private final IntVar[] variables;
  private final Solver solver;
  private final Guide guide;
  private final Map<Integer, Integer> personOf = new HashMap<>();

  private long episodes;
  private boolean underWay;
  private boolean guided;
  private boolean completed;
  private boolean givenUp;

  // The solver's counts: at the start of the episode, and when it last asked for a decision.
  private long restarts = -1;
  private long solutions;
  private long failureLimit;
  private long backtracks;

  /** Nobody before this place in the guide's order is undecided. */
  private int next;

  private int decided = -1;

  GuidedSearch(ContractFormulation formulation, boolean largestFirst, List<Measure> measures) {
    propagator = formulation.propagator;
    variables = formulation.variables();
    solver = propagator.getModel().getSolver();
    guide = new Guide(formulation, largestFirst, measures);
    for (int person = 0; person < variables.length; person++) {
      personOf.put(variables[person].getId(), person);
    }
  }

  AbstractStrategy<IntVar> strategy() {
    solver.addRestarter(
        new Restarter(new LubyCutoff(1), unused -> endsEpisode(), Integer.MAX_VALUE, false));
    solver.plugMonitor((IMonitorSolution) () -> guide.noteSolution(propagator.matching()));
    return Search.intVarSearch(
        unused -> select(), this::valueOf, variables.length > 0 ? variables : propagator.getVars());
  }

  /** Under clause learning the guide cannot follow the solver, so it is found once, at the root. */
  AbstractStrategy<IntVar> inOneEpisode() {
    InputOrder<IntVar> order = new InputOrder<>(solver.getModel());
    return Search.intVarSearch(
        open -> {
          if (episodes == 0) {
            episodes++;
            if (guide.renew(false) == Answer.FOUND) {
              guide.complete();
            }
          }
          return order.getVariable(open);
        },
        this::valueOf,
        propagator.getVars());
  }

  private boolean isListing() {
    return solver.getModel().getObjective() == null && solver.getSolutionCount() > 0;
  }

  private boolean endsEpisode() {
    boolean ends =
        underWay
            && !isListing()
            && (givenUp
                || solver.getSolutionCount() > solutions
                || solver.getFailCount() > failureLimit);
    underWay &= !ends;
    return ends;
  }

  private @Nullable IntVar select() {
    boolean hasBacktracked = solver.getBackTrackCount() != backtracks;
    backtracks = solver.getBackTrackCount();
    guided &= propagator.restore();
    if (solver.getRestartCount() != restarts || solver.getNodeCount() <= 1) {
      begin();
    } else if (isListing()) {
      whileListing();
    } else if (guided && !guide.fits(hasBacktracked)) {
      heed(guide.mend(decided));
    }
    next = hasBacktracked ? 0 : next;
    while (next < guide.order.length && variables[guide.order[next]].isInstantiated()) {
      next++;
    }
    if (guided && !completed && next >= guide.watched) {
      completed = true;
      guided = guide.complete();
      givenUp = !guided && !isThorough();
    }
    decided = next < guide.order.length ? guide.order[next] : -1;
    return decided >= 0
        ? variables[decided]
        : Arrays.stream(variables).filter(each -> !each.isInstantiated()).findFirst().orElse(null);
  }

  private void begin() {
    episodes++;
    restarts = solver.getRestartCount();
    solutions = solver.getSolutionCount();
    long patience = isThorough() ? Luby.term(episodes / EPISODES_PER_THOROUGH) : 1;
    failureLimit = solver.getFailCount() + FAILURES * patience;
    underWay = true;
    completed = false;
    givenUp = false;
    next = 0;
    if (propagator.restore()) {
      heed(guide.renew(episodes > 1));
    }
  }

  private boolean isThorough() {
    return episodes % EPISODES_PER_THOROUGH == 0;
  }

  /** Listing needs no guide, except to get out of a part of the tree that has no solution. */
  private void whileListing() {
    guided = false;
    if (solver.getSolutionCount() > solutions) {
      solutions = solver.getSolutionCount();
      failureLimit = solver.getFailCount() + FAILURES;
    } else if (solver.getFailCount() > failureLimit && propagator.restore()) {
      if (guide.judge() == Answer.IMPOSSIBLE) {
        propagator.refute();
      } else {
        failureLimit = solver.getFailCount() + FAILURES;
      }
    }
  }

  private void heed(Answer answer) {
    guided = answer == Answer.FOUND;
    next = 0;
    if (answer == Answer.IMPOSSIBLE) {
      propagator.refute();
      // Both branches fail, and the guide may serve again above them.
      guided = true;
      completed = true;
    } else if (answer == Answer.UNKNOWN) {
      givenUp = !isThorough();
    }
  }

  /** Choco's wrappers also ask about variables of their own choice. */
  private int valueOf(IntVar variable) {
    Integer person = personOf.get(variable.getId());
    int wanted = person == null ? variable.getLB() : guide.valueOf(person);
    // A bounded domain could not lose an inner value if the decision were refuted.
    boolean usable = variable.hasEnumeratedDomain() || wanted == variable.getUB();
    return usable && variable.contains(wanted) ? wanted : variable.getLB();
  }
}
