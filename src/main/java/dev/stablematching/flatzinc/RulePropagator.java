package dev.stablematching.flatzinc;

import java.util.Arrays;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/** Enforces a rule, which must empty an interval of every full assignment that is no solution. */
final class RulePropagator extends Propagator<IntVar> {
  private final BoundsRule rule;

  private RulePropagator(BoundsRule rule) {
    super(rule.scope.toArray(IntVar[]::new), PropagatorPriority.LINEAR, false);
    this.rule = rule;
  }

  static void post(BoundsRule rule) {
    new Constraint("rule", new RulePropagator(rule)).post();
  }

  @Override
  public int getPropagationConditions(int index) {
    return IntEventType.boundAndInst();
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    boolean changed = true;
    while (changed) {
      changed = false;
      Interval[] bounds = narrowed();
      if (Arrays.stream(bounds).anyMatch(Interval::isEmpty)) {
        fails();
      }
      for (int index = 0; index < bounds.length; index++) {
        IntVar variable = rule.scope.get(index);
        changed |=
            variable.updateBounds((int) bounds[index].low(), (int) bounds[index].high(), this);
      }
    }
  }

  @Override
  public ESat isEntailed() {
    if (Arrays.stream(narrowed()).anyMatch(Interval::isEmpty)) {
      return ESat.FALSE;
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }

  private Interval[] narrowed() {
    Interval[] bounds = new Interval[vars.length];
    Arrays.setAll(bounds, index -> Interval.of(rule.scope.get(index)));
    rule.narrowing.accept(bounds);
    return bounds;
  }
}
