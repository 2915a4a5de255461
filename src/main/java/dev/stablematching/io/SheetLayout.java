package dev.stablematching.io;

/** How a sheet is laid out; see {@link MarketReader#withLayout}. */
public enum SheetLayout {
  /** Each person's wishes are in a row. */
  ROWS,
  /** Each person's wishes are in a column. */
  COLUMNS,
  /** A row holds one choice: who chooses, whom, and perhaps a rank or a score. */
  PAIRS,
  /** There are no names and no header: people are numbered by their position. */
  MATRIX,
  /** The sheet is no part of the market. */
  IGNORE
}
