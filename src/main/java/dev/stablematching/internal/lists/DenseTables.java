package dev.stablematching.internal.lists;

import java.util.concurrent.atomic.AtomicBoolean;

/** Tables for lists that are at least half full: each side's inverse, in 16-bit cells. */
public final class DenseTables extends Tables {
  /** Row by row, one more than the position at which a left person lists an id; 0 if unlisted. */
  public final char[] leftRanks;

  /** The same for the right side. */
  public final char[] rightRanks;

  DenseTables(People people, int[][] lists) {
    super(people, lists);
    leftRanks = new char[people.left * people.right()];
    rightRanks = new char[leftRanks.length];
  }

  static boolean suit(People people, long entries) {
    long cells = (long) people.left * people.right();
    return Math.max(people.left, people.right()) < Character.MAX_VALUE
        && cells > 0
        && cells <= entries;
  }

  static long bytes(People people) {
    return 2L * Character.BYTES * people.left * people.right();
  }

  /** Inverts every list, and returns whether all of their ids are in range and distinct. */
  boolean fill() {
    AtomicBoolean valid = new AtomicBoolean(true);
    forEach(
        0,
        people.count,
        person -> {
          boolean isLeft = person < people.left;
          int width = isLeft ? people.right() : people.left;
          char[] ranks = isLeft ? leftRanks : rightRanks;
          if (!invert(lists[person], ranks, people.id(person) * width, width)) {
            valid.set(false);
          }
        });
    return valid.get();
  }

  private static boolean invert(int[] list, char[] ranks, int row, int width) {
    if (list.length > width) {
      return false;
    }
    int overwritten = 0;
    for (int position = 0; position < list.length; position++) {
      int id = list[position];
      if (id < 0 || id >= width) {
        return false;
      }
      overwritten |= ranks[row + id];
      ranks[row + id] = (char) (position + 1);
    }
    return overwritten == 0;
  }

  @Override
  public int mirror(int person, int position) {
    int id = lists[person][position];
    int left = people.left;
    return (char)
        ((person < left
                ? rightRanks[id * left + person]
                : leftRanks[id * people.right() + person - left])
            - 1);
  }

  @Override
  public int nextWithin(int person, int from, int to, int[] bound) {
    boolean isLeft = person < people.left;
    char[] ranks = isLeft ? rightRanks : leftRanks;
    int width = isLeft ? people.left : people.right();
    int column = people.id(person);
    int opposite = people.firstOpposite(person);
    int[] list = lists[person];
    for (int position = from; position < to; position++) {
      int id = list[position];
      if ((char) (ranks[id * width + column] - 1) <= bound[opposite + id]) {
        return position;
      }
    }
    return to;
  }
}
