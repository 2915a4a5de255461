package dev.stablematching.internal.lists;

import java.util.Arrays;

/** Tables for short lists: one mirror beside each entry. */
public final class SparseTables extends Tables {
  /** The mirror of each entry, indexed as {@link #start} says. */
  public final int[] mirrors;

  /** The ids must have been checked. */
  SparseTables(People people, int[][] lists) {
    super(people, lists);
    mirrors = new int[entries()];
    Arrays.fill(mirrors, Integer.MAX_VALUE);

    // Group the left side's entries by the right person that they name.
    int[] groupEnd = new int[people.right() + 1];
    for (int person = 0; person < people.left; person++) {
      for (int id : lists[person]) {
        groupEnd[id + 1]++;
      }
    }
    for (int id = 0; id < people.right(); id++) {
      groupEnd[id + 1] += groupEnd[id];
    }
    long[] suitors = new long[start[people.left]];
    for (int person = 0; person < people.left; person++) {
      int[] list = lists[person];
      for (int position = 0; position < list.length; position++) {
        suitors[groupEnd[list[position]]++] = (long) person << Integer.SIZE | position;
      }
    }
    int[] positionOf = new int[people.left];
    for (int id = 0; id < people.right(); id++) {
      pair(people.left + id, suitors, id == 0 ? 0 : groupEnd[id - 1], groupEnd[id], positionOf);
    }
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
