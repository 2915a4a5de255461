package dev.stablematching.internal.search;

/** A matching that keeps the rules, as its contracts, with its score. See {@link Criteria}. */
public final class Scored {
  public final int[] matching;
  public final long[] score;

  public Scored(int[] matching, long[] score) {
    this.matching = matching;
    this.score = score;
  }
}
