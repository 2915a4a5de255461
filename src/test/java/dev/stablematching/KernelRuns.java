package dev.stablematching;

import dev.stablematching.internal.Families;
import java.util.Arrays;
import java.util.Random;

/** Checked runs of every kernel path, for tests that need a process of their own. */
final class KernelRuns {
  private KernelRuns() {}

  /**
   * Many small markets side by side: sparse, and with more people than a work-group has threads.
   */
  static Instance patched() {
    int[][][] block = Families.xor(8);
    int[][][] market = new int[2][8 * 22][];
    for (int side = 0; side < 2; side++) {
      for (int id = 0; id < market[side].length; id++) {
        int offset = id - id % 8;
        market[side][id] =
            Arrays.stream(block[side][id % 8]).map(other -> other + offset).toArray();
      }
    }
    return new Instance(market);
  }

  /** Hospitals of many sizes, with lists longer than a word. */
  static Instance hospitals(Random random) {
    return Instance.opposed(random, 40, 8, 1, new int[] {1, 2, 12, 1, 6, 3, 11, 4});
  }

  /** With the argument "collect", collects garbage before every node. */
  public static void main(String[] arguments) {
    Runnable between = arguments.length > 0 ? System::gc : () -> {};
    Statistics last = null;
    for (Consistency consistency :
        new Consistency[] {Consistency.MGS_LISTS, Consistency.GS_LISTS}) {
      Options options = Options.defaults().withBackend(Backend.GPU).withConsistency(consistency);
      Random random = new Random(1);
      Dives.run(new Instance(Families.xor(8)), options, random, 25, between);
      Dives.run(new Instance(Families.uniform(34, 1)), options, random, 10, between);
      Dives.run(new Instance(Families.cyclic(34)), options, random, 10, between);
      Dives.run(hospitals(random), options, random, 10, between);
      last = Dives.run(patched(), options, random, 10, between);
    }
    Options gpu = Options.defaults().withBackend(Backend.GPU);
    OddsRuns.compare(OddsRuns.city(new Random(1), 70, 4), false, gpu, 3, between);
    // With few steps allowed, chains break off and every phase is a wide pass.
    System.setProperty("stablematching.launchSteps", "8");
    OddsRuns.compare(OddsRuns.city(new Random(2), 20, 3), true, gpu, 2, between);
    Dives.run(new Instance(Families.uniform(40, 2)), gpu, new Random(1), 6, between);
    Dives.run(
        Instance.opposed(new Random(1), 7, 3, 1, new int[] {3, 2, 2}),
        gpu,
        new Random(1),
        6,
        between);
    System.out.println("checked on " + last.device().orElseThrow());
  }
}
