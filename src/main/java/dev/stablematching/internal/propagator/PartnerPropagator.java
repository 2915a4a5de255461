package dev.stablematching.internal.propagator;

import dev.stablematching.internal.lists.Candidates;
import java.util.Arrays;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * One variable is the id that stands at the other's position in a person's list, or -1 at its end.
 * Unlike Choco's element it needs the candidates only, not the whole list.
 */
public final class PartnerPropagator extends Propagator<IntVar> {
  private final int[] ranks;
  private final int[] ids;

  // The candidates outside these indexes are gone from both variables.
  private final IStateInt firstAlive;
  private final IStateInt lastAlive;

  private PartnerPropagator(IntVar rank, IntVar partner, int[] ranks, int[] ids) {
    super(new IntVar[] {rank, partner}, PropagatorPriority.BINARY, false);
    this.ranks = ranks;
    this.ids = ids;
    firstAlive = model.getEnvironment().makeInt(0);
    lastAlive = model.getEnvironment().makeInt(ids.length - 1);
  }

  /** Returns a variable for the person's partner, and posts the link to the rank. */
  public static IntVar post(IntVar rank, Candidates candidates, int person) {
    int[] ranks = candidates.values(person);
    int[] ids = candidates.partners(person);
    Arrays.setAll(
        ids, index -> ids[index] == Candidates.NOBODY ? -1 : candidates.people.id(ids[index]));
    String name = "partner(" + rank.getName() + ")";
    if (Learning.isLazy(rank.getModel())) {
      Encoding encoding = new Encoding(rank.getModel().boolVar(true));
      int[] literals = Arrays.stream(ranks).map(value -> encoding.is(rank, value)).toArray();
      return encoding.choice(name, literals, ids);
    }
    IntVar partner = Variables.of(rank.getModel(), name, ids.clone());
    if (ids.length > 1) {
      Variables.post("partner", new PartnerPropagator(rank, partner, ranks, ids));
    }
    return partner;
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    // The partner fails before it loses its last value, so both loops stop within the window.
    int first = firstAlive.get();
    while (!survives(first)) {
      first++;
    }
    int last = lastAlive.get();
    while (!survives(last)) {
      last--;
    }
    firstAlive.set(first);
    lastAlive.set(last);
    vars[0].updateBounds(ranks[first], ranks[last], this);
    if (vars[0].getDomainSize() != last - first + 1
        || vars[1].getDomainSize() != last - first + 1) {
      for (int index = first + 1; index < last; index++) {
        survives(index);
      }
    }
  }

  /**
   * Takes a candidate from both variables if either has lost it. A bounded rank may ignore that.
   */
  private boolean survives(int index) throws ContradictionException {
    if (vars[0].contains(ranks[index]) && vars[1].contains(ids[index])) {
      return true;
    }
    vars[0].removeValue(ranks[index], this);
    vars[1].removeValue(ids[index], this);
    return false;
  }

  @Override
  public ESat isEntailed() {
    if (!isCompletelyInstantiated()) {
      return ESat.UNDEFINED;
    }
    int index = Arrays.binarySearch(ranks, vars[0].getValue());
    return ESat.eval(index >= 0 && ids[index] == vars[1].getValue());
  }
}
