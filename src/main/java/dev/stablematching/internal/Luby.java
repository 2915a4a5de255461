package dev.stablematching.internal;

/** The lengths 1, 1, 2, 1, 1, 2, 4, …, which suit attempts whose best length is unknown. */
public final class Luby {
  private Luby() {}

  /** Returns a term, counted from 1. */
  public static long term(long number) {
    long rest = number;
    while (Long.bitCount(rest + 1) != 1) {
      rest -= Long.highestOneBit(rest) - 1;
    }
    return (rest + 1) / 2;
  }
}
