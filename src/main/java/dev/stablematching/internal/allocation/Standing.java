package dev.stablematching.internal.allocation;

import org.jspecify.annotations.Nullable;

/** How far a search for the best matching has come. */
public final class Standing {
  /** The best so far, if any, as its contracts. */
  public final int @Nullable [] matching;

  /** No matching is larger; -1 if there is none at all. */
  public final int bound;

  /** The number of leading aims, the size being the first, for which nothing is better. */
  public final int proved;

  public Standing(int @Nullable [] matching, int bound, int proved) {
    this.matching = matching;
    this.bound = bound;
    this.proved = proved;
  }

  /** Returns this with one more aim in front. */
  Standing after(boolean isProved) {
    return new Standing(matching, bound, isProved ? proved + 1 : 0);
  }

  public boolean isImpossible() {
    return bound < 0;
  }
}
