package dev.stablematching.flatzinc;

import java.util.Arrays;
import java.util.function.LongBinaryOperator;
import org.chocosolver.solver.variables.IntVar;

/**
 * The integers from {@code low} to {@code high}, either of which may be infinite. Arithmetic never
 * overflows: a result too large to hold is widened, so it still contains the true one.
 */
record Interval(long low, long high) {
  static final long INFINITY = 1L << 61;
  static final Interval ALL = new Interval(-INFINITY, INFINITY);
  static final Interval EMPTY = new Interval(1, 0);

  /** Within this, Choco can add or subtract any two numbers. It is also its widest domain. */
  static final Interval CHOCO = new Interval(1 - (1 << 30), (1 << 30) - 1);

  Interval {
    low = Math.max(-INFINITY, Math.min(low, INFINITY - 1));
    high = Math.min(INFINITY, Math.max(high, 1 - INFINITY));
  }

  static Interval of(long value) {
    return new Interval(value, value);
  }

  static Interval of(IntVar variable) {
    return new Interval(variable.getLB(), variable.getUB());
  }

  static Interval atLeast(long low) {
    return new Interval(low, INFINITY);
  }

  static Interval atMost(long high) {
    return new Interval(-INFINITY, high);
  }

  static boolean isInfinite(long end) {
    return Math.abs(end) >= INFINITY;
  }

  /** Returns whether it would be costly to keep something for every value from least to most. */
  static boolean isWide(IntVar... variables) {
    Interval span = Arrays.stream(variables).map(Interval::of).reduce(EMPTY, Interval::hull);
    return span.high - span.low > 1 << 16;
  }

  static long product(long first, long second) {
    return Math.abs((double) first * second) > 2.0 * INFINITY
        ? INFINITY * Long.signum(first) * Long.signum(second)
        : Math.max(-INFINITY, Math.min(first * second, INFINITY));
  }

  boolean isEmpty() {
    return low > high;
  }

  boolean contains(long value) {
    return low <= value && value <= high;
  }

  boolean fitsChoco() {
    return magnitude() <= CHOCO.high;
  }

  int infiniteEnds() {
    return (isInfinite(low) ? 1 : 0) + (isInfinite(high) ? 1 : 0);
  }

  /** Returns the largest absolute value. */
  long magnitude() {
    return Math.max(-low, high);
  }

  Interval intersect(Interval other) {
    return new Interval(Math.max(low, other.low), Math.min(high, other.high));
  }

  /** Returns the least interval that contains both. */
  Interval hull(Interval other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Returns the least interval that contains what the other does not. */
  Interval without(Interval other) {
    return new Interval(
        other.contains(low) ? other.high + 1 : low, other.contains(high) ? other.low - 1 : high);
  }

  Interval negated() {
    return new Interval(-high, -low);
  }

  Interval plus(Interval other) {
    return new Interval(
        isInfinite(low) || isInfinite(other.low) ? -INFINITY : low + other.low,
        isInfinite(high) || isInfinite(other.high) ? INFINITY : high + other.high);
  }

  Interval minus(Interval other) {
    return plus(other.negated());
  }

  Interval times(Interval other) {
    return corners(other, Interval::product);
  }

  /** Returns the image of a function whose extremes lie at the ends of its two arguments. */
  Interval corners(Interval other, LongBinaryOperator function) {
    if (isEmpty() || other.isEmpty()) {
      return EMPTY;
    }
    return of(function.applyAsLong(low, other.low))
        .hull(of(function.applyAsLong(low, other.high)))
        .hull(of(function.applyAsLong(high, other.low)))
        .hull(of(function.applyAsLong(high, other.high)));
  }

  /** Returns the integers that a factor other than 0 takes into this interval. */
  Interval over(long factor) {
    if (factor < 0) {
      return negated().over(-factor);
    }
    return new Interval(
        isInfinite(low) ? low : -Math.floorDiv(-low, factor),
        isInfinite(high) ? high : Math.floorDiv(high, factor));
  }
}
