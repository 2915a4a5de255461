package dev.stablematching.internal.allocation;

import org.jspecify.annotations.Nullable;

/** How far a search for the best matching has come. */
public final class Standing {
  /** Nothing is stable and keeps the rules. */
  public static final Standing IMPOSSIBLE = new Standing(null, -1, 0);

  /** The best so far, if any, in the terms of the search that found it. */
  public final int @Nullable [] matching;

  /** No matching is larger. */
  public final int bound;

  /** The number of leading aims, the size being the first, for which nothing is better. */
  public final int proved;

  public Standing(int @Nullable [] matching, int bound, int proved) {
    this.matching = matching;
    this.bound = bound;
    this.proved = proved;
  }

  public boolean isImpossible() {
    return bound < 0;
  }
}
