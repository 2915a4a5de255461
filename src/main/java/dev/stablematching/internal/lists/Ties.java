package dev.stablematching.internal.lists;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Which entries of the lists are tied: the rank of each, from 0, by person over both sides. */
public final class Ties {
  public static final Ties NONE = new Ties(new int[0][]);

  /** Null for a strict list, and empty if all are strict. */
  private final int[] @Nullable [] ranks;

  private Ties(int[] @Nullable [] ranks) {
    this.ranks = ranks;
  }

  public static Ties of(Lists left, Lists right) {
    return left.hasTies() || right.hasTies() ? new Ties(left.then(right).ranks) : NONE;
  }

  int[] @Nullable [] rows(int from, int to) {
    return any() ? Arrays.copyOfRange(ranks, from, to) : new int[to - from][];
  }

  public boolean any() {
    return ranks.length > 0;
  }

  public int rankAt(int person, int position) {
    int[] row = any() ? ranks[person] : null;
    return row == null ? position : row[position];
  }
}
