package dev.stablematching.benchmark;

import dev.stablematching.StableMatching;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * Times the constructor and the first propagation, which check the lists and find every stable
 * pair, beside Gale-Shapley in C++, which finds one matching. Run it from the project's root, with
 * g++ on the path. The arguments are families, and by default the four of the manual.
 */
final class NativeBenchmark {
  private static final String PROGRAM = "target/gale_shapley";
  private static final int SIZE = 6000;
  private static final int WARMING = 2;
  private static final int ROUNDS = 5;

  private NativeBenchmark() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, ContradictionException {
    ProcessBuilder compiler =
        new ProcessBuilder("g++", "-O2", "-o", PROGRAM, "src/test/cpp/gale_shapley.cpp");
    if (compiler.inheritIO().start().waitFor() != 0) {
      System.exit(2);
    }
    for (String family :
        arguments.length > 0 ? arguments : new String[] {"masters", "near", "chain", "uniform"}) {
      int[][][] market = Workloads.market(family, SIZE, 1);
      List<String> printed = runNative(market);
      double theirs = Double.parseDouble(printed.get(0));
      int[] positions = printed.stream().skip(1).mapToInt(Integer::parseInt).toArray();
      double[] times = new double[ROUNDS];
      for (int round = -WARMING; round < ROUNDS; round++) {
        times[Math.max(round, 0)] = time(market, positions);
      }
      double ours = Workloads.median(times);
      System.out.printf("| `%s` | %.0f | %.0f | %.2f |%n", family, ours, theirs, theirs / ours);
    }
  }

  private static List<String> runNative(int[][][] market) throws IOException {
    Process process =
        new ProcessBuilder(PROGRAM, Integer.toString(SIZE)).redirectError(Redirect.INHERIT).start();
    ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * SIZE).order(ByteOrder.nativeOrder());
    try (OutputStream lists = process.getOutputStream()) {
      for (int[][] side : market) {
        for (int[] list : side) {
          row.asIntBuffer().put(list);
          lists.write(row.array());
        }
      }
    }
    return process.inputReader().lines().toList();
  }

  private static double time(int[][][] market, int[] positions) throws ContradictionException {
    Model model = new Model();
    IntVar[] men = model.intVarArray(SIZE, 0, SIZE - 1, false);
    IntVar[] women = model.intVarArray(SIZE, 0, SIZE - 1, false);
    System.gc();
    long start = System.nanoTime();
    model.post(new StableMatching(men, women, market[0], market[1]));
    model.getSolver().propagate();
    long end = System.nanoTime();
    if (!Arrays.equals(Arrays.stream(men).mapToInt(IntVar::getLB).toArray(), positions)) {
      throw new AssertionError("the men's best matchings differ");
    }
    return (end - start) / 1e6;
  }
}
