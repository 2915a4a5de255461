package dev.stablematching.flatzinc;

import java.util.LinkedHashMap;
import java.util.Map;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The integers declared without bounds. Choco must search each in some range, and a search of those
 * ranges proves nothing unless no solution that matters lies outside them.
 */
final class UnboundedIntegers {
  /** How far a search goes where nothing bounds it. Choco's globals are made for this. */
  private static final int REACH = IntVar.MAX_INT_BOUND;

  private final Map<IntVar, Interval> searched = new LinkedHashMap<>();
  private final Inference inference = new Inference();
  private boolean isInfeasible;

  IntVar declare(Model model, String name) {
    IntVar variable =
        model.intVar(name, (int) Interval.CHOCO.low(), (int) Interval.CHOCO.high(), true);
    searched.put(variable, Interval.CHOCO);
    inference.addUnbounded(variable);
    return variable;
  }

  boolean exist() {
    return !searched.isEmpty();
  }

  void learnFrom(Call call) {
    ImpliedBounds.of(call).forEach(inference::add);
  }

  /** After the last constraint, gives each its range. Returns false if there is none to search. */
  boolean chooseRanges() {
    isInfeasible = !inference.deduce();
    searched.replaceAll((variable, widest) -> range(inference.bounds(variable)));
    if (isInfeasible || searched.values().stream().anyMatch(Interval::isEmpty)) {
      return false;
    }
    try {
      for (Map.Entry<IntVar, Interval> each : searched.entrySet()) {
        Interval range = each.getValue();
        each.getKey().updateBounds((int) range.low(), (int) range.high(), Cause.Null);
      }
    } catch (ContradictionException impossible) {
      throw new IllegalStateException("a range lies outside the widest", impossible);
    }
    return true;
  }

  private static Interval range(Interval bounds) {
    long low =
        Interval.isInfinite(bounds.low()) ? Math.min(0, bounds.high()) - REACH : bounds.low();
    long high =
        Interval.isInfinite(bounds.high()) ? Math.max(0, bounds.low()) + REACH : bounds.high();
    return new Interval(low, high).intersect(Interval.CHOCO);
  }

  /** From now on only the solutions with the objective in this interval matter. */
  void require(IntVar objective, Interval better) {
    isInfeasible = isInfeasible || !inference.assume(objective, better);
  }

  /** Returns what the search may have missed, for the user, or null if it has missed nothing. */
  @Nullable String doubt() {
    for (Map.Entry<IntVar, Interval> each : searched.entrySet()) {
      IntVar variable = each.getKey();
      Interval range = each.getValue();
      if (!isInfeasible
          && !(inference.refutes(variable, Interval.atMost(range.low() - 1))
              && inference.refutes(variable, Interval.atLeast(range.high() + 1)))) {
        return range.isEmpty()
            ? "%s would lie beyond %d..%d: scale the model down"
                .formatted(variable.getName(), Interval.CHOCO.low(), Interval.CHOCO.high())
            : "%s may be unbounded, and was searched in %d..%d only: give it bounds"
                .formatted(variable.getName(), range.low(), range.high());
      }
    }
    return null;
  }
}
