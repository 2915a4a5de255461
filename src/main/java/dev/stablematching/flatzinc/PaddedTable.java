package dev.stablematching.flatzinc;

import java.util.Arrays;

/** One side's preference lists as FlatZinc has them: rows of equal width, padded with -1. */
final class PaddedTable {
  private static final int PADDING = -1;

  private final int[] entries;
  private final int rows;

  PaddedTable(String name, int[] entries, int rows) {
    if (rows <= 0 ? entries.length > 0 || rows < 0 : entries.length % rows != 0) {
      throw new InputException(
          "the %s table has %d entries, which do not make %d rows of equal width"
              .formatted(name, entries.length, rows));
    }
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

  boolean isSameAs(PaddedTable other) {
    return rows == other.rows && Arrays.equals(entries, other.entries);
  }
}
