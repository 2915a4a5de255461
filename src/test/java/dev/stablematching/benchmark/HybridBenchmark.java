package dev.stablematching.benchmark;

import dev.stablematching.Backend;
import dev.stablematching.StableMatching;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/**
 * AUTO, with the thresholds that {@code calibrate} has stored, against each engine alone: the
 * constructor and 300 nodes of search. The three take turns, in every order. The fastest round
 * counts, because page faults add up to a third to the others at random.
 */
final class HybridBenchmark {
  private static final int WARM_UPS = 3;
  private static final int ROUNDS = 18;
  private static final List<Backend> BACKENDS = List.of(Backend.SERIAL, Backend.GPU, Backend.AUTO);

  private HybridBenchmark() {}

  public static void main(String[] arguments) {
    System.out.println(
        "| market | strength | SERIAL ms | GPU ms | AUTO ms | AUTO / better | AUTO's launches |");
    for (String market :
        List.of("uniform 2400", "master 2400", "sparse 24000", "cyclic 300", "xor 16")) {
      for (String strength : List.of("MGS_LISTS", "GS_LISTS", "DOMAIN")) {
        printRow(market, strength);
      }
    }
  }

  private static void printRow(String name, String strength) {
    String[] words = name.split(" ", -1);
    int[][][] market = Workloads.market(words[0], Integer.parseInt(words[1]), 1);
    double[][] times = new double[3][ROUNDS];
    long[] launches = new long[3];
    for (int round = -WARM_UPS; round < ROUNDS; round++) {
      for (int turn = 0; turn < 3; turn++) {
        int who = Math.floorMod(round % 2 == 0 ? round + turn : round - turn, 3);
        Model model = new Model();
        IntVar[] men = Workloads.variables(model, market[0]);
        IntVar[] women = Workloads.variables(model, market[1]);
        model.getSolver().setSearch(Search.inputOrderLBSearch(men));
        model.getSolver().limitNode(300);
        System.gc();
        long start = System.nanoTime();
        try (StableMatching stable =
            new StableMatching(
                men,
                women,
                market[0],
                market[1],
                Workloads.options(BACKENDS.get(who) + ":" + strength))) {
          stable.post();
          while (model.getSolver().solve()) {}
          times[who][Math.max(round, 0)] = (System.nanoTime() - start) / 1e6;
          launches[who] = stable.statistics().launches();
        }
      }
    }
    double serial = fastest(times[0]);
    double device = fastest(times[1]);
    double auto = fastest(times[2]);
    System.out.printf(
        "| %s | %s | %.2f | %.2f | %.2f | %.2f | %d |%n",
        name, strength, serial, device, auto, auto / Math.min(serial, device), launches[2]);
  }

  private static double fastest(double[] times) {
    return Arrays.stream(times).min().orElseThrow();
  }
}
