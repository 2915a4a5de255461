package dev.stablematching.internal;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded markets. Each is {the left side's lists, the right side's lists}, of 0-based ids. */
public final class Families {
  private Families() {}

  /** Complete lists in independent random orders. */
  public static int[][][] uniform(int size, long seed) {
    Random random = new Random(seed);
    return listed(size, (side, id) -> shuffled(size, random));
  }

  /** The left side shares one list, so there is one stable matching, after many proposals. */
  public static int[][][] master(int size, long seed) {
    Random random = new Random(seed);
    int[] shared = shuffled(size, random);
    return listed(size, (side, id) -> side == 0 ? shared.clone() : shuffled(size, random));
  }

  /** Each side shares one list, as under exam scores. */
  public static int[][][] masters(int size, long seed) {
    Random random = new Random(seed);
    int[][] shared = {shuffled(size, random), shuffled(size, random)};
    return listed(size, (side, id) -> shared[side].clone());
  }

  /** Separate markets of two a side, each with two stable matchings. */
  public static int[][][] blocks(int count) {
    return listed(2 * count, (side, id) -> new int[] {id ^ side, id ^ side ^ 1});
  }

  /** A Latin square: every pair is stable, in one of {@code size} matchings. */
  public static int[][][] cyclic(int size) {
    return listed(
        size, (side, id) -> IntStream.range(0, size).map(at -> (id + at + side) % size).toArray());
  }

  /** Irving and Leather's family, with exponentially many stable matchings. */
  public static int[][][] xor(int size) {
    if (Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("the xor family needs a power of two, not " + size);
    }
    return listed(
        size,
        (side, id) -> IntStream.range(0, size).map(at -> id ^ at ^ (side * (size - 1))).toArray());
  }

  /** Each left person lists a few at random; each right person lists those, in random order. */
  public static int[][][] sparse(int left, int right, int choices, long seed) {
    Random random = new Random(seed);
    int[][] leftLists = new int[left][];
    int[] applicants = new int[right];
    int[] pool = IntStream.range(0, right).toArray();
    for (int id = 0; id < left; id++) {
      leftLists[id] =
          Arrays.copyOf(shuffle(pool, Math.min(choices, right), random), Math.min(choices, right));
      for (int choice : leftLists[id]) {
        applicants[choice]++;
      }
    }
    int[][] rightLists = new int[right][];
    Arrays.setAll(rightLists, id -> new int[applicants[id]]);
    for (int id = 0; id < left; id++) {
      for (int choice : leftLists[id]) {
        rightLists[choice][--applicants[choice]] = id;
      }
    }
    for (int[] list : rightLists) {
      shuffle(list, list.length, random);
    }
    return new int[][][] {leftLists, rightLists};
  }

  /** Swaps some adjacent entries at random, in place, and returns the market. */
  public static int[][][] swapped(int[][][] market, int swaps, long seed) {
    Random random = new Random(seed);
    for (int done = 0; done < swaps; done++) {
      int[][] lists = market[random.nextInt(2)];
      int[] list = lists[random.nextInt(lists.length)];
      if (list.length > 1) {
        int position = random.nextInt(list.length - 1);
        swap(list, position, position + 1);
      }
    }
    return market;
  }

  private interface Lister {
    int[] list(int side, int id);
  }

  private static int[][][] listed(int size, Lister lister) {
    int[][][] market = new int[2][size][];
    for (int side = 0; side < 2; side++) {
      for (int id = 0; id < size; id++) {
        market[side][id] = lister.list(side, id);
      }
    }
    return market;
  }

  private static int[] shuffled(int size, Random random) {
    return shuffle(IntStream.range(0, size).toArray(), size, random);
  }

  /** Brings a random selection, in random order, to the front. */
  static int[] shuffle(int[] items, int count, Random random) {
    for (int position = 0; position < count; position++) {
      swap(items, position, position + random.nextInt(items.length - position));
    }
    return items;
  }

  private static void swap(int[] items, int first, int second) {
    int item = items[first];
    items[first] = items[second];
    items[second] = item;
  }
}
