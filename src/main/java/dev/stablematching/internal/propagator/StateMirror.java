package dev.stablematching.internal.propagator;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.fixpoint.State;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.memory.IStateInt;

/** A backtrackable copy of a {@link State}, from which the state is refreshed after a backtrack. */
final class StateMirror {
  private final State state;
  private final int[] cells;

  /**
   * (earlier content, cell) for each change stored on this branch, and past {@link #journalSize} on
   * abandoned ones.
   */
  private final IntList journal = new IntList();

  private final IStateInt journalSize;

  StateMirror(State state, IEnvironment environment) {
    this.state = state;
    cells = state.cells.clone();
    journalSize = environment.makeInt(0);
  }

  /** Journals what has changed, in the cells' order, and returns the first of those items. */
  int record() {
    int first = size();
    for (int cell = state.changed.next(0); cell >= 0; cell = state.changed.next(cell + 1)) {
      state.noteRewritten(cell);
      journal.add(cells[cell]);
      journal.add(cell);
      cells[cell] = state.cells[cell];
    }
    state.changed.clear();
    return first;
  }

  int size() {
    return journal.size() / 2;
  }

  int cell(int item) {
    return journal.get(2 * item + 1);
  }

  int earlier(int item) {
    return journal.get(2 * item);
  }

  /** Makes what has been recorded the state that {@link #restore} returns to. */
  void store() {
    journalSize.set(journal.size());
    state.touched.clear();
  }

  /** Reloads the cells changed on abandoned branches, or by a propagation that failed. */
  void restore() {
    for (int cell = state.changed.next(0); cell >= 0; cell = state.changed.next(cell + 1)) {
      reload(cell);
    }
    state.changed.clear();
    state.touched.clear();
    for (int size = journalSize.get(); journal.size() > size; ) {
      int cell = journal.pop();
      cells[cell] = journal.pop();
      reload(cell);
    }
  }

  private void reload(int cell) {
    state.noteRewritten(cell);
    state.cells[cell] = cells[cell];
  }
}
