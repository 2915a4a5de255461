package dev.stablematching.internal.clauses;

/** How a spell of search ended. */
public enum Answer {
  /** Every variable has a value on the trail, and every theory is content. */
  FOUND,
  IMPOSSIBLE,
  UNKNOWN
}
