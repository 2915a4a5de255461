package dev.stablematching.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The globals that add up sizes, which Choco does in 32 bits without a check. */
final class Packing {
  /** Choco has a Boolean for every copy of an item that a knapsack could take. */
  private static final int MOST_KNAPSACK_COPIES = 10_000;

  private Packing() {}

  /** Returns false for a constraint that is left to choco-parsers. */
  static boolean post(Call call) {
    switch (call.name()) {
      case "fzn_cumulative" -> checkCumulative(call);
      case "bin_packing_loadChoco" ->
          prepareBins(call.variables(0), call.variables(1), call.integers(2));
      case "diffnChoco" -> {
        return postLargeRectangles(call);
      }
      case "knapsackChoco" -> {
        return postLargeKnapsack(call);
      }
      default -> {}
    }
    return false;
  }

  private static void checkCumulative(Call call) {
    long capacity = call.variable(3).getUB();
    long demand =
        Arrays.stream(call.variables(2)).mapToLong(each -> Math.min(each.getUB(), capacity)).sum();
    requireSmall(
        extent(call.variables(0), call.variables(1)).magnitude(), "the times of cumulative");
    requireSmall(demand, "the demands of cumulative, added up,");
  }

  /** Choco lets a load fall below 0, and below the weight of items that are fixed at once. */
  private static void prepareBins(IntVar[] loads, IntVar[] bins, int[] weights) {
    long total = IntStream.of(weights).asLongStream().sum();
    requireSmall(total, "the weights of bin_packing, added up,");
    int[] fixed = new int[loads.length];
    for (int item = 0; item < bins.length; item++) {
      int bin = bins[item].getLB() - 1;
      if (bins[item].isInstantiated() && bin >= 0 && bin < loads.length) {
        fixed[bin] += weights[item];
      }
    }
    for (int bin = 0; bin < loads.length; bin++) {
      loads[bin].ge(fixed[bin]).post();
    }
  }

  private static boolean postLargeRectangles(Call call) {
    IntVar[][] corners = {call.variables(0), call.variables(1)};
    IntVar[][] sizes = {call.variables(2), call.variables(3)};
    Interval across = extent(corners[0], sizes[0]);
    Interval up = extent(corners[1], sizes[1]);
    if (across.minus(across).times(up.minus(up)).hull(across).hull(up).fitsChoco()) {
      return false;
    }
    for (int one = 0; one < corners[0].length; one++) {
      for (int other = 0; other < one; other++) {
        List<BoolVar> apart = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
          apart.add(Linear.endsBy(corners[axis][one], sizes[axis][one], corners[axis][other]));
          apart.add(Linear.endsBy(corners[axis][other], sizes[axis][other], corners[axis][one]));
        }
        call.model().addClausesBoolOrArrayEqualTrue(apart.toArray(BoolVar[]::new));
      }
    }
    return true;
  }

  private static boolean postLargeKnapsack(Call call) {
    IntVar[] counts = call.variables(2);
    Linear weight = Linear.equation(call.integers(0), counts, call.variable(3));
    Linear profit = Linear.equation(call.integers(1), counts, call.variable(4));
    if (weight.fitsChoco()
        && profit.fitsChoco()
        && Arrays.stream(counts).allMatch(IntVar::hasEnumeratedDomain)
        && Arrays.stream(counts).mapToLong(IntVar::getUB).sum() <= MOST_KNAPSACK_COPIES) {
      return false;
    }
    weight.post();
    profit.post();
    return true;
  }

  /** Returns from the earliest start to the latest end. */
  private static Interval extent(IntVar[] starts, IntVar[] sizes) {
    return IntStream.range(0, starts.length)
        .mapToObj(index -> Interval.of(starts[index]).plus(new Interval(0, sizes[index].getUB())))
        .reduce(Interval.EMPTY, Interval::hull);
  }

  private static void requireSmall(long size, String what) {
    if (!Interval.of(size).fitsChoco()) {
      throw new InputException(
          "%s reach %d, and the limit is %d: scale the model down"
              .formatted(what, size, Interval.CHOCO.high()));
    }
  }
}
