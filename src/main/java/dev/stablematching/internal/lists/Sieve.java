package dev.stablematching.internal.lists;

/**
 * Which of one side's people are within whose bounds, by a bit for each pair of people. Where most
 * entries fail, testing them here, in the cache, is faster than fetching their mirrors from a dense
 * table. Bounds only fall, so what has failed once fails for good.
 */
final class Sieve {
  private final Tables tables;
  private final int others;

  /**
   * A word for each block of 64 ids and each person of the other side: which of those ids are
   * within her bounds. A block's words stand together, so its tests stay in the nearest cache.
   */
  private final long[] bits;

  /** Serves so many people from {@code own} on. The others' positions begin at {@code first}. */
  Sieve(Tables tables, int[] first, int[] bound, int own, int ids) {
    this.tables = tables;
    others = tables.people.count - ids;
    int firstOther = tables.people.firstOpposite(own);
    bits = new long[others * ((ids >> 6) + 1)];
    tables.forEach(
        firstOther,
        firstOther + others,
        other -> mark(other, first[other], tables.stop(other, bound)));
  }

  private void mark(int other, int from, int to) {
    int[] list = tables.lists[other];
    int id = tables.people.id(other);
    for (int at = from; at < to; at++) {
      bits[(list[at] >> 6) * others + id] |= 1L << list[at];
    }
  }

  /** Returns a person's first position in {@code from..to-1} that passes, or else {@code to}. */
  int next(int person, int from, int to) {
    int[] list = tables.lists[person];
    int id = tables.people.id(person);
    int block = (id >> 6) * others;
    for (int at = from; at < to; at++) {
      if ((bits[block + list[at]] & 1L << id) != 0) {
        return at;
      }
    }
    return to;
  }

  /** Adds to a person's set all of the positions {@code from..stop-1} that pass. */
  void collect(int person, int from, int stop, PositionSets passed) {
    int[] list = tables.lists[person];
    int id = tables.people.id(person);
    int block = (id >> 6) * others;
    for (; from < stop; from = (from | 63) + 1) {
      long passing = 0;
      for (int at = from, to = Math.min(stop, (from | 63) + 1); at < to; at++) {
        passing |= ((bits[block + list[at]] >>> id) & 1) << at;
      }
      passed.addAll(person, from, passing);
    }
  }
}
