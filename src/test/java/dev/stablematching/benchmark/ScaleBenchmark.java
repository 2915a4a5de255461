package dev.stablematching.benchmark;

import com.sun.management.ThreadMXBean;
import dev.stablematching.DeviceException;
import dev.stablematching.StableMatching;
import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * Time and memory for each list entry, from the constructor to the end of the first propagation.
 * Each market has a JVM of its own, warmed up on smaller ones. The memory is all that any thread
 * allocated in that time, which bounds the peak from above. It needs 22 GB.
 */
final class ScaleBenchmark {
  private static final List<String> SETUPS =
      List.of("SERIAL:DOMAIN", "SERIAL:GS_LISTS", "SERIAL:MGS_LISTS", "GPU:GS_LISTS");

  private ScaleBenchmark() {}

  /** With no arguments, runs every market; or give a family and a size. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, ContradictionException {
    if (arguments.length == 2) {
      printRow(arguments[0], Integer.parseInt(arguments[1]));
      return;
    }
    System.out.println("| family | n | " + String.join(" | ", SETUPS) + " |");
    for (String family : List.of("uniform", "master", "sparse", "cyclic")) {
      List<String> sizes = List.of("100", "600", "2400", "8000", "24000");
      for (String size : family.equals("cyclic") ? List.of("1000", "2400") : sizes) {
        String classPath = System.getProperty("java.class.path");
        new ProcessBuilder(
                Prerequisites.java(),
                "-XX:+UseG1GC",
                "-Xmx16g",
                "-cp",
                classPath,
                ScaleBenchmark.class.getName(),
                family,
                size)
            .inheritIO()
            .start()
            .waitFor();
      }
    }
  }

  private static void printRow(String family, int size) throws ContradictionException {
    int[][][] small = Workloads.market(family, Math.min(size, 600), 0);
    int[][][] market = Workloads.market(family, size, 1);
    long entries =
        Arrays.stream(market).flatMap(Arrays::stream).mapToLong(list -> list.length).sum();
    StringBuilder row = new StringBuilder("| " + family + " | " + size + " |");
    for (String setup : SETUPS) {
      try {
        for (int round = 0; round < 12; round++) {
          measure(small, setup);
        }
        double[] times = new double[entries > 1_000_000_000 ? 1 : entries > 100_000_000 ? 3 : 9];
        double bytes = 0;
        for (int round = 0; round < times.length; round++) {
          double[] measured = measure(market, setup);
          times[round] = measured[0];
          bytes = measured[1];
        }
        double time = Workloads.median(times);
        row.append(
            " %.1f ms, %.1f ns, %.1f B |".formatted(time / 1e6, time / entries, bytes / entries));
      } catch (DeviceException refusal) {
        row.append(" ").append(refusal.getMessage()).append(" |");
      }
    }
    System.out.println(row);
  }

  private static double[] measure(int[][][] market, String setup) throws ContradictionException {
    Model model = new Model();
    IntVar[] men = Workloads.variables(model, market[0]);
    IntVar[] women = Workloads.variables(model, market[1]);
    System.gc();
    long before = allocated();
    long start = System.nanoTime();
    try (StableMatching stable =
        new StableMatching(men, women, market[0], market[1], Workloads.options(setup))) {
      stable.post();
      model.getSolver().propagate();
      return new double[] {(double) (System.nanoTime() - start), (double) (allocated() - before)};
    }
  }

  private static long allocated() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    return Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds())).sum();
  }
}
