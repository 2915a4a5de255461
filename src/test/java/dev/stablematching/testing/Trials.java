package dev.stablematching.testing;

import java.util.Random;
import java.util.function.Consumer;

/** Seeded trials. -Dseed=N replays one, and -Dtrials=K multiplies them. */
public final class Trials {
  private Trials() {}

  public static double factor() {
    return Double.parseDouble(System.getProperty("trials", "1"));
  }

  public static void repeat(int trials, Consumer<Random> trial) {
    Long only = Long.getLong("seed");
    long count = (long) Math.ceil(factor() * Math.max(1, trials));
    for (long index = 0; index < (only == null ? count : 1); index++) {
      long seed = only == null ? index : only;
      try {
        trial.accept(new Random(seed * 0x9E3779B97F4A7C15L));
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("replay with -Dseed=" + seed, failure);
      }
    }
  }
}
