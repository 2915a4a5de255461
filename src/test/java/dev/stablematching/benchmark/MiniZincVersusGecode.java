package dev.stablematching.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * All solutions of the paper's model through minizinc, flattening included: this solver against
 * Gecode with the decomposition. The argument is n, by default 100.
 */
public final class MiniZincVersusGecode {
  private static final int ROUNDS = 5;

  private MiniZincVersusGecode() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int size = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
    try (MiniZincBench bench = new MiniZincBench()) {
      String model = bench.writeModel(size);
      String library = "stable-matching/decomposition";
      List<Double> ours = new ArrayList<>();
      List<Double> gecode = new ArrayList<>();
      List<String> solutions = List.of();
      for (int round = 0; round < ROUNDS; round++) {
        ours.add(bench.time("", "minizinc", "--solver", "stable-matching", "-a", model));
        solutions = solutions(bench.output());
        gecode.add(bench.time("", "minizinc", "--solver", "gecode", "-I", library, "-a", model));
        if (!solutions.equals(solutions(bench.output()))) {
          throw new IllegalStateException("the solvers disagree");
        }
      }
      double ourTime = MiniZincBench.median(ours);
      double theirTime = MiniZincBench.median(gecode);
      System.out.printf(
          "n = %d, %d solutions: stable-matching %.2f s, Gecode %.2f s, ratio %.1f%n",
          size, solutions.size() - 1, ourTime, theirTime, theirTime / ourTime);
    }
  }

  /** Returns the solutions and the status line. */
  private static List<String> solutions(String output) {
    return Stream.of(output.split("----------\\R")).sorted().toList();
  }
}
