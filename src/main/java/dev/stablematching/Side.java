package dev.stablematching;

/** One of the two sides of a market. */
public enum Side {
  /** The men, residents or students: each has at most one partner. */
  LEFT,
  /** The women, hospitals or projects: the side that may have capacities. */
  RIGHT;

  /** Returns the opposite side. */
  public Side other() {
    return this == LEFT ? RIGHT : LEFT;
  }
}
