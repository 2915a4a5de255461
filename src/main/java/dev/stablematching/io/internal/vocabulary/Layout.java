package dev.stablematching.io.internal.vocabulary;

/** How a sheet was said to be laid out, as in the public SheetLayout. */
public enum Layout {
  ROWS,
  COLUMNS,
  PAIRS,
  MATRIX,
  IGNORE
}
