package dev.stablematching.internal.propagator;

import dev.stablematching.internal.PersonSet;
import dev.stablematching.internal.fixpoint.Engine;
import dev.stablematching.internal.fixpoint.Losses;
import dev.stablematching.internal.fixpoint.State;
import dev.stablematching.internal.lists.Shortlists;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * Reduces the domains to the GS-lists or the MGS-lists. With the serial engine it is the paper's
 * serial propagator, and with the kernels its GPU propagator; the state is the same for both.
 */
public final class FixpointPropagator extends MatchingPropagator {
  private final Shortlists lists;
  private final State domains;
  private final StateMirror mirror;
  private final Engine engine;
  private final Losses losses = new Losses();

  public FixpointPropagator(IntVar[] variables, Shortlists lists, Engine engine) {
    super(variables, lists, PropagatorPriority.QUADRATIC);
    this.lists = lists;
    this.engine = engine;
    domains = new State(lists);
    mirror = new StateMirror(domains, model.getEnvironment());
  }

  @Override
  void restore() {
    mirror.restore();
    losses.clear();
  }

  @Override
  void read(int person) {
    domains.touched.add(person);
    IntVar variable = vars[person];
    for (int cell = domains.firstWord[person]; cell < domains.firstWord[person + 1]; cell++) {
      int lost = 0;
      for (int bits = domains.cells[cell]; bits != 0; bits &= bits - 1) {
        if (!variable.contains(value(person, cell, bits))) {
          lost |= Integer.lowestOneBit(bits);
        }
      }
      if (lost != 0) {
        losses.add(person, cell, lost);
      }
    }
  }

  private int value(int person, int cell, int bits) {
    return lists.value[lists.start[person] + domains.index(person, cell, bits)];
  }

  @Override
  boolean solve() {
    return losses.size() == 0 || engine.propagate(domains, losses);
  }

  @Override
  PersonSet touched() {
    return domains.touched;
  }

  @Override
  int firstEntry(int person) {
    return lists.start[person] + domains.min(person);
  }

  @Override
  int lastEntry(int person) {
    return lists.start[person] + domains.max(person);
  }

  @Override
  void writeHoles() throws ContradictionException {
    for (int person = domains.touched.next(0);
        person >= 0;
        person = domains.touched.next(person + 1)) {
      int first = domains.firstWord[person] + (domains.min(person) >> 5);
      int last = domains.firstWord[person] + (domains.max(person) >> 5);
      for (int cell = first; cell <= last; cell++) {
        for (int bits = mirror.stored(cell) & ~domains.cells[cell]; bits != 0; bits &= bits - 1) {
          remove(person, value(person, cell, bits));
        }
      }
    }
  }

  @Override
  void store() {
    mirror.store();
  }
}
