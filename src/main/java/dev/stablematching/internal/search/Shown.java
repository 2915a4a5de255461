package dev.stablematching.internal.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a method has shown: perhaps a matching, as its contracts, and perhaps some bounds. */
public final class Shown {
  public static final Shown NOTHING = new Shown(null, List.of());

  public final int @Nullable [] matching;
  public final List<Bound> bounds;

  public Shown(int @Nullable [] matching, List<Bound> bounds) {
    this.matching = matching;
    this.bounds = bounds;
  }

  public static Shown matching(int[] matching) {
    return new Shown(matching, List.of());
  }
}
