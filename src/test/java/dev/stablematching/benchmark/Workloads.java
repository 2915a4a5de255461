package dev.stablematching.benchmark;

import dev.stablematching.Backend;
import dev.stablematching.Consistency;
import dev.stablematching.Options;
import dev.stablematching.internal.Families;
import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Markets, variables and options by name, for the benchmarks of the propagators. */
final class Workloads {
  private static final int SPARSE_CHOICES = 20;

  private Workloads() {}

  static int[][][] market(String family, int size, long seed) {
    return switch (family) {
      case "uniform" -> Families.uniform(size, seed);
      case "master" -> Families.master(size, seed);
      case "masters" -> Families.masters(size, seed);
      case "blocks" -> Families.blocks(size / 2);
      case "sparse" -> Families.sparse(size, size, SPARSE_CHOICES, seed);
      case "cyclic" -> Families.cyclic(size);
      case "xor" -> Families.xor(size);
      default -> throw new IllegalArgumentException(family);
    };
  }

  static IntVar[] variables(Model model, int[][] lists) {
    return Arrays.stream(lists)
        .map(list -> model.intVar(0, list.length, false))
        .toArray(IntVar[]::new);
  }

  /** Reads "default", BACKEND or BACKEND:CONSISTENCY. */
  static Options options(String name) {
    if (name.equals("default")) {
      return Options.defaults();
    }
    String[] words = name.split(":", -1);
    Options options = Options.defaults().withBackend(Backend.valueOf(words[0]));
    return words.length == 1 ? options : options.withConsistency(Consistency.valueOf(words[1]));
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().skip(values.length / 2).findFirst().orElseThrow();
  }
}
