package dev.stablematching.flatzinc;

import java.util.List;
import java.util.function.Predicate;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.constraints.extension.TuplesFactory;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The constraint {@code left operation right = result}. Choco's own overflow, divide in floats,
 * refuse a divisor of 0, and list every triple of a power.
 */
record Formula(IntVar left, Operation operation, IntVar right, IntVar result) {
  /** A float holds every integer up to here. */
  private static final long CHOCO_PRODUCT_LIMIT = 1 << 24;

  /** Returns null for a constraint of another form. */
  static @Nullable Formula of(Call call) {
    Operation operation =
        switch (call.name()) {
          case "int_times" -> Operation.TIMES;
          case "int_div" -> Operation.DIV;
          case "int_mod" -> Operation.MOD;
          case "int_pow", "int_pow_fixed" -> Operation.POW;
          default -> null;
        };
    if (operation == null) {
      return null;
    }
    IntVar left = call.variable(0);
    return operation == Operation.TIMES && left.equals(call.variable(1))
        ? new Formula(left, Operation.POW, call.model().intVar(2), call.variable(2))
        : new Formula(left, operation, call.variable(1), call.variable(2));
  }

  boolean fitsChoco() {
    return operation == Operation.TIMES
        && Interval.of(left).times(Interval.of(right)).hull(Interval.of(result)).magnitude()
            <= CHOCO_PRODUCT_LIMIT;
  }

  /** Small domains get a table, which also removes inner values. */
  void post() {
    IntVar[] scope = {left, right, result};
    if (Interval.isWide(scope) || !TuplesFactory.canBeTupled(scope)) {
      RulePropagator.post(rule());
      return;
    }
    Tuples rows = new Tuples(true);
    for (int first : left.stream().toArray()) {
      for (int second : right.stream().toArray()) {
        Interval value =
            operation.image(Interval.of(first), Interval.of(second)).intersect(Interval.of(result));
        if (!value.isEmpty() && result.contains((int) value.low())) {
          rows.add(first, second, (int) value.low());
        }
      }
    }
    result.getModel().table(scope, rows).post();
  }

  BoundsRule rule() {
    return new BoundsRule(List.of(left, right, result), this::narrow);
  }

  private void narrow(Interval[] bounds) {
    bounds[2] = bounds[2].intersect(operation.image(bounds[0], bounds[1]));
    if (!bounds[2].isEmpty()) {
      bounds[0] = trimmed(bounds[0], part -> reaches(part, bounds[1], bounds[2]));
      bounds[1] = trimmed(bounds[1], part -> reaches(bounds[0], part, bounds[2]));
    }
  }

  private boolean reaches(Interval lefts, Interval rights, Interval results) {
    return !operation.image(lefts, rights).intersect(results).isEmpty();
  }

  /** Cuts impossible parts off both ends by bisection, so that no operation needs an inverse. */
  private static Interval trimmed(Interval values, Predicate<Interval> isPossible) {
    Interval rest = trimmedBelow(values, isPossible).negated();
    return trimmedBelow(rest, part -> isPossible.test(part.negated())).negated();
  }

  private static Interval trimmedBelow(Interval values, Predicate<Interval> isPossible) {
    long low = values.low();
    long high = isPossible.test(Interval.of(low)) ? low : values.high();
    while (low < high) {
      long middle = low + (high - low) / 2;
      if (isPossible.test(new Interval(low, middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return new Interval(low, values.high());
  }
}
