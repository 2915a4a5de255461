package dev.stablematching.internal.lists;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The pairs that lie within both people's bounds, for each person of one side and in list order.
 * Everybody has room for one pair at least. Where most pairs pass, there is room for the whole
 * stretch of the list that was tried, so that it is read only once.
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
    long cells = (long) people.left * people.right();
    boolean mostFail = bothSides && tables instanceof DenseTables && start[ids] < cells / 2;
    PositionSets passed = mostFail ? sift(own, ids) : null;
    if (passed != null) {
      IntStream.range(0, ids).forEach(id -> fit(id, passed.count(own + id)));
    }
    budget.reserve(3L * start[ids], people.count);
    position = new CompactInts(start[ids], people.count);
    partner = new CompactInts(start[ids], people.count);
    mirror = new CompactInts(start[ids], people.count);
    tables.forEach(
        own, own + ids, passed == null ? this::testMirrors : person -> fetch(person, passed));
  }

  /** Returns the number of pairs. */
  public int count() {
    return IntStream.range(0, end.length).map(id -> end[id] - start[id]).sum();
  }

  public void set(int pair, int at, int other, int rank) {
    position.set(pair, at);
    partner.set(pair, other);
    mirror.set(pair, rank);
  }

  /** Whoever has one place and stands at a bound is held there, and was refused all the way. */
  private void noteHeld(int person) {
    int other = tables.atBound(person, bound);
    if (other != Candidates.NOBODY && tables.people.capacity[other] == 1) {
      first[other] = tables.mirror(person, bound[person]);
    }
  }

  private int stretch(int person) {
    return Math.max(1, tables.stop(person, bound) - first[person]);
  }

  /** With no branch to mispredict, many cache misses are under way at once. */
  private void testMirrors(int person) {
    int id = tables.people.id(person);
    int pair = start[id];
    for (int at = first[person], stop = tables.stop(person, bound); at < stop; at++) {
      int other = tables.partner(person, at);
      int rank = tables.mirror(person, at);
      set(pair, at, other, rank);
      pair += (int) (~((long) bound[other] - rank) >>> 63);
    }
    end[id] = pair;
  }

  private PositionSets sift(int own, int ids) {
    Sieve sieve = new Sieve(tables, first, bound, own, ids);
    PositionSets passed = new PositionSets(own, own + ids, bound);
    tables.forEach(
        own,
        own + ids,
        person -> sieve.collect(person, first[person], tables.stop(person, bound), passed));
    return passed;
  }

  private void fit(int id, int count) {
    end[id] = start[id] + count;
    start[id + 1] = start[id] + Math.max(1, count);
  }

  private void fetch(int person, PositionSets passed) {
    int id = tables.people.id(person);
    passed.list(person, position, start[id]);
    for (int pair = start[id]; pair < end[id]; pair++) {
      partner.set(pair, tables.partner(person, position.get(pair)));
      mirror.set(pair, tables.mirror(person, position.get(pair)));
    }
  }
}
