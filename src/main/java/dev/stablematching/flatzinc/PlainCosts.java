package dev.stablematching.flatzinc;

import dev.stablematching.Aim;
import dev.stablematching.Objective;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * A cost as sums of table look-ups, for ranks that need not describe a stable matching. A rank that
 * names nobody who lists the person back costs nothing, so every assignment has a cost.
 */
final class PlainCosts {
  private PlainCosts() {}

  static void post(List<IntVar> ranks, Preferences preferences, Aim aim, IntVar total) {
    Model model = total.getModel();
    if (ranks.isEmpty()) {
      total.eq(0).post();
      return;
    }
    List<Map<Integer, Integer>> costOfLeft =
        IntStream.range(0, preferences.size(Side.RIGHT))
            .mapToObj(id -> costsById(preferences, id))
            .toList();
    // The size is the left side's total when every partner costs 1.
    boolean isSize = aim.equals(Aim.LARGEST);
    IntVar[] left = new IntVar[ranks.size()];
    IntVar[] right = new IntVar[ranks.size()];
    for (int id = 0; id < left.length; id++) {
      int[] list = preferences.list(Side.LEFT, id);
      // Both tables begin at rank -1, and end at the rank that means unmatched.
      int[] own = new int[list.length + 2];
      int[] partners = new int[list.length + 2];
      for (int rank = 0; rank < list.length; rank++) {
        partners[rank + 1] = costOfLeft.get(list[rank]).getOrDefault(id, 0);
        own[rank + 1] =
            partners[rank + 1] == 0 ? 0 : isSize ? 1 : preferences.rankAt(Side.LEFT, id, rank) + 1;
      }
      IntVar rank = ranks.get(id);
      if (rank.getLB() < -1 || rank.getUB() > list.length) {
        rank = rank.max(-1).min(list.length).intVar();
      }
      left[id] = lookUp(own, rank);
      right[id] = lookUp(partners, rank);
    }
    IntVar cost =
        switch (aim.objective().orElse(Objective.LEFT)) {
          case LEFT -> sum(left);
          case RIGHT -> sum(right);
          case EGALITARIAN -> sum(ArrayUtils.append(left, right));
          case MIN_REGRET -> model.max("regret", ArrayUtils.append(left, right));
          case SEX_EQUAL -> sum(left).dist(sum(right)).intVar();
          case BALANCED -> sum(left).max(sum(right)).intVar();
        };
    total.eq(cost).post();
  }

  private static Map<Integer, Integer> costsById(Preferences preferences, int right) {
    int[] list = preferences.list(Side.RIGHT, right);
    Map<Integer, Integer> costs = new HashMap<>();
    for (int rank = 0; rank < list.length; rank++) {
      costs.put(list[rank], preferences.rankAt(Side.RIGHT, right, rank) + 1);
    }
    return costs;
  }

  private static IntVar lookUp(int[] costs, IntVar rank) {
    Model model = rank.getModel();
    IntVar cost = model.intVar(0, Arrays.stream(costs).max().orElse(0));
    model.element(cost, costs, rank, -1).post();
    return cost;
  }

  private static IntVar sum(IntVar[] terms) {
    return terms[0].getModel().sum("cost", terms);
  }
}
