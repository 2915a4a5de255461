package dev.stablematching.internal.propagator;

import dev.stablematching.internal.admissions.Blocks;
import dev.stablematching.internal.lists.Placements;
import java.util.IdentityHashMap;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.IntVar;

/** Under reserves and ties, the people of one matching may be seated in several ways. */
final class Seatings {
  private Seatings() {}

  /**
   * Sets a search that decides everybody's place first, starting from what the proposals give, and
   * that tries no other seats once it has found some.
   */
  static void listOneEach(Blocks market, Additions additions, Propagator<IntVar> constraint) {
    Placements start = market.original.bestFor(true);
    IntVar[] places = new IntVar[market.people.left];
    IdentityHashMap<Object, Integer> first = new IdentityHashMap<>();
    for (int left = 0; left < places.length; left++) {
      places[left] = additions.partner(left);
      int pair = start.first(left);
      first.put(places[left], pair < start.first(left + 1) ? start.right.get(pair) : -1);
    }
    Solver solver = constraint.getModel().getSolver();
    solver.setSearch(
        Search.intVarSearch(
            new InputOrder<>(constraint.getModel()),
            place ->
                place.contains(first.getOrDefault(place, -1))
                    ? first.getOrDefault(place, -1)
                    : place.getUB(),
            places),
        Search.domOverWDegSearch(constraint.getVars()));
    solver.plugMonitor(
        (IMonitorSolution)
            () -> {
              DecisionPath path = solver.getDecisionPath();
              for (int depth = 1; depth < path.size(); depth++) {
                if (!first.containsKey(path.getDecision(depth).getDecisionVariable())) {
                  path.getDecision(depth).setRefutable(false);
                }
              }
            });
  }
}
