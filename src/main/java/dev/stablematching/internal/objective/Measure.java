package dev.stablematching.internal.objective;

import dev.stablematching.internal.rotation.ClosedSets;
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

  public boolean isSide() {
    return this == LEFT || this == RIGHT;
  }

  /** Returns whether each pair adds a fixed amount. */
  public boolean isSum() {
    return this == LEFT || this == RIGHT || this == EGALITARIAN;
  }

  /** Returns the bounds on this measure that the rotations give. */
  public Cost over(ClosedSets sets) {
    return switch (this) {
      case LEFT -> new MonotoneSum(sets, 1, 0);
      case RIGHT -> new MonotoneSum(sets, 0, 1);
      case EGALITARIAN -> new Egalitarian(sets);
      case MIN_REGRET -> new Regret(sets);
      case SEX_EQUAL -> new SexEqual(sets);
      case BALANCED -> new Balanced(sets);
    };
  }

  /** Returns the name for variables and messages. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
