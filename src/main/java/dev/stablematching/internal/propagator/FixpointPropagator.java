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
    int least = variable.getLB();
    int most = variable.getUB();
    boolean isRange = variable.getDomainSize() == (long) most - least + 1;
    if (isRange
        && lists.value(person, firstEntry(person)) >= least
        && lists.value(person, lastEntry(person)) <= most) {
      return;
    }
    for (int cell = domains.firstWord[person]; cell < domains.firstWord[person + 1]; cell++) {
      int alive = domains.cells[cell];
      if (alive == 0
          || (isRange
              && value(person, cell, alive) >= least
              && value(person, cell, Integer.highestOneBit(alive)) <= most)) {
        continue;
      }
      int lost = 0;
      for (int bits = alive; bits != 0; bits &= bits - 1) {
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
    return lists.value(person, lists.start[person] + domains.index(person, cell, bits));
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
  void writeHoles(boolean full) throws ContradictionException {
    int first = mirror.record();
    if (full) {
      for (int person = 0; person < domains.people; person++) {
        writeAllHoles(person);
      }
      return;
    }
    for (int item = first; item < mirror.size(); item++) {
      int cell = mirror.cell(item);
      if (cell >= domains.firstWord[0]) {
        writeHoles(cell, mirror.earlier(item) & ~domains.cells[cell]);
      }
    }
  }

  private void writeAllHoles(int person) throws ContradictionException {
    for (int cell = domains.firstWord[person]; cell < domains.firstWord[person + 1]; cell++) {
      if (domains.cells[cell] != -1) {
        writeHoles(cell, ~domains.cells[cell]);
      }
    }
  }

  /** What lies outside the bounds has gone with them. */
  private void writeHoles(int cell, int lost) throws ContradictionException {
    int person = domains.owner(cell);
    int base = domains.index(person, cell, 1);
    int inside = bitsFrom(domains.min(person) - base) & ~bitsFrom(domains.max(person) - base);
    for (int bits = lost & inside; bits != 0; bits &= bits - 1) {
      remove(person, value(person, cell, bits));
    }
  }

  private static int bitsFrom(int bit) {
    return (int) (-1L << Math.max(0, Math.min(bit, Integer.SIZE)));
  }

  @Override
  void store() {
    mirror.store();
  }
}
