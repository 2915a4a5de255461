package dev.stablematching.io.internal.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as the page writes them, in any locale. */
final class Numerals {
  private static final int SCORE_DIGITS = 6;

  private Numerals() {}

  /** An expected number has one decimal. */
  static String of(double number) {
    return String.format(Locale.ROOT, number == Math.rint(number) ? "%,.0f" : "%,.1f", number);
  }

  static String of(long number, String one, String many) {
    return of((double) number) + " " + (number == 1 ? one : many);
  }

  /** Never rounds to none or to all. */
  static String percent(double share) {
    long tenths = Math.round(1000 * share);
    if ((tenths == 0 && share > 0) || (tenths == 1000 && share < 1 - 1e-12)) {
      return tenths == 0 ? "<0.1%" : ">99.9%";
    }
    return tenths / 10 + (tenths % 10 == 0 ? "%" : "." + tenths % 10 + "%");
  }

  static String score(double score) {
    BigDecimal exact = BigDecimal.valueOf(score);
    BigDecimal rounded =
        Math.abs(score) < 1
            ? exact.round(new MathContext(SCORE_DIGITS))
            : exact.setScale(SCORE_DIGITS, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }
}
