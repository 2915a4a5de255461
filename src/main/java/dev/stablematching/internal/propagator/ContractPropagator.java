package dev.stablematching.internal.propagator;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.pruning.Pruning;
import dev.stablematching.internal.pruning.Translation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.chocosolver.memory.IStateBool;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.PropagatorEventType;
import org.chocosolver.util.ESat;

/**
 * The variables describe a matching that a translation admits. It passes what they have lost to a
 * {@link Pruning}, and writes back what follows. Each call works at a new depth of the trail, and
 * Choco's backtracking restores the depth, so a call costs only what has changed.
 *
 * <p>It does not remove every value that is in no stable matching: under ties that is NP-hard.
 */
final class ContractPropagator extends Propagator<IntVar> {
  final Pruning pruning;
  private final Trail trail;
  private final Translation translation;
  private final Channel channel;
  private final boolean entangled;
  private final List<Gauge> gauges = new ArrayList<>();
  private final IStateInt depth;

  /** Whether this branch is known to hold no stable matching. */
  private final IStateBool refuted;

  /** The variables to read next, and after that to write. A stale member does no harm. */
  private final IntList changed = new IntList();

  private final boolean[] isChanged;
  private long propagations;

  ContractPropagator(
      Translation translation,
      Pruning pruning,
      Channel channel,
      IntVar[] variables,
      boolean exists) {
    super(variables, PropagatorPriority.CUBIC, true, /* swapOnPassivate= */ false);
    this.translation = translation;
    this.pruning = pruning;
    this.channel = channel;
    trail = pruning.trail;
    entangled = Variables.areEntangled(variables);
    depth = model.getEnvironment().makeInt(0);
    refuted = model.getEnvironment().makeBool(!exists);
    isChanged = new boolean[channel.variables().length];
  }

  long propagations() {
    return propagations;
  }

  /** Adds a variable to the scope, at the solver's root. */
  IntVar attach(Supplier<Gauge> maker) {
    // A propagation by hand, with no world pushed, has gone deeper; the next full one does it
    // again.
    trail.backtrack(0);
    depth.set(0);
    Gauge gauge = maker.get();
    gauges.add(gauge);
    addVariable(gauge.variable);
    return gauge.variable;
  }

  /** Brings the trail to the solver's node. Returns false if the constraint has not run there. */
  boolean restore() {
    trail.backtrack(depth.get());
    return depth.get() > 0;
  }

  /** Makes every propagation below the solver's node fail. */
  void refute() {
    refuted.set(true);
  }

  @Override
  public void propagate(int variable, int mask) throws ContradictionException {
    if (variable < isChanged.length) {
      note(variable);
    }
    forcePropagate(PropagatorEventType.CUSTOM_PROPAGATION);
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    Learning.refuseSignedClauses(model);
    propagations++;
    boolean everybody = !restore() || PropagatorEventType.isFullPropagation(mask);
    trail.deepen();
    depth.set(trail.depth());
    boolean again;
    do {
      for (int variable = 0; everybody && variable < isChanged.length; variable++) {
        note(variable);
      }
      int known = trail.size();
      if (refuted.get() || !read() || !trail.propagate()) {
        fails();
      }
      for (int index = known; index < trail.size(); index++) {
        see(trail.get(index));
      }
      again = write();
      everybody = again && entangled;
    } while (again);
  }

  private void note(int variable) {
    if (!isChanged[variable]) {
      isChanged[variable] = true;
      changed.add(variable);
    }
  }

  private boolean read() {
    boolean consistent = true;
    for (int index = 0; consistent && index < changed.size(); index++) {
      consistent = channel.read(changed.get(index));
    }
    for (int index = 0; consistent && index < gauges.size(); index++) {
      consistent = gauges.get(index).read();
    }
    return consistent;
  }

  private void see(int literal) {
    channel.concern(literal, this::note);
    for (Gauge gauge : gauges) {
      gauge.see(literal);
    }
  }

  /** Leaves noted those whose variable it has changed, which can tell more; returns if any. */
  private boolean write() throws ContradictionException {
    int[] noted = changed.toArray();
    while (!changed.isEmpty()) {
      isChanged[changed.pop()] = false;
    }
    for (int variable : noted) {
      if (channel.write(variable, this)) {
        note(variable);
      }
    }
    boolean again = !changed.isEmpty();
    for (Gauge gauge : gauges) {
      int most = (int) Math.min(gauge.most(), Integer.MAX_VALUE - 1);
      again |= gauge.variable.updateBounds((int) gauge.least(), most, this);
    }
    return again;
  }

  /** Returns the matching, once the variables have values. */
  int[] matching() {
    return translation.complete(channel.pairs());
  }

  @Override
  public ESat isEntailed() {
    ESat stable = channel.isAdmitted();
    if (stable != ESat.TRUE) {
      return stable;
    }
    int[] matching = matching();
    if (!gauges.stream().allMatch(each -> each.variable.contains((int) each.valueIn(matching)))) {
      return ESat.FALSE;
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
