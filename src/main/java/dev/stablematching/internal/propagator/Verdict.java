package dev.stablematching.internal.propagator;

import java.util.Arrays;
import java.util.function.Supplier;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.constraints.unary.PropEqualXC;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/**
 * The guard of an {@link Encoding} is true exactly when some variables describe a stable matching.
 * The constraint itself is then only that the guard is true, which Choco can post, negate or reify.
 *
 * <p>It judges by the definition, once they all have values, so no solution rests on the clauses
 * alone. Choco's default reason, which is all those values, is the right one for that.
 */
final class Verdict extends Propagator<IntVar> {
  final Encoding encoding;

  /** The propagator of the constraint that the user holds. */
  final Propagator<IntVar> demand;

  private final BoolVar guard;
  private final Supplier<ESat> judge;

  /** The variables before this index have values. */
  private final IStateInt decided;

  private Verdict(IntVar[] scope, BoolVar guard, Supplier<ESat> judge) {
    super(scope, PropagatorPriority.VERY_SLOW, false);
    this.guard = guard;
    this.judge = judge;
    decided = model.getEnvironment().makeInt(0);
    encoding = new Encoding(guard);
    demand = new PropEqualXC(guard, 1);
  }

  static Verdict post(Model model, IntVar[] variables, Supplier<ESat> judge) {
    Learning.requireOneSearch(model);
    BoolVar guard = model.boolVar(model.generateName("stable"));
    IntVar[] scope = Arrays.copyOf(variables, variables.length + 1, IntVar[].class);
    scope[variables.length] = guard;
    Verdict verdict = new Verdict(scope, guard, judge);
    Variables.post("verdict", verdict);
    return verdict;
  }

  @Override
  public int getPropagationConditions(int variable) {
    return IntEventType.instantiation();
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    int next = decided.get();
    while (next < vars.length - 1 && vars[next].isInstantiated()) {
      next++;
    }
    decided.set(next);
    if (next == vars.length - 1) {
      guard.instantiateTo(judge.get() == ESat.TRUE ? 1 : 0, this);
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated()
        ? ESat.eval(judge.get() == guard.getBooleanValue())
        : ESat.UNDEFINED;
  }
}
