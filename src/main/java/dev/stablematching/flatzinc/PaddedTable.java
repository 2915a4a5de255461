package dev.stablematching.flatzinc;

import java.util.Arrays;

/** One side's preference lists as FlatZinc has them: rows of equal width, padded with -1. */
final class PaddedTable {
  private static final int PADDING = -1;

  private final int[] entries;

  /** The rank of each entry, in which only the order counts; empty for strict lists. */
  private final int[] ties;

  private final int rows;

  PaddedTable(String name, int[] entries, int[] ties, int rows) {
    if (rows <= 0 ? entries.length > 0 || rows < 0 : entries.length % rows != 0) {
      throw new InputException(
          "the %s table has %d entries, which do not make %d rows of equal width"
              .formatted(name, entries.length, rows));
    }
    if (ties.length > 0 && ties.length != entries.length) {
      throw new InputException(
          "the %s table has %d entries but %d ranks".formatted(name, entries.length, ties.length));
    }
    this.ties = ties;
    this.entries = entries;
    this.rows = rows;
  }

  int[][] lists() {
    int[][] lists = new int[rows][];
    for (int row = 0; row < rows; row++) {
      int width = entries.length / rows;
      int start = row * width;
      int end = start + width;
      while (end > start && entries[end - 1] == PADDING) {
        end--;
      }
      lists[row] = Arrays.copyOfRange(entries, start, end);
    }
    return lists;
  }

  boolean hasTies() {
    return ties.length > 0;
  }

  /** Returns the ranks as the library takes them: from 0, with no gaps. */
  int[][] ranks() {
    int[][] ranks = lists();
    for (int row = 0; row < rows; row++) {
      int start = row * (entries.length / rows);
      for (int position = 0, rank = -1; position < ranks[row].length; position++) {
        boolean tied =
            hasTies() && position > 0 && ties[start + position] == ties[start + position - 1];
        rank += tied ? 0 : 1;
        ranks[row][position] = rank;
      }
    }
    return ranks;
  }

  boolean isSameAs(PaddedTable other) {
    return rows == other.rows
        && Arrays.equals(entries, other.entries)
        && Arrays.equals(ties, other.ties);
  }
}
