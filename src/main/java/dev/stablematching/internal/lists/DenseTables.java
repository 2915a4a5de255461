package dev.stablematching.internal.lists;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tables for lists that are at least half full: each list's inverse, in 16-bit cells. */
public final class DenseTables extends Tables {
  /**
   * For each person and id, one more than the position of the id; 0 if it is not listed. A row is
   * an array of its own, so that it is cleared and filled while it is in the cache.
   */
  public final char[][] ranks;

  DenseTables(People people, int[][] lists) {
    this(people, lists, new char[people.count][]);
  }

  private DenseTables(People people, int[][] lists, char[][] ranks) {
    super(people, lists);
    this.ranks = ranks;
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

  @Override
  long bytes() {
    return bytes(people);
  }

  /**
   * Inverts every list, and returns whether all of their ids are in range and distinct. A list that
   * repeats the one before, as under common scores, shares its array and its row.
   */
  boolean fill() {
    AtomicBoolean valid = new AtomicBoolean(true);
    forEach(
        0,
        people.count,
        person -> {
          if (people.id(person) == 0 || !Arrays.equals(lists[person], lists[person - 1])) {
            ranks[person] = new char[person < people.left ? people.right() : people.left];
            if (!invert(lists[person], ranks[person])) {
              valid.set(false);
            }
          }
        });
    for (int person = 1; person < people.count; person++) {
      if (ranks[person] == null) {
        ranks[person] = ranks[person - 1];
        lists[person] = lists[person - 1];
      }
    }
    return valid.get();
  }

  private static boolean invert(int[] list, char[] row) {
    int overwritten = 0;
    for (int position = 0; position < list.length; position++) {
      int id = list[position];
      if (id < 0 || id >= row.length) {
        return false;
      }
      overwritten |= row[id];
      row[id] = (char) (position + 1);
    }
    return overwritten == 0;
  }

  @Override
  public Tables withPlaces(int[] capacities) {
    return new DenseTables(people.withPlaces(capacities), lists, ranks);
  }

  @Override
  public int mirror(int person, int position) {
    return (char) (ranks[partner(person, position)][people.id(person)] - 1);
  }

  @Override
  public int nextWithin(int person, int from, int to, int[] bound) {
    int column = people.id(person);
    int opposite = people.firstOpposite(person);
    int[] list = lists[person];
    for (int position = from; position < to; position++) {
      int other = opposite + list[position];
      if ((char) (ranks[other][column] - 1) <= bound[other]) {
        return position;
      }
    }
    return to;
  }
}
