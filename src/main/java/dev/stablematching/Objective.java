package dev.stablematching;

import dev.stablematching.internal.objective.Measure;

/**
 * A cost of a matching, lower being better. A first choice costs 1, a second 2, and being unmatched
 * nothing. A person with several places pays for each partner.
 */
public enum Objective {
  /** The left side's total cost. */
  LEFT,
  /** The right side's total cost. */
  RIGHT,
  /** The sum of the two totals. */
  EGALITARIAN,
  /** The worst rank that anybody has of a partner. */
  MIN_REGRET,
  /** The distance between the two totals. */
  SEX_EQUAL,
  /** The larger of the two totals. */
  BALANCED;

  Measure measure() {
    return Measure.valueOf(name());
  }
}
