package dev.stablematching.internal.pruning;

import dev.stablematching.internal.lists.Blocking;

/**
 * The stability that is asked for.
 *
 * @param tied whether any list has a tie
 * @param allowance the most groups that may block
 */
public record Terms(Blocking blocking, boolean tied, int allowance) {
  /** On strict lists the three kinds of blocking are one. */
  public Terms {
    blocking = tied ? blocking : Blocking.WEAK;
  }

  public boolean isExact() {
    return allowance == 0;
  }
}
