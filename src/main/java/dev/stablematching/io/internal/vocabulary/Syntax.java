package dev.stablematching.io.internal.vocabulary;

/** How a market is written down, as in the public Format. */
public enum Syntax {
  JSON,
  YAML,
  TEXT,
  TEXTBOOK,
  GLASGOW,
  CSV,
  LISTS,
  RANKS,
  SCORES;

  public boolean isSheet() {
    return compareTo(CSV) >= 0;
  }

  public boolean hasNumbers() {
    return this == RANKS || this == SCORES;
  }
}
