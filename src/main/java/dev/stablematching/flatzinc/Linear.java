package dev.stablematching.flatzinc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A constraint that a weighted sum lies in an interval, or outside it, just when a Boolean holds.
 */
final class Linear {
  private static final Interval ZERO = Interval.of(0);

  private final Map<IntVar, Long> terms = new LinkedHashMap<>();
  private final Interval target;
  private final boolean inside;
  private final BoolVar truth;

  /** Bounds the sum of the terms' absolute values. */
  private Interval size = ZERO;

  private Linear(Interval target, boolean inside, BoolVar truth) {
    this.target = target;
    this.inside = inside;
    this.truth = truth;
  }

  /** Returns null for a constraint of another form. */
  static @Nullable Linear of(Call call) {
    return switch (call.plainName()) {
      case "int_lin_eq", "bool_lin_eq" -> weighted(call, ZERO, true);
      case "int_lin_ne" -> weighted(call, ZERO, false);
      case "int_lin_le", "bool_lin_le" -> weighted(call, Interval.atMost(0), true);
      case "int_eq", "bool_eq", "bool2int" -> difference(call, ZERO, true);
      case "int_ne", "bool_not" -> difference(call, ZERO, false);
      case "int_le", "bool_le" -> difference(call, Interval.atMost(0), true);
      case "int_lt", "bool_lt" -> difference(call, Interval.atMost(-1), true);
      case "int_plus" ->
          new Linear(ZERO, true, call.truth())
              .add(1, call.variable(0), call.variable(1))
              .add(-1, call.variable(2));
      case "bool_clause" ->
          new Linear(Interval.atLeast(1L - call.variables(1).length), true, call.truth())
              .add(1, call.variables(0))
              .add(-1, call.variables(1));
      case "array_bool_or" -> atLeast(1, call);
      case "array_bool_and" -> atLeast(call.variables(0).length, call);
      default -> null;
    };
  }

  static Linear equation(int[] weights, IntVar[] variables, IntVar total) {
    return new Linear(ZERO, true, total.getModel().boolVar(true))
        .add(weights, variables)
        .add(-1, total);
  }

  /** Returns a new Boolean that says whether {@code start + length <= next}. */
  static BoolVar endsBy(IntVar start, IntVar length, IntVar next) {
    BoolVar holds = start.getModel().boolVar();
    new Linear(Interval.atMost(0), true, holds).add(1, start, length).add(-1, next).post();
    return holds;
  }

  private static Linear weighted(Call call, Interval target, boolean inside) {
    return new Linear(target, inside, call.truth())
        .add(call.integers(0), call.variables(1))
        .add(-1, call.variable(2));
  }

  private static Linear difference(Call call, Interval target, boolean inside) {
    return new Linear(target, inside, call.truth())
        .add(1, call.variable(0))
        .add(-1, call.variable(1));
  }

  private static Linear atLeast(int count, Call call) {
    return new Linear(Interval.atLeast(count), true, call.bool(1)).add(1, call.variables(0));
  }

  private Linear add(int[] weights, IntVar[] variables) {
    if (weights.length != variables.length) {
      throw new InputException("a sum needs one coefficient for each variable");
    }
    for (int index = 0; index < weights.length; index++) {
      add(weights[index], variables[index]);
    }
    return this;
  }

  private Linear add(long weight, IntVar... variables) {
    for (IntVar variable : variables) {
      terms.merge(variable, weight, Long::sum);
      long largest = Interval.product(Math.abs(weight), Interval.of(variable).magnitude());
      size = size.plus(Interval.of(largest));
    }
    return this;
  }

  /** Choco's sums can overflow, and fail on an empty array. */
  boolean fitsChoco() {
    return size.fitsChoco() && !terms.keySet().stream().allMatch(IntVar::isInstantiated);
  }

  /** Posts this with a propagator that counts in 64 bits. */
  void post() {
    if (size.high() > Interval.INFINITY / 2) {
      throw new InputException("the terms of this sum can pass 2^60: scale the model down");
    }
    RulePropagator.post(rule());
  }

  BoundsRule rule() {
    long[] weights = terms.values().stream().mapToLong(Long::longValue).toArray();
    List<IntVar> scope = new ArrayList<>(terms.keySet());
    scope.add(truth);
    return new BoundsRule(scope, bounds -> narrow(weights, bounds));
  }

  private void narrow(long[] weights, Interval[] bounds) {
    int count = weights.length;
    Interval[] products = new Interval[count];
    Arrays.setAll(products, index -> bounds[index].times(Interval.of(weights[index])));
    Interval[] sumFrom = new Interval[count + 1];
    sumFrom[count] = ZERO;
    for (int index = count - 1; index >= 0; index--) {
      sumFrom[index] = sumFrom[index + 1].plus(products[index]);
    }
    Interval ifTrue = inside ? sumFrom[0].intersect(target) : sumFrom[0].without(target);
    Interval ifFalse = inside ? sumFrom[0].without(target) : sumFrom[0].intersect(target);
    Interval holds =
        bounds[count].intersect(new Interval(ifFalse.isEmpty() ? 1 : 0, ifTrue.isEmpty() ? 0 : 1));
    bounds[count] = holds;
    if (holds.low() != holds.high()) {
      return;
    }
    Interval rest = holds.contains(1) ? ifTrue : ifFalse;
    for (int index = 0; index < count; index++) {
      if (weights[index] != 0) {
        bounds[index] =
            bounds[index].intersect(rest.minus(sumFrom[index + 1]).over(weights[index]));
      }
      rest = rest.minus(products[index]);
    }
  }
}
