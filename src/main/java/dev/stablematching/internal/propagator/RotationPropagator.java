package dev.stablematching.internal.propagator;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.PersonSet;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * Keeps exactly the values that occur in a stable matching within the current domains. A node costs
 * the variables that changed, the rotations decided and the people that they move; a new hole adds
 * one search of the rotation graph.
 */
public class RotationPropagator extends MatchingPropagator {
  final ClosedSets sets;
  private final Poset poset;
  private final IStateInt mark;

  public RotationPropagator(IntVar[] variables, Poset poset) {
    this(variables, new ClosedSets(poset), PropagatorPriority.LINEAR);
  }

  RotationPropagator(IntVar[] variables, ClosedSets sets, PropagatorPriority priority) {
    super(variables, sets.poset, priority);
    this.sets = sets;
    poset = sets.poset;
    mark = model.getEnvironment().makeInt(0);
  }

  @Override
  void restore() {
    sets.undo(mark.get());
  }

  @Override
  final void read(int person) {
    sets.touched.add(person);
    IntVar variable = vars[person];
    int from = sets.low(person);
    int to = sets.high(person);
    int least = variable.getLB();
    int most = variable.getUB();
    if (poset.value(person, from) >= least
        && poset.value(person, to) <= most
        && variable.getDomainSize() == (long) most - least + 1) {
      return;
    }
    while (from <= to && !has(person, from)) {
      from++;
    }
    while (from < to && !has(person, to)) {
      to--;
    }
    sets.confine(person, from, to);
    for (int entry = from + 1; entry < to; entry++) {
      if (!sets.isForbidden(entry) && !has(person, entry)) {
        sets.forbid(person, entry);
      }
    }
  }

  private boolean has(int person, int entry) {
    return vars[person].contains(poset.value(person, entry));
  }

  @Override
  boolean solve() throws ContradictionException {
    return sets.close();
  }

  @Override
  final PersonSet touched() {
    return sets.touched;
  }

  @Override
  final int firstEntry(int person) {
    return sets.low(person);
  }

  @Override
  final int lastEntry(int person) {
    return sets.high(person);
  }

  @Override
  final void writeHoles(boolean full) throws ContradictionException {
    IntList unsupported = sets.unsupported;
    for (int index = 0; index < unsupported.size(); index += 2) {
      int person = unsupported.get(index);
      remove(person, poset.value(person, unsupported.get(index + 1)));
    }
  }

  @Override
  void store() {
    mark.set(sets.mark());
  }
}
