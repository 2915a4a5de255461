package dev.stablematching.internal.clauses;

import dev.stablematching.internal.IntList;

/**
 * A family of constraints over literals. It reads the trail at its own pace, and gives the reason
 * for a deduction only when asked.
 */
public abstract class Theory {
  protected final Trail trail;

  /** The number of literals on the trail that this theory has seen. */
  protected int seen;

  final byte number;

  /** Joins the trail, after the theories that are cheaper to run. */
  protected Theory(Trail trail) {
    this.trail = trail;
    number = trail.join(this);
  }

  /** Makes deductions, and returns false if one has failed. */
  protected abstract boolean propagate();

  /**
   * Adds true literals that together imply one that this theory deduced.
   *
   * @param hint as it was given to {@link Trail#imply}
   * @param before the size that the trail had then
   */
  protected abstract void explain(int literal, int hint, int before, IntList causes);

  /** Takes back a literal that it has seen, which has just lost its value. */
  protected void forget(int literal) {}
}
