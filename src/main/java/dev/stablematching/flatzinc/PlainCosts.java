package dev.stablematching.flatzinc;

import dev.stablematching.Aim;
import dev.stablematching.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * The size or a cost as sums of table look-ups. A value that names no acceptable partner costs
 * nothing, so every assignment has a cost.
 */
final class PlainCosts {
  private final Aim aim;
  private final List<IntVar> leftTerms = new ArrayList<>();
  private final List<IntVar> rightTerms = new ArrayList<>();

  PlainCosts(Aim aim) {
    this.aim = aim;
  }

  /** Adds what each side pays for each value of a variable, from the first on; 0 is for no pair. */
  void add(IntVar variable, int first, int[] left, int[] right) {
    int before = first - 1;
    int after = first + left.length;
    IntVar index =
        variable.getLB() < before || variable.getUB() > after
            ? variable.max(before).min(after).intVar()
            : variable;
    // The size is the left side's total when every partner costs 1.
    int[] own = aim.equals(Aim.LARGEST) ? Arrays.stream(left).map(Integer::signum).toArray() : left;
    leftTerms.add(lookUp(own, index, before));
    rightTerms.add(lookUp(right, index, before));
  }

  void post(IntVar total) {
    if (leftTerms.isEmpty()) {
      total.eq(0).post();
      return;
    }
    IntVar[] left = leftTerms.toArray(IntVar[]::new);
    IntVar[] right = rightTerms.toArray(IntVar[]::new);
    IntVar cost =
        switch (aim.objective().orElse(Objective.LEFT)) {
          case LEFT -> sum(left);
          case RIGHT -> sum(right);
          case EGALITARIAN -> sum(ArrayUtils.append(left, right));
          case MIN_REGRET -> total.getModel().max("regret", ArrayUtils.append(left, right));
          case SEX_EQUAL -> sum(left).dist(sum(right)).intVar();
          case BALANCED -> sum(left).max(sum(right)).intVar();
        };
    total.eq(cost).post();
  }

  private static IntVar lookUp(int[] costs, IntVar index, int before) {
    Model model = index.getModel();
    int[] padded = new int[costs.length + 2];
    System.arraycopy(costs, 0, padded, 1, costs.length);
    IntVar cost = model.intVar(0, Arrays.stream(costs).max().orElse(0));
    model.element(cost, padded, index, before).post();
    return cost;
  }

  private static IntVar sum(IntVar[] terms) {
    return terms[0].getModel().sum("cost", terms);
  }
}
