package dev.stablematching.internal.fixpoint;

import dev.stablematching.internal.PersonSet;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.Shortlists;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Every domain, over shortlist indexes, in one flat array that the serial engine, the kernels and
 * the backtrackable mirror all use. It begins at the fixpoint of the unrestricted market.
 *
 * <p>{@link #cells} holds each person's minimum, then each person's <em>top</em>, then the bits. A
 * top is twice the maximum if the person there has proposed, and one more if it is a bare bound.
 */
public final class State {
  public final Shortlists lists;
  public final int people;
  public final int[] cells;

  /** The cell of each person's first 32 bits; one more at the end. */
  public final int[] firstWord;

  /** The cells that have changed since the propagator last stored them. */
  public final PersonSet changed;

  /** Whose minimum or top is among them. */
  public final PersonSet touched;

  /** Whose cells have been stored or restored since the device last compared its copy of them. */
  private @Nullable Backlog rewritten;

  private final int[] owners;

  public State(Shortlists lists) {
    this.lists = lists;
    people = lists.people.count;
    touched = new PersonSet(people);
    firstWord = new int[people + 1];
    firstWord[0] = 2 * people;
    for (int person = 0; person < people; person++) {
      firstWord[person + 1] = firstWord[person] + ((lists.length(person) + 31) >> 5);
    }
    cells = new int[firstWord[people]];
    owners = new int[cells.length];
    changed = new PersonSet(cells.length);
    List<IntConsumer> steps =
        List.of(
            this::fill, this::clearDead, person -> setMin(person, next(person, 0)), this::findTop);
    steps.forEach(step -> IntStream.range(0, people).forEach(step));
    changed.clear();
    touched.clear();
  }

  private void fill(int person) {
    owners[person] = person;
    owners[people + person] = person;
    Arrays.fill(owners, firstWord[person], firstWord[person + 1], person);
    // A cutoff leaves room for the whole capacity.
    int min = Math.min(Math.max(lists.people.capacity[person] - 1, 0), lists.pairs(person));
    Arrays.fill(cells, firstWord[person] + (min >> 5), firstWord[person + 1], -1);
    cells[firstWord[person] + (min >> 5)] &= -1 << min;
    cells[firstWord[person + 1] - 1] &= -1 >>> -lists.length(person);
  }

  private void findTop(int person) {
    int last = lists.start[person] + lists.last[person];
    int other = lists.partner(last);
    boolean held =
        other != Candidates.NOBODY && proposes(other) && min(other) == lists.mirror(person, last);
    setTop(person, 2 * lists.last[person] + (held ? 0 : 1));
  }

  private void clearDead(int person) {
    for (int index = lists.last[person] + 1; index < lists.length(person); index++) {
      int entry = lists.start[person] + index;
      clear(person, index);
      clear(lists.partner(entry), lists.mirror(person, entry));
    }
  }

  /** Returns whose cells were rewritten. Nobody is noted before the first call. */
  public Backlog rewritten() {
    if (rewritten == null) {
      rewritten = new Backlog(people);
    }
    return rewritten;
  }

  public void noteRewritten(int cell) {
    if (rewritten != null) {
      rewritten.add(owners[cell]);
    }
  }

  public boolean proposes(int person) {
    return person < lists.proposers;
  }

  public int min(int person) {
    return cells[person];
  }

  public int max(int person) {
    return top(person) >> 1;
  }

  int top(int person) {
    return cells[people + person];
  }

  void setMin(int person, int min) {
    set(person, min);
  }

  void setTop(int person, int top) {
    set(people + person, top);
  }

  /** Writes any cell, and notes the change. */
  public void set(int cell, int content) {
    cells[cell] = content;
    changed.add(cell);
    if (cell < 2 * people) {
      touched.add(owners[cell]);
    }
  }

  public boolean has(int person, int index) {
    return (cells[firstWord[person] + (index >> 5)] & (1 << index)) != 0;
  }

  /** Clears one bit and returns whether it was set. Bounds are left to the caller. */
  boolean clear(int person, int index) {
    int cell = firstWord[person] + (index >> 5);
    int before = cells[cell];
    cells[cell] = before & ~(1 << index);
    changed.add(cell);
    return cells[cell] != before;
  }

  /** Returns the person's first index from {@code from} on, or -1. */
  public int next(int person, int from) {
    int mask = -1 << from;
    for (int cell = firstWord[person] + (from >> 5); cell < firstWord[person + 1]; cell++) {
      int bits = cells[cell] & mask;
      if (bits != 0) {
        return index(person, cell, bits);
      }
      mask = -1;
    }
    return -1;
  }

  /** Returns the person's last index up to {@code from}; there must be one. */
  int previous(int person, int from) {
    int cell = firstWord[person] + (from >> 5);
    int bits = cells[cell] & (-1 >>> ~from);
    while (bits == 0) {
      bits = cells[--cell];
    }
    return index(person, cell, Integer.highestOneBit(bits));
  }

  /** Returns the index that the lowest of {@code bits} stands for in one of the person's cells. */
  public int index(int person, int cell, int bits) {
    return ((cell - firstWord[person]) << 5) + Integer.numberOfTrailingZeros(bits);
  }

  /** Returns the person whom a cell belongs to. */
  public int owner(int cell) {
    return owners[cell];
  }

  /** Returns the sum of the domain sizes. */
  public long totalSize() {
    long total = 0;
    for (int cell = firstWord[0]; cell < cells.length; cell++) {
      total += Integer.bitCount(cells[cell]);
    }
    return total;
  }
}
