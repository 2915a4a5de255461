package dev.stablematching.internal.lists;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Tables for short lists: one mirror beside each entry. */
public final class SparseTables extends Tables {
  /**
   * Two cores that run the same code slow each other down until Java has optimised it. So pairing
   * is shared only in a market this many times as large as other work needs.
   */
  private static final int SHARING_HANDICAP = 16;

  /** The mirror of each entry, indexed as {@link #start} says. */
  public final int[] mirrors;

  /** The ids must have been checked. */
  SparseTables(People people, int[][] lists) {
    super(people, lists);
    mirrors = new int[entries()];
    Arrays.fill(mirrors, Integer.MAX_VALUE);

    // Group the left side's entries by the right person that they name. Each loop calls a method,
    // which Java compiles long before it would this constructor.
    int[] groupEnd = new int[people.right() + 1];
    IntStream.range(0, people.left).forEach(person -> count(lists[person], groupEnd));
    Arrays.setAll(groupEnd, id -> id == 0 ? 0 : groupEnd[id - 1] + groupEnd[id]);
    long[] suitors = new long[start[people.left]];
    IntStream.range(0, people.left).forEach(person -> group(person, groupEnd, suitors));
    int half = people.right() / 2;
    Cores.forEach(
        entries() / SHARING_HANDICAP,
        0,
        2,
        part -> {
          int[] positionOf = new int[people.left];
          for (int id = part * half; id < (part == 0 ? half : people.right()); id++) {
            pair(
                people.left + id,
                suitors,
                id == 0 ? 0 : groupEnd[id - 1],
                groupEnd[id],
                positionOf);
          }
        });
  }

  private SparseTables(People people, int[][] lists, int[] mirrors) {
    super(people, lists);
    this.mirrors = mirrors;
  }

  static long bytes(long entries) {
    return 2L * Integer.BYTES * entries;
  }

  @Override
  long bytes() {
    return (long) Integer.BYTES * mirrors.length;
  }

  private static void count(int[] list, int[] counts) {
    for (int id : list) {
      counts[id + 1]++;
    }
  }

  private void group(int person, int[] groupEnd, long[] suitors) {
    int[] list = lists[person];
    for (int position = 0; position < list.length; position++) {
      suitors[groupEnd[list[position]]++] = (long) person << Integer.SIZE | position;
    }
  }

  private void pair(int person, long[] suitors, int from, int to, int[] positionOf) {
    int[] list = lists[person];
    for (int position = 0; position < list.length; position++) {
      positionOf[list[position]] = position;
    }
    for (int index = from; index < to; index++) {
      int suitor = (int) (suitors[index] >> Integer.SIZE);
      int suitorPosition = (int) suitors[index];
      int position = positionOf[suitor]; // May be left over from another list.
      if (position < list.length && list[position] == suitor) {
        mirrors[start[suitor] + suitorPosition] = position;
        mirrors[start[person] + position] = suitorPosition;
      }
    }
  }

  @Override
  public int unreturned(int from, int to) {
    int count = 0;
    for (int entry = start[from], end = start[to]; entry < end; entry++) {
      count += mirrors[entry] == Integer.MAX_VALUE ? 1 : 0;
    }
    return count;
  }

  @Override
  public Tables withPlaces(int[] capacities) {
    return new SparseTables(people.withPlaces(capacities), lists, mirrors);
  }

  @Override
  public int mirror(int person, int position) {
    return mirrors[start[person] + position];
  }

  @Override
  public int nextWithin(int person, int from, int to, int[] bound) {
    int opposite = people.firstOpposite(person);
    int[] list = lists[person];
    int row = start[person];
    for (int position = from; position < to; position++) {
      if (mirrors[row + position] <= bound[opposite + list[position]]) {
        return position;
      }
    }
    return to;
  }
}
