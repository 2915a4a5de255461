package dev.stablematching.benchmark;

import dev.stablematching.Backend;
import dev.stablematching.Consistency;
import dev.stablematching.Options;
import dev.stablematching.internal.Families;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Markets, variables and options by name, for the benchmarks of the propagators. */
final class Workloads {
  private static final int SPARSE_CHOICES = 20;
  private static final int RUN = 5;

  private Workloads() {}

  static int[][][] market(String family, int size, long seed) {
    return switch (family) {
      case "uniform" -> Families.uniform(size, seed);
      case "master" -> Families.master(size, seed);
      case "masters" -> Families.masters(size, seed);
      case "near" -> near(size, seed);
      case "chain" -> chain(size, seed);
      case "blocks" -> Families.blocks(size / 2);
      case "sparse" -> Families.sparse(size, size, SPARSE_CHOICES, seed);
      case "cyclic" -> Families.cyclic(size);
      case "xor" -> Families.xor(size);
      default -> throw new IllegalArgumentException(family);
    };
  }

  /** Each side's lists are one order, shuffled within runs of five: Bamboo-SMP's "Random". */
  private static int[][][] near(int size, long seed) {
    int[][][] market = Families.masters(size, seed);
    Random random = new Random(seed);
    for (int[][] side : market) {
      for (int[] list : side) {
        for (int position = 0; position < size; position++) {
          swap(list, position, position - random.nextInt(position % RUN + 1));
        }
      }
    }
    return market;
  }

  /**
   * Bamboo-SMP's "Solo": the last man displaces another, whom nearly every woman refuses before one
   * displaces the next for him, and so on. So one man is free at a time, through n² proposals.
   */
  private static int[][][] chain(int size, long seed) {
    int[][][] market = Families.uniform(size, seed);
    int last = size - 1;
    for (int id = 0; id < size; id++) {
      int first = Math.min(id, last - 1);
      place(market[0][id], first, 0);
      place(market[0][id], (first + last - 1) % last, last - 1);
      place(market[0][id], last, last);
      if (id < last) {
        place(market[1][id], (id + 1) % last, 0);
        place(market[1][id], id == last - 1 ? last : id, 1);
      }
    }
    return market;
  }

  private static void place(int[] list, int id, int position) {
    swap(list, position, IntStream.range(0, list.length).filter(at -> list[at] == id).sum());
  }

  private static void swap(int[] list, int first, int second) {
    int id = list[first];
    list[first] = list[second];
    list[second] = id;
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
