package dev.stablematching.io.internal.vocabulary;

/** What a column holds: the constants of the public ColumnRole, which cannot grow, and any more. */
public enum Role {
  NAME,
  CHOICE,
  RANK,
  SCORE,
  CAPACITY,
  MINIMUM,
  SIDE,
  SUPERVISOR,
  MEMBER,
  IGNORE;

  public boolean isOrder() {
    return this == RANK || this == SCORE;
  }
}
