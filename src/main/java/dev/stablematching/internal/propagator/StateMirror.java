package dev.stablematching.internal.propagator;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.fixpoint.State;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.memory.IStateInt;

/** A backtrackable copy of a {@link State}, from which the state is refreshed after a backtrack. */
final class StateMirror {
  private final State state;
  private final IStateInt[] cells;

  /** The people stored on this branch, and past {@link #journalSize} on abandoned ones. */
  private final IntList journal = new IntList();

  private final IStateInt journalSize;

  StateMirror(State state, IEnvironment environment) {
    this.state = state;
    cells = new IStateInt[state.cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = environment.makeInt(state.cells[cell]);
    }
    journalSize = environment.makeInt(0);
  }

  /** Returns a cell as it was last stored. */
  int stored(int cell) {
    return cells[cell].get();
  }

  void store() {
    for (int person = state.touched.next(0); person >= 0; person = state.touched.next(person + 1)) {
      journal.add(person);
      state.rewritten.add(person);
      cells[person].set(state.cells[person]);
      cells[state.people + person].set(state.cells[state.people + person]);
      for (int cell = state.firstWord[person]; cell < state.firstWord[person + 1]; cell++) {
        cells[cell].set(state.cells[cell]);
      }
    }
    journalSize.set(journal.size());
    state.touched.clear();
  }

  /** Reloads the people changed on abandoned branches, or by a propagation that failed. */
  void restore() {
    while (journal.size() > journalSize.get()) {
      state.touched.add(journal.pop());
    }
    for (int person = state.touched.next(0); person >= 0; person = state.touched.next(person + 1)) {
      state.rewritten.add(person);
      state.cells[person] = stored(person);
      state.cells[state.people + person] = stored(state.people + person);
      for (int cell = state.firstWord[person]; cell < state.firstWord[person + 1]; cell++) {
        state.cells[cell] = stored(cell);
      }
    }
    state.touched.clear();
  }
}
