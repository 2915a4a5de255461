package dev.stablematching.internal.fixpoint;

import static dev.stablematching.internal.lists.Candidates.NOBODY;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Shortlists;

/**
 * The paper's delta functions, written once for both sides. Its {@code init} is split in two: the
 * opening proposals are made before the shortlists exist, and {@link #init} takes in the losses.
 *
 * <p>For a person with several places the value is a cutoff. Losing one does not end that pair, as
 * the partner may still be admitted above a later cutoff; so there a pair is alive exactly when the
 * left person has it.
 */
public final class SerialEngine implements Engine {
  private final Shortlists lists;
  private final int[] capacity;
  private final IntList pending = new IntList();
  private final boolean[] isPending;

  public SerialEngine(Shortlists lists) {
    this.lists = lists;
    capacity = lists.people.capacity;
    isPending = new boolean[lists.people.count];
  }

  @Override
  public boolean propagate(State state, Losses losses) {
    init(state, losses);
    boolean consistent = true;
    while (!pending.isEmpty()) {
      int person = pending.pop();
      isPending[person] = false;
      consistent = consistent && revise(state, person);
    }
    return consistent;
  }

  private void init(State state, Losses losses) {
    for (int item = 0; item < losses.size(); item++) {
      removeValue(state, losses.person(item), losses.cell(item), losses.bits(item));
    }
  }

  /** Brings a person's bounds up to date with the bits; returns false if none is left. */
  private boolean revise(State state, int person) {
    if (capacity[person] > 1) {
      count(state, person);
    }
    int min = state.next(person, state.min(person));
    if (min < 0) {
      return false;
    }
    int max = state.previous(person, state.max(person));
    if (min == max) {
      inst(state, person, min);
    } else {
      deltaMax(state, person, 2 * max + 1);
      deltaMin(state, person, min);
    }
    return true;
  }

  /** A fixed person has both bounds on one value, and nothing more follows from the rules. */
  private void inst(State state, int person, int index) {
    deltaMax(state, person, 2 * index + 1);
    deltaMin(state, person, index);
  }

  /** The proposal rule, from the person's previous minimum to the new one. */
  private void deltaMin(State state, int person, int min) {
    int previous = state.min(person);
    if (min == previous) {
      return;
    }
    state.setMin(person, min);
    if (!state.proposes(person)) {
      return;
    }
    for (int index = previous; index <= min; index++) {
      int entry = lists.start[person] + index;
      int other = lists.partner(entry);
      if (other == NOBODY) {
        continue;
      }
      if (index < min && capacity[person] == 1) {
        deltaMax(state, other, 2 * lists.mirror(person, entry) - 1); // The paper's missing value.
      } else if (capacity[other] == 1) {
        deltaMax(state, other, 2 * lists.mirror(person, entry));
      } else {
        schedule(other);
      }
    }
  }

  /** Lowers a person's top, and mirrors the values between the new maximum and the previous. */
  private void deltaMax(State state, int person, int top) {
    if (top >= state.top(person)) {
      return;
    }
    int previous = state.max(person);
    state.setTop(person, top);
    int from = (top >> 1) + 1;
    if (capacity[person] > 1) {
      for (int index = from; index <= previous; index++) {
        removePair(state, person, index);
      }
    } else if (from <= previous) {
      int cell = state.firstWord[person] + (from >> 5);
      removeBits(state, person, cell, -1 << from);
      while (cell < state.firstWord[person] + (previous >> 5)) {
        removeBits(state, person, ++cell, -1);
      }
    }
  }

  /** Removes the pairs in one word of a person who has one place. */
  private void removeBits(State state, int person, int cell, int mask) {
    int lost = state.cells[cell] & mask;
    if (lost == 0) {
      return;
    }
    state.set(cell, state.cells[cell] ^ lost);
    schedule(person);
    int base = lists.start[person] + state.index(person, cell, 1);
    for (; lost != 0; lost &= lost - 1) {
      int entry = base + Integer.numberOfTrailingZeros(lost);
      int other = lists.partner(entry);
      if (other != NOBODY) {
        int index = lists.mirror(person, entry);
        state.clear(other, index);
        // With one place, nothing follows from a hole.
        if (index == state.min(other) || index == state.max(other) || capacity[other] > 1) {
          schedule(other);
        }
      }
    }
  }

  /** Mirrors the holes in one word, on either side. */
  private void removeValue(State state, int person, int cell, int bits) {
    if (capacity[person] == 1) {
      removeBits(state, person, cell, bits);
    } else {
      state.set(cell, state.cells[cell] & ~bits);
      schedule(person);
    }
  }

  /** Removes a pair of a person with several places, whether or not it is still a cutoff. */
  private void removePair(State state, int person, int index) {
    int entry = lists.start[person] + index;
    int other = lists.partner(entry);
    state.clear(person, index);
    schedule(person);
    if (other != NOBODY && state.clear(other, lists.mirror(person, entry))) {
      schedule(other);
    }
  }

  /**
   * With c places, the cutoff is no earlier than the c-th person who can still come, and no later
   * than the c-th who has proposed.
   */
  private void count(State state, int person) {
    int possible = 0;
    int proposed = 0;
    int end = Math.min(state.max(person) + 1, lists.pairs(person));
    for (int index = 0; index < end; index++) {
      int entry = lists.start[person] + index;
      int other = lists.partner(entry);
      if (!state.has(other, lists.mirror(person, entry))) {
        continue;
      }
      if (++possible < capacity[person]) {
        state.clear(person, index);
      }
      if (state.min(other) == lists.mirror(person, entry) && ++proposed == capacity[person]) {
        deltaMax(state, person, 2 * index);
        return;
      }
    }
  }

  private void schedule(int person) {
    if (!isPending[person]) {
      isPending[person] = true;
      pending.add(person);
    }
  }
}
