package dev.stablematching.internal.market;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One side of a market, its choices resolved to ids. */
public final class Roster {
  public final List<String> names;
  public final int[][] lists;

  /** The rank of each entry, tied entries sharing one; null for a list with no tie. */
  public final int[] @Nullable [] ranks;

  Roster(List<String> names) {
    this.names = names;
    lists = new int[names.size()][];
    ranks = new int[names.size()][];
  }
}
