package dev.stablematching;

import org.jspecify.annotations.Nullable;

/** Which entries of one side's lists are tied. */
final class Ties {
  static final Ties NONE = new Ties(new int[0][]);

  /** The rank of each entry; null for a strict list, and empty if all are strict. */
  private final int[] @Nullable [] ranks;

  private Ties(int[] @Nullable [] ranks) {
    this.ranks = ranks;
  }

  static Ties of(Preferences lists, Side side, int[] @Nullable [] given) {
    if (given.length != lists.size(side)) {
      throw new IllegalArgumentException(
          "there are %d rows of ranks for %d people: pass one for each, or null in its place"
              .formatted(given.length, lists.size(side)));
    }
    int[][] ranks = new int[given.length][];
    boolean any = false;
    for (int id = 0; id < given.length; id++) {
      int[] row = given[id];
      if (row != null && hasTie(id, row, lists.list(side, id).length)) {
        ranks[id] = row.clone();
        any = true;
      }
    }
    return any ? new Ties(ranks) : NONE;
  }

  private static boolean hasTie(int id, int[] row, int length) {
    if (row.length != length) {
      throw new IllegalArgumentException(
          "ranks[%d] has %d ranks for a list of %d".formatted(id, row.length, length));
    }
    int rank = -1;
    for (int position = 0; position < length; position++) {
      if (row[position] != rank + 1 && (row[position] != rank || position == 0)) {
        throw new IllegalArgumentException(
            "ranks[%d][%d] is %d: start at 0, and then repeat a rank or add 1"
                .formatted(id, position, row[position]));
      }
      rank = row[position];
    }
    return rank < length - 1;
  }

  boolean any() {
    return ranks.length > 0;
  }

  int rankAt(int id, int position) {
    int[] row = any() ? ranks[id] : null;
    return row == null ? position : row[position];
  }
}
