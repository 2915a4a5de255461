package dev.stablematching.flatzinc;

import java.util.stream.LongStream;

/** The arithmetic that is not linear, as FlatZinc defines it. */
enum Operation {
  TIMES,
  DIV,
  MOD,
  POW;

  /**
   * Returns an interval that holds every result. For two numbers it is their result alone, or empty
   * where there is none, as after a division by zero.
   */
  Interval image(Interval left, Interval right) {
    return switch (this) {
      case TIMES -> left.times(right);
      case DIV -> quotients(left, right);
      case MOD -> remainders(left, right);
      case POW -> powers(left, right);
    };
  }

  private static Interval quotients(Interval dividends, Interval divisors) {
    return dividends
        .corners(divisors.intersect(Interval.atLeast(1)), Operation::quotient)
        .hull(dividends.corners(divisors.intersect(Interval.atMost(-1)), Operation::quotient));
  }

  private static long quotient(long dividend, long divisor) {
    return Interval.isInfinite(dividend) ? dividend * Long.signum(divisor) : dividend / divisor;
  }

  /** A remainder lies between 0 and its dividend, and is smaller than its divisor. */
  private static Interval remainders(Interval dividends, Interval divisors) {
    Interval quotients = quotients(dividends, divisors);
    if (quotients.isEmpty()) {
      return quotients;
    }
    Interval sizes = Interval.of(divisors.magnitude()).minus(Interval.of(1));
    return dividends
        .minus(divisors.times(quotients))
        .intersect(dividends.hull(Interval.of(0)))
        .intersect(sizes.hull(sizes.negated()));
  }

  /** The extremes are at the ends, with an exponent of either parity, or around 0. */
  private static Interval powers(Interval bases, Interval exponents) {
    Interval image = Interval.EMPTY;
    long[] notableExponents = notable(exponents);
    for (long base : notable(bases)) {
      for (long exponent : notableExponents) {
        image = image.hull(power(base, exponent));
      }
    }
    return image;
  }

  private static long[] notable(Interval values) {
    long low = values.low();
    long high = values.high();
    return LongStream.of(low, low + 1, -2, -1, 0, 1, high - 1, high)
        .filter(values::contains)
        .distinct()
        .toArray();
  }

  /** A negative exponent means {@code 1 div pow(base, -exponent)}. */
  private static Interval power(long base, long exponent) {
    if (Math.abs(base) == 1) {
      return Interval.of(exponent % 2 == 0 ? 1 : base);
    }
    if (exponent < 0) {
      return base == 0 ? Interval.EMPTY : Interval.of(0);
    }
    // After 62 factors only the sign can change.
    long factors = Math.min(exponent, 62 + exponent % 2);
    long result = 1;
    for (long factor = 0; factor < factors; factor++) {
      result = Interval.product(result, base);
    }
    return Interval.of(result);
  }
}
