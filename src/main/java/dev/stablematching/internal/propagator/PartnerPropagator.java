package dev.stablematching.internal.propagator;

import dev.stablematching.internal.lists.Candidates;
import java.util.Arrays;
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

  private PartnerPropagator(IntVar rank, IntVar partner, int[] ranks, int[] ids) {
    super(new IntVar[] {rank, partner}, PropagatorPriority.BINARY, false);
    this.ranks = ranks;
    this.ids = ids;
  }

  /** Returns a variable for the person's partner, and posts the link to the rank. */
  public static IntVar post(IntVar rank, Candidates candidates, int person) {
    int[] ranks = candidates.values(person);
    int[] ids = new int[ranks.length];
    for (int index = 0; index < ids.length; index++) {
      int other = candidates.partner[candidates.start[person] + index];
      ids[index] = other == Candidates.NOBODY ? -1 : candidates.people.id(other);
    }
    IntVar partner = Variables.of(rank.getModel(), "partner(" + rank.getName() + ")", ids.clone());
    if (ids.length > 1) {
      Variables.post("partner", new PartnerPropagator(rank, partner, ranks, ids));
    }
    return partner;
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    IntVar rank = vars[0];
    IntVar partner = vars[1];
    int first = -1;
    int last = -1;
    for (int index = 0; index < ranks.length; index++) {
      if (rank.contains(ranks[index]) && partner.contains(ids[index])) {
        first = first < 0 ? index : first;
        last = index;
      } else {
        rank.removeValue(ranks[index], this);
        partner.removeValue(ids[index], this);
      }
    }
    // The partner has kept a value, so there is a first. A bounded rank has ignored the holes.
    rank.updateBounds(ranks[first], ranks[last], this);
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
