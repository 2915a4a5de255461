package dev.stablematching.internal.propagator;

import dev.stablematching.internal.PersonSet;
import dev.stablematching.internal.lists.Candidates;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.PropagatorEventType;
import org.chocosolver.util.ESat;
import org.chocosolver.util.objects.setDataStructures.iterable.IntIterableBitSet;

/**
 * What every strength has in common: read the variables that changed, let an algorithm that knows
 * nothing of Choco reach its fixpoint, and write each affected variable once.
 *
 * <p>Choco's events say whose variable changed, and the state says what it lost: a delta monitor
 * would make every bound update 30 times slower. The state always describes domains that contain
 * the real ones, and it backtracks with them. So a reset, a reification or a post during search
 * needs only the full propagation that Choco then makes, which reads everybody.
 */
public abstract class MatchingPropagator extends Propagator<IntVar> {
  private final Candidates candidates;
  private final int people;
  private final PersonSet unread;
  private final Aliases aliases;
  private long propagations;

  /** The first variables are the people's. */
  MatchingPropagator(IntVar[] variables, Candidates candidates, PropagatorPriority priority) {
    super(variables, priority, true);
    this.candidates = candidates;
    people = candidates.people.count;
    unread = new PersonSet(people);
    aliases = new Aliases(variables, people);
  }

  /** Brings the algorithm's state back to the last fixpoint on this branch of the search. */
  abstract void restore();

  /** Tells the algorithm what the person's variable has lost, and marks the person as touched. */
  abstract void read(int person);

  /** Reaches the fixpoint, and returns false if a domain is wiped out. */
  abstract boolean solve() throws ContradictionException;

  /** Returns the people who were read, or whose bounds {@link #solve} changed. */
  abstract PersonSet touched();

  abstract int firstEntry(int person);

  abstract int lastEntry(int person);

  /**
   * Calls {@link #remove} for the values that {@link #solve} took from between the bounds, and at a
   * full propagation for any that the state lacked from the start.
   */
  abstract void writeHoles(boolean full) throws ContradictionException;

  /** Makes the current state the one that {@link #restore} returns to. */
  abstract void store();

  public final long propagations() {
    return propagations;
  }

  @Override
  public final void propagate(int variable, int mask) throws ContradictionException {
    if (variable < people) {
      unread.add(variable);
    }
    forcePropagate(PropagatorEventType.CUSTOM_PROPAGATION);
  }

  // The loops over people call one method each. A first propagation runs them only once, so Java
  // interprets them, while it soon compiles what they call.

  @Override
  public final void propagate(int mask) throws ContradictionException {
    Learning.refuseSignedClauses(model);
    propagations++;
    boolean full = PropagatorEventType.isFullPropagation(mask);
    for (int person = 0; full && person < people; person++) {
      unread.add(person);
    }
    do {
      restore();
      for (int person = unread.next(0); person >= 0; person = unread.next(person + 1)) {
        read(person);
      }
      unread.clear();
      if (!solve()) {
        fails();
      }
      // In ascending order, so that every engine wakes other propagators in the same order.
      PersonSet touched = touched();
      for (int person = touched.next(0); person >= 0; person = touched.next(person + 1)) {
        write(person, full);
      }
      writeHoles(full);
      store();
    } while (unread.next(0) >= 0);
  }

  /** Only at a full propagation can a variable have values that are not candidates. */
  private void write(int person, boolean full) throws ContradictionException {
    IntVar variable = vars[person];
    int first = firstEntry(person);
    int last = lastEntry(person);
    boolean changed =
        first == last
            ? variable.instantiateTo(candidates.value(person, first), this)
            : variable.updateBounds(
                candidates.value(person, first), candidates.value(person, last), this);
    if ((full && removeGaps(person, first, last)) || changed) {
      aliases.addSharers(variable, unread);
    }
  }

  final void remove(int person, int value) throws ContradictionException {
    if (vars[person].removeValue(value, this)) {
      aliases.addSharers(vars[person], unread);
    }
  }

  /** Removes the values that lie between candidates. */
  private boolean removeGaps(int person, int first, int last) throws ContradictionException {
    IntVar variable = vars[person];
    if (candidates.value(person, last) - candidates.value(person, first) == last - first
        || !variable.hasEnumeratedDomain()) {
      return false;
    }
    IntIterableBitSet kept = new IntIterableBitSet();
    kept.setOffset(candidates.value(person, first));
    for (int entry = last; entry >= first; entry--) {
      kept.add(candidates.value(person, entry));
    }
    return variable.removeAllValuesBut(kept, this);
  }

  /** Exact on full assignments, which reification and the solution checker rely on. */
  @Override
  public ESat isEntailed() {
    return Variables.areStable(vars, people, candidates);
  }
}
