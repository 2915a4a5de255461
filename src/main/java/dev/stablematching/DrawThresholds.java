package dev.stablematching;

/**
 * When {@link Backend#AUTO} makes the draws of {@link Lotteries} on the device: when both are
 * reached. {@link Thresholds#store(Device, DrawThresholds)} stores them.
 *
 * @param draws the number of draws asked for
 * @param listEntries the total length of both sides' lists
 */
public record DrawThresholds(long draws, long listEntries) {
  /** Refuses negative thresholds. */
  public DrawThresholds {
    if (draws < 0 || listEntries < 0) {
      throw new IllegalArgumentException(
          "a threshold is negative: use 0 for always, or Thresholds.NEVER");
    }
  }
}
