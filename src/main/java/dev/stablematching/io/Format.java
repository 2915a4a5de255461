package dev.stablematching.io;

/** A way of writing a market down. */
public enum Format {
  /** Two maps from name to list, and perhaps {@code capacities}. */
  JSON,
  /** The same maps as {@link #JSON}. */
  YAML,
  /** Lines of {@code name: a, b, c}, with a blank line between the sides. */
  TEXT,
  /** The number of people on each side, then {@code id: choices} for one side and the other. */
  TEXTBOOK,
  /** The two sides' sizes, then {@code id choices}; the right side may have capacities. */
  GLASGOW,
  /**
   * CSV files or the tabs of a workbook, each of whichever of the following three kinds it proves
   * to be.
   */
  CSV,
  /** A sheet with a row for each person: the name, then the choices. */
  LISTS,
  /** A sheet with one side down and the other across, in which lower numbers are better. */
  RANKS,
  /** A sheet with one side down and the other across, in which higher numbers are better. */
  SCORES
}
