package dev.stablematching.benchmark;

import dev.stablematching.StableMatching;
import dev.stablematching.bench.Baseline;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/**
 * Times two contenders in turn in one warm JVM, on complete lists, and exits with 1 unless the
 * first is at least GOAL times as fast as the second.
 */
final class Yardstick {
  private static final String USAGE =
      """
      JOB FAMILY N OURS OTHER GOAL
        JOB     root (the constructor and the first propagation) or all (every solution after that)
        FAMILY  uniform, master, masters, cyclic or xor
        OURS    textbook, default, BACKEND or BACKEND:CONSISTENCY; so is OTHER""";

  /** The answer is the number of solutions, or at the root the sum of the men's best ranks. */
  private record Run(double milliseconds, long answer) {}

  private Yardstick() {}

  public static void main(String[] arguments) throws ContradictionException {
    if (arguments.length != 6 || !arguments[0].matches("root|all")) {
      System.err.println(USAGE);
      System.exit(2);
    }
    boolean lists = arguments[0].equals("all");
    int rounds = lists ? 3 : 9;
    double[] ours = new double[rounds];
    double[] other = new double[rounds];
    for (int round = -rounds / 3; round < rounds; round++) {
      int[][][] market = Workloads.market(arguments[1], Integer.parseInt(arguments[2]), round);
      Run first = run(arguments[3], market, lists);
      Run second = run(arguments[4], market, lists);
      if (first.answer != second.answer) {
        throw new AssertionError("the answers differ: " + first + " and " + second);
      }
      ours[Math.max(round, 0)] = first.milliseconds;
      other[Math.max(round, 0)] = second.milliseconds;
    }
    double ratio = Workloads.median(other) / Workloads.median(ours);
    System.out.printf(
        "%s: %.1f ms against %.1f ms, %.2f times as fast%n",
        String.join(" ", arguments), Workloads.median(ours), Workloads.median(other), ratio);
    System.exit(ratio >= Double.parseDouble(arguments[5]) ? 0 : 1);
  }

  private static Run run(String contender, int[][][] market, boolean lists)
      throws ContradictionException {
    Model model = new Model();
    Solver solver = model.getSolver();
    int size = market[0].length;
    IntVar[] men = model.intVarArray("man", size, 0, size - 1, false);
    IntVar[] women = model.intVarArray("woman", size, 0, size - 1, false);
    System.gc();
    long start = System.nanoTime();
    model.post(
        contender.equals("textbook")
            ? Baseline.of(men, women, market)
            : new StableMatching(men, women, market[0], market[1], Workloads.options(contender)));
    solver.propagate();
    if (!lists) {
      return new Run(since(start), Stream.of(men).mapToLong(IntVar::getLB).sum());
    }
    solver.setSearch(Search.inputOrderLBSearch(men));
    start = System.nanoTime();
    long solutions = 0;
    while (solver.solve()) {
      solutions++;
    }
    return new Run(since(start), solutions);
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e6;
  }
}
