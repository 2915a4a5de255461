package dev.stablematching.internal.lists;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which entries of the lists are tied: the rank of each, from 0, by person over both sides. */
public final class Ties {
  public static final Ties NONE = new Ties(new int[0][]);

  /** Null for a strict list, and empty if all are strict. */
  private final int[] @Nullable [] ranks;

  private Ties(int[] @Nullable [] ranks) {
    this.ranks = ranks;
  }

  /** Returns these ties with those of one side replaced, having checked them against the lists. */
  public Ties with(Tables tables, boolean ofLeft, int[] @Nullable [] given) {
    People people = tables.people;
    int size = ofLeft ? people.left : people.right();
    if (given.length != size) {
      throw new IllegalArgumentException(
          "there are %d rows of ranks for %d people: pass one for each, or null in its place"
              .formatted(given.length, size));
    }
    int[] @Nullable [] all = Arrays.copyOf(ranks, people.count);
    for (int id = 0; id < size; id++) {
      int person = ofLeft ? id : people.left + id;
      int[] row = given[id];
      all[person] = row != null && hasTie(id, row, tables.length(person)) ? row.clone() : null;
    }
    return Arrays.stream(all).anyMatch(Objects::nonNull) ? new Ties(all) : NONE;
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

  public boolean any() {
    return ranks.length > 0;
  }

  public int rankAt(int person, int position) {
    int[] row = any() ? ranks[person] : null;
    return row == null ? position : row[position];
  }
}
