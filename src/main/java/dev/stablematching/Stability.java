package dev.stablematching;

import dev.stablematching.internal.lists.Blocking;

/**
 * Which pairs block a matching when the lists have ties. Somebody with a free place gains from any
 * acceptable partner, and somebody who is full compares with their worst. On strict lists the three
 * are the same.
 */
public enum Stability {
  /**
   * A pair blocks when both gain. Such a matching always exists, but they differ in size, and
   * finding the largest is NP-hard.
   */
  WEAK,
  /** A pair blocks when one gains and the other does not lose. There may be no such matching. */
  STRONG,
  /** A pair blocks when neither loses: the matching is stable however the ties are broken. */
  SUPER;

  Blocking blocking() {
    return Blocking.valueOf(name());
  }
}
