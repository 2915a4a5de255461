package dev.stablematching.internal.objective;

import dev.stablematching.internal.lists.Placements;
import java.util.Locale;

/** What a matching is judged by, lower being better. */
public enum Measure {
  LEFT,
  RIGHT,
  EGALITARIAN,
  MIN_REGRET,
  SEX_EQUAL,
  BALANCED;

  /** Returns the value, given each side's total and the worst rank of anybody. */
  public long of(long left, long right, long worst) {
    return switch (this) {
      case LEFT -> left;
      case RIGHT -> right;
      case EGALITARIAN -> left + right;
      case MIN_REGRET -> worst;
      case SEX_EQUAL -> Math.abs(left - right);
      case BALANCED -> Math.max(left, right);
    };
  }

  public long of(Placements matching) {
    long[] totals = matching.totals();
    return of(totals[0], totals[1], totals[2]);
  }

  public boolean isSide() {
    return this == LEFT || this == RIGHT;
  }

  /** Returns whether each pair adds a fixed amount. */
  public boolean isSum() {
    return this == LEFT || this == RIGHT || this == EGALITARIAN;
  }

  /**
   * Returns the bounds on this measure that the rotations give, of which none may be decided yet.
   */
  public Cost over(Ledger ledger) {
    return switch (this) {
      case LEFT -> new MonotoneSum(ledger, 1, 0);
      case RIGHT -> ledger.hasPrices() ? new Egalitarian(ledger, 0) : new MonotoneSum(ledger, 0, 1);
      case EGALITARIAN -> new Egalitarian(ledger);
      case MIN_REGRET -> new Regret(ledger);
      case SEX_EQUAL -> new SexEqual(ledger);
      case BALANCED -> new Balanced(ledger);
    };
  }

  /** Returns the name for variables and messages. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
