package dev.stablematching.internal.lists;

/**
 * Finds one side's entries that are within both people's bounds, by a bit for each pair of people.
 * Where most fail, testing them here, in the cache, is faster than fetching their mirrors from a
 * dense table.
 */
final class Sieve {
  final PositionSets passed;
  private final Tables tables;
  private final int[] first;
  private final int[] bound;
  private final int others;

  /**
   * A word for each block of 64 ids and each person of the other side: which of those ids are
   * within her bounds. A block's words stand together, so its tests stay in the nearest cache.
   */
  private final long[] bits;

  /** Tests so many people from {@code own} on. Everybody's positions begin at {@code first}. */
  Sieve(Tables tables, int[] first, int[] bound, int own, int ids) {
    this.tables = tables;
    this.first = first;
    this.bound = bound;
    others = tables.people.count - ids;
    int firstOther = tables.people.firstOpposite(own);
    bits = new long[others * ((ids >> 6) + 1)];
    passed = new PositionSets(own, own + ids, bound);
    tables.forEach(firstOther, firstOther + others, this::mark);
    tables.forEach(own, own + ids, this::test);
  }

  private void mark(int other) {
    int[] list = tables.lists[other];
    int id = tables.people.id(other);
    for (int at = first[other], stop = tables.stop(other, bound); at < stop; at++) {
      bits[(list[at] >> 6) * others + id] |= 1L << list[at];
    }
  }

  private void test(int person) {
    int[] list = tables.lists[person];
    int id = tables.people.id(person);
    int block = (id >> 6) * others;
    int stop = tables.stop(person, bound);
    for (int from = first[person]; from < stop; from = (from | 63) + 1) {
      long passing = 0;
      for (int at = from, to = Math.min(stop, (from | 63) + 1); at < to; at++) {
        passing |= ((bits[block + list[at]] >>> id) & 1) << at;
      }
      passed.addAll(person, from, passing);
    }
  }
}
