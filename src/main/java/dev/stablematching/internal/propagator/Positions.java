package dev.stablematching.internal.propagator;

import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TiedCandidates;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Pruning;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * Translates between a person's variable and the literals. The value is the position of the last
 * contract when the person is full, and otherwise the length of the list.
 */
final class Positions {
  private final Contracts contracts;
  private final Literals literals;
  private final Trail trail;
  private final TiedCandidates candidates;

  Positions(Pruning pruning, TiedCandidates candidates) {
    contracts = pruning.contracts;
    literals = pruning.literals;
    trail = pruning.trail;
    this.candidates = candidates;
  }

  /** Assumes what the domain says, and returns false if the opposite is known. */
  boolean read(int person, IntVar variable) {
    int full = literals.full(person);
    boolean consistent = variable.contains(candidates.length(person)) || trail.assume(full);
    boolean single = contracts.capacity[person] == 1;
    int least = variable.getLB();
    int most = variable.getUB();
    boolean passed = false;
    for (int entry = contracts.start(person); entry < contracts.start(person + 1); entry++) {
      int position = contracts.position[entry];
      if (single ? !variable.contains(position) : position > most) {
        consistent &= trail.assume(Trail.not(chosenAt(entry)));
      } else if (!passed && position >= least) {
        passed = true;
        consistent &= trail.assume(Trail.not(literals.contentBefore(entry)));
        consistent &= position != most || trail.assume(chosenAt(entry));
      }
    }
    return consistent && (passed || trail.assume(Trail.not(full)));
  }

  /** Removes the values that the literals rule out, and returns whether there were any. */
  boolean write(int person, IntVar variable, ICause cause) throws ContradictionException {
    int first = firstPossible(person);
    int end = contracts.start(person + 1);
    int length = candidates.length(person);
    boolean mayHaveRoom = !trail.holds(literals.full(person));
    int last = end - 1;
    while (!mayHaveRoom && last > first && trail.fails(chosenAt(last))) {
      last--;
    }
    boolean changed =
        variable.updateBounds(
            first < end ? contracts.position[first] : length,
            mayHaveRoom ? length : contracts.position[last],
            cause);
    int entry = first;
    for (int value = variable.getLB(); value < length; value = variable.nextValue(value)) {
      while (entry < end && contracts.position[entry] < value) {
        entry++;
      }
      if (entry == end || contracts.position[entry] > value || trail.fails(chosenAt(entry))) {
        changed |= variable.removeValue(value, cause);
      }
    }
    return changed;
  }

  /** Returns the first entry that can be the last of a full person's, or else the list's end. */
  private int firstPossible(int person) {
    int end = contracts.start(person + 1);
    int first = end;
    int possible = 0;
    for (int entry = contracts.start(person); entry < end; entry++) {
      if (!trail.fails(chosenAt(entry))
          && ++possible >= contracts.capacity[person]
          && !trail.fails(literals.content(contracts.level[entry]))
          && (first == end || trail.holds(chosenAt(entry)))) {
        first = entry;
      }
    }
    return first;
  }

  private int chosenAt(int entry) {
    return Literals.chosen(contracts.contract[entry]);
  }
}
