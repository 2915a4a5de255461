package dev.stablematching.peers;

import dev.stablematching.MatchingConstraint;
import dev.stablematching.Objective;
import dev.stablematching.Preferences;
import java.util.Arrays;
import java.util.OptionalLong;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/** Choco with this library, or with coherence and both sides' proposal rule as clauses. */
record ChocoPeer(boolean decomposed) implements PeersBenchmark.Peer {
  @Override
  public OptionalLong count(int[][][] market) {
    Model model = new Model();
    if (decomposed) {
      decompose(model, market);
    } else {
      model
          .getSolver()
          .setSearch(Preferences.of(market[0], market[1]).post(model).rotationSearch());
    }
    return exhaust(model.getSolver())
        ? OptionalLong.of(model.getSolver().getSolutionCount())
        : OptionalLong.empty();
  }

  @Override
  public OptionalLong sexEqual(int[][][] market) {
    Model model = new Model();
    if (decomposed) {
      int size = market[0].length;
      int[] signs = new int[2 * size];
      Arrays.setAll(signs, person -> person < size ? 1 : -1);
      IntVar difference = model.intVar(-size * size, size * size, true);
      model.scalar(decompose(model, market), signs, "=", difference).post();
      model.setObjective(Model.MINIMIZE, difference.abs().intVar());
    } else {
      MatchingConstraint stable = Preferences.of(market[0], market[1]).post(model);
      model.setObjective(Model.MINIMIZE, stable.cost(Objective.SEX_EQUAL));
      model.getSolver().setSearch(stable.rotationSearch(Objective.SEX_EQUAL));
    }
    return exhaust(model.getSolver())
        ? OptionalLong.of(model.getSolver().getBestSolutionValue().longValue())
        : OptionalLong.empty();
  }

  private static boolean exhaust(Solver solver) {
    solver.limitTime(1000L * PeersBenchmark.LIMIT_SECONDS);
    while (solver.solve()) {}
    return !solver.isStopCriterionMet();
  }

  private static IntVar[] decompose(Model model, int[][][] market) {
    int size = market[0].length;
    IntVar[][] ranks = model.intVarMatrix(2, size, 0, size - 1, false);
    BoolVar[][][] atMost = new BoolVar[2][size][size];
    for (int side = 0; side < 2; side++) {
      for (int id = 0; id < size; id++) {
        IntVar rank = ranks[side][id];
        Arrays.setAll(atMost[side][id], position -> model.isLeq(rank, position));
      }
    }
    for (int man = 0; man < size; man++) {
      for (int his = 0; his < size; his++) {
        int woman = market[0][man][his];
        int hers = indexOf(market[1][woman], man);
        model.addClausesBoolEq(model.isEq(ranks[0][man], his), model.isEq(ranks[1][woman], hers));
        propose(model, atMost[0][man], his, atMost[1][woman][hers]);
        propose(model, atMost[1][woman], hers, atMost[0][man][his]);
      }
    }
    model.getSolver().setSearch(Search.inputOrderLBSearch(ranks[0]));
    return ArrayUtils.flatten(ranks);
  }

  /** Either the proposer does better than this, or the other does at least as well. */
  private static void propose(Model model, BoolVar[] atMost, int position, BoolVar otherAtMost) {
    model.addClausesBoolOrArrayEqualTrue(
        position == 0
            ? new BoolVar[] {otherAtMost}
            : new BoolVar[] {atMost[position - 1], otherAtMost});
  }

  static int indexOf(int[] list, int id) {
    for (int position = 0; position < list.length; position++) {
      if (list[position] == id) {
        return position;
      }
    }
    return -1;
  }
}
