package dev.stablematching.internal.fixpoint;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.Shortlists;
import java.util.BitSet;

/**
 * What the variables have lost since the last fixpoint, as items of a person, one of the person's
 * cells in the {@link State}, and its lost bits. A person's items are adjacent.
 */
public final class Losses {
  private final IntList items = new IntList();
  private int modified;

  public void add(int person, int cell, int bits) {
    if (items.isEmpty() || person(size() - 1) != person) {
      modified++;
    }
    items.add(person);
    items.add(cell);
    items.add(bits);
  }

  public void clear() {
    items.clear();
    modified = 0;
  }

  public int size() {
    return items.size() / 3;
  }

  public int person(int item) {
    return items.get(3 * item);
  }

  public int cell(int item) {
    return items.get(3 * item + 1);
  }

  public int bits(int item) {
    return items.get(3 * item + 2);
  }

  /** Returns the number of people who have lost a value. */
  public int modified() {
    return modified;
  }

  /** Returns the number of proposers whose first choice is among the lost pairs. */
  public int free(State state) {
    Shortlists lists = state.lists;
    BitSet free = new BitSet();
    for (int item = 0; item < size(); item++) {
      int person = person(item);
      for (int bits = bits(item); bits != 0; bits &= bits - 1) {
        int index = state.index(person, cell(item), bits);
        int entry = lists.start[person] + index;
        int other = lists.partner(entry);
        if (state.proposes(person) && index == state.min(person)) {
          free.set(person);
        }
        if (other != Candidates.NOBODY
            && state.proposes(other)
            && lists.mirror(person, entry) == state.min(other)) {
          free.set(other);
        }
      }
    }
    return free.cardinality();
  }
}
