package dev.stablematching.internal.lists;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The pairs that lie within both people's bounds, for each person of one side and in list order.
 * Everybody has room for the whole stretch of the list that was tried, so it is read only once.
 */
public final class Pairs {
  // By id: the first pair, and one past the last.
  public final int[] start;
  public final int[] end;

  // By pair.
  public final CompactInts position;
  public final CompactInts partner;
  public final CompactInts mirror;

  private final Tables tables;
  private final int[] bound;

  /** A position before which everybody has refused the person. */
  private final int[] first;

  /**
   * Finds the pairs of the left side or of the right.
   *
   * @param bothSides whether the right side has proposed as well as the left
   */
  public Pairs(Tables tables, int[] bound, boolean ofLeft, boolean bothSides, HeapBudget budget) {
    this.tables = tables;
    this.bound = bound;
    People people = tables.people;
    first = new int[people.count];
    tables.forEach(0, people.count, this::noteHeld);
    int own = ofLeft ? 0 : people.left;
    int ids = ofLeft ? people.left : people.right();
    start = new int[ids + 1];
    end = new int[ids];
    Arrays.setAll(start, id -> id == 0 ? 0 : start[id - 1] + stretch(own + id - 1));
    budget.reserve(3L * start[ids], people.count);
    position = new CompactInts(start[ids], people.count);
    partner = new CompactInts(start[ids], people.count);
    mirror = new CompactInts(start[ids], people.count);
    long cells = (long) people.left * people.right();
    if (bothSides && tables instanceof DenseTables && start[ids] < cells / 2) {
      Marks marks = new Marks(ofLeft ? people.left : 0, people.count - ids, ids);
      tables.forEach(own, own + ids, marks::testBits);
    } else {
      tables.forEach(own, own + ids, this::testMirrors);
    }
  }

  /** Returns the number of pairs. */
  public int count() {
    return IntStream.range(0, end.length).map(id -> end[id] - start[id]).sum();
  }

  /** Whoever has one place and stands at a bound is held there, and was refused all the way. */
  private void noteHeld(int person) {
    int other = tables.atBound(person, bound);
    if (other != Candidates.NOBODY && tables.people.capacity[other] == 1) {
      first[other] = tables.mirror(person, bound[person]);
    }
  }

  private int stretch(int person) {
    return Math.max(0, stop(person) - first[person]);
  }

  private int stop(int person) {
    return Math.min(bound[person] + 1, tables.length(person));
  }

  /** With no branch to mispredict, many cache misses are under way at once. */
  private void testMirrors(int person) {
    int id = tables.people.id(person);
    int pair = start[id];
    for (int at = first[person], stop = stop(person); at < stop; at++) {
      int other = tables.partner(person, at);
      int rank = tables.mirror(person, at);
      position.set(pair, at);
      partner.set(pair, other);
      mirror.set(pair, rank);
      pair += (int) (~((long) bound[other] - rank) >>> 63);
    }
    end[id] = pair;
  }

  /**
   * For each person of the other side, a bit for each id within bounds. Where most candidates fail,
   * testing them here, in the cache, is faster than fetching their mirrors from a dense table.
   */
  private final class Marks {
    private final int rowWords;
    private final long[] bits;

    Marks(int firstOther, int others, int ids) {
      rowWords = (ids >> 6) + 1;
      bits = new long[others * rowWords];
      tables.forEach(firstOther, firstOther + others, this::mark);
    }

    private void mark(int other) {
      int[] list = tables.lists[other];
      int row = tables.people.id(other) * rowWords;
      for (int at = first[other], stop = stop(other); at < stop; at++) {
        bits[row + (list[at] >> 6)] |= 1L << list[at];
      }
    }

    void testBits(int person) {
      int[] list = tables.lists[person];
      int id = tables.people.id(person);
      int pair = start[id];
      for (int at = first[person], stop = stop(person); at < stop; at++) {
        position.set(pair, at);
        pair += (int) (bits[list[at] * rowWords + (id >> 6)] >>> id) & 1;
      }
      end[id] = pair;
      for (pair = start[id]; pair < end[id]; pair++) {
        partner.set(pair, tables.partner(person, position.get(pair)));
        mirror.set(pair, tables.mirror(person, position.get(pair)));
      }
    }
  }
}
