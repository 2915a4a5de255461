package dev.stablematching.internal.lists;

import org.jspecify.annotations.Nullable;

/**
 * Finds the pairs that lie within both people's bounds. A person's pairs come in list order, in one
 * array, as a {@link #POSITION}, a {@link #PARTNER} and a {@link #MIRROR} each.
 */
public final class Pairs {
  public static final int POSITION = 0;
  public static final int PARTNER = 1;
  public static final int MIRROR = 2;

  /** The ints in one pair. */
  public static final int PAIR = 3;

  private final Tables tables;
  private final int[] bound;

  /** A position before which everybody has refused the person. */
  private final int[] first;

  /**
   * For each person of the other side, a bit for each id within bounds. Where most candidates fail,
   * testing them here, in the cache, is faster than fetching their mirrors from a dense table.
   */
  private long @Nullable [] kept;

  private int rowWords;

  private Pairs(Tables tables, int[] bound) {
    this.tables = tables;
    this.bound = bound;
    first = new int[bound.length];
    tables.forEach(0, bound.length, this::noteHeld);
  }

  /**
   * Returns the pairs of each person on one side, by id.
   *
   * @param bothSides whether the right side has proposed as well as the left
   */
  public static int[][] within(Tables tables, int[] bound, boolean ofLeft, boolean bothSides) {
    People people = tables.people;
    int from = ofLeft ? 0 : people.left;
    int[][] pairs = new int[ofLeft ? people.left : people.right()][];
    Pairs finder = new Pairs(tables, bound);
    if (bothSides && tables instanceof DenseTables) {
      finder.markOthers(ofLeft ? people.left : 0, people.count - pairs.length, pairs.length);
    }
    tables.forEach(0, pairs.length, id -> pairs[id] = finder.of(from + id));
    return pairs;
  }

  /** Whoever has one place and stands at a bound is held there, and was refused all the way. */
  private void noteHeld(int person) {
    int other = tables.atBound(person, bound);
    if (other != Candidates.NOBODY && tables.people.capacity[other] == 1) {
      first[other] = tables.mirror(person, bound[person]);
    }
  }

  private int end(int person) {
    return Math.min(bound[person] + 1, tables.length(person));
  }

  private void markOthers(int firstOther, int others, int ids) {
    rowWords = (ids >> 6) + 1;
    long[] bits = new long[others * rowWords];
    tables.forEach(
        0,
        others,
        other -> {
          int[] list = tables.lists[firstOther + other];
          int row = other * rowWords;
          for (int at = first[firstOther + other], end = end(firstOther + other); at < end; at++) {
            bits[row + (list[at] >> 6)] |= 1L << list[at];
          }
        });
    kept = bits;
  }

  private int[] of(int person) {
    int from = first[person];
    int end = end(person);
    long[] words = new long[(Math.max(end - from, 0) + Long.SIZE - 1) / Long.SIZE];
    int count = 0;
    for (int word = 0; word < words.length; word++) {
      int base = from + Long.SIZE * word;
      int stop = Math.min(end, base + Long.SIZE);
      words[word] =
          kept == null ? testMirrors(person, base, stop) : testBits(kept, person, base, stop);
      count += Long.bitCount(words[word]);
    }
    int[] pairs = new int[PAIR * count];
    for (int word = 0, pair = 0; word < words.length; word++) {
      for (long bits = words[word]; bits != 0; bits &= bits - 1, pair += PAIR) {
        int position = from + Long.SIZE * word + Long.numberOfTrailingZeros(bits);
        pairs[pair + POSITION] = position;
        pairs[pair + PARTNER] = tables.partner(person, position);
        pairs[pair + MIRROR] = tables.mirror(person, position);
      }
    }
    return pairs;
  }

  /** With no branch to mispredict, many cache misses are under way at once. */
  private long testMirrors(int person, int from, int to) {
    long bits = 0;
    for (int position = to - 1; position >= from; position--) {
      long room = (long) bound[tables.partner(person, position)] - tables.mirror(person, position);
      bits = bits << 1 | ~room >>> 63;
    }
    return bits;
  }

  private long testBits(long[] marks, int person, int from, int to) {
    int[] list = tables.lists[person];
    int id = tables.people.id(person);
    long bits = 0;
    for (int position = to - 1; position >= from; position--) {
      bits = bits << 1 | (marks[list[position] * rowWords + (id >> 6)] >>> id & 1);
    }
    return bits;
  }
}
