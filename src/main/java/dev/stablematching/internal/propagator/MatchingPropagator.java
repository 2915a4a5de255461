package dev.stablematching.internal.propagator;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.PersonSet;
import dev.stablematching.internal.lists.Candidates;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.objects.setDataStructures.iterable.IntIterableBitSet;

/**
 * What every strength has in common: find the variables that changed, let an algorithm that knows
 * nothing of Choco reach its fixpoint, and write each affected variable once.
 *
 * <p>Changes are found by comparing domain sizes, since a delta monitor makes every bound update 30
 * times slower. The state always describes domains that contain the real ones, and it backtracks
 * with them. So a reset, a reification or a post during search needs no case of its own.
 */
public abstract class MatchingPropagator extends Propagator<IntVar> {
  /** The size of a variable that may still have values which are not candidates. */
  private static final int UNSEEN = -1;

  /** The size of a variable that must be read again. */
  private static final int STALE = -2;

  private final Candidates candidates;

  /** Each variable's size at the last fixpoint. */
  private final IStateInt[] sizes;

  /** People in any order; those from {@link #openCount} on are fixed and need no look. */
  private final int[] open;

  private final IStateInt openCount;

  /** Whether writing one variable can change another. Choco does not wake us for that. */
  private final boolean entangled;

  private final IntList written = new IntList();
  private long propagations;

  /** The first variables are the people's. */
  MatchingPropagator(IntVar[] variables, Candidates candidates, PropagatorPriority priority) {
    super(variables, priority, false);
    this.candidates = candidates;
    int people = candidates.people.count;
    sizes = new IStateInt[people];
    Arrays.setAll(sizes, person -> model.getEnvironment().makeInt(UNSEEN));
    open = IntStream.range(0, people).toArray();
    openCount = model.getEnvironment().makeInt(people);
    entangled = Variables.areEntangled(variables);
  }

  /** Brings the algorithm's state back to the last fixpoint on this branch of the search. */
  abstract void restore();

  /** Tells the algorithm what the person's variable has lost, and marks the person as touched. */
  abstract void read(int person);

  /** Reaches the fixpoint, and returns false if a domain is wiped out. */
  abstract boolean solve() throws ContradictionException;

  /** Returns the people who were read, or whom {@link #solve} changed. */
  abstract PersonSet touched();

  abstract int firstEntry(int person);

  abstract int lastEntry(int person);

  /** Removes the values that {@link #solve} took from between the bounds. */
  abstract boolean writeHoles() throws ContradictionException;

  /** Makes the current state the one that {@link #restore} returns to. */
  abstract void store();

  public final long propagations() {
    return propagations;
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    Learning.refuseSignedClauses(model);
    propagations++;
    boolean again;
    do {
      restore();
      readChanged();
      if (!solve()) {
        fails();
      }
      again = write() && entangled;
      store();
      for (int index = written.size() - 1; index >= 0; index--) {
        recordSize(index, again);
      }
    } while (again);
  }

  // The loops over people call one method each. A first propagation runs them only once, so Java
  // interprets them, while it soon compiles what they call.

  private void recordSize(int index, boolean stale) {
    int person = written.get(index);
    sizes[person].set(stale ? STALE : vars[person].getDomainSize());
  }

  private void readChanged() {
    int count = openCount.get();
    for (int index = count - 1; index >= 0; index--) {
      int person = open[index];
      if (readOrRetire(person)) {
        open[index] = open[--count];
        open[count] = person;
      }
    }
    openCount.set(count);
  }

  /** Reads a variable that has changed; returns whether it is fixed and was so already. */
  private boolean readOrRetire(int person) {
    int size = vars[person].getDomainSize();
    if (size != sizes[person].get()) {
      read(person);
      return false;
    }
    return size == 1;
  }

  /** Writes in ascending order, so that every engine wakes other propagators in the same order. */
  private boolean write() throws ContradictionException {
    boolean changed = false;
    written.clear();
    PersonSet touched = touched();
    for (int person = touched.next(0); person >= 0; person = touched.next(person + 1)) {
      changed |= write(person);
    }
    return writeHoles() || changed;
  }

  private boolean write(int person) throws ContradictionException {
    written.add(person);
    IntVar variable = vars[person];
    int first = firstEntry(person);
    int last = lastEntry(person);
    if (first == last) {
      return variable.instantiateTo(candidates.value[first], this);
    }
    boolean changed = variable.updateBounds(candidates.value[first], candidates.value[last], this);
    boolean hasGaps = sizes[person].get() == UNSEEN && variable.hasEnumeratedDomain();
    return (hasGaps && removeGaps(variable, first, last)) || changed;
  }

  /** Removes the values that lie between candidates. */
  private boolean removeGaps(IntVar variable, int first, int last) throws ContradictionException {
    if (candidates.value[last] - candidates.value[first] == last - first) {
      return false;
    }
    IntIterableBitSet kept = new IntIterableBitSet();
    kept.setOffset(candidates.value[first]);
    for (int entry = last; entry >= first; entry--) {
      kept.add(candidates.value[entry]);
    }
    return variable.removeAllValuesBut(kept, this);
  }

  /** Exact on full assignments, which reification and the solution checker rely on. */
  @Override
  public ESat isEntailed() {
    return Variables.areStable(vars, sizes.length, candidates);
  }
}
