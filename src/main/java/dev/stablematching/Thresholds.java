package dev.stablematching;

import dev.stablematching.internal.backend.DrawLimits;
import dev.stablematching.internal.backend.Limits;
import dev.stablematching.internal.backend.ThresholdFile;
import java.io.IOException;
import java.nio.file.Path;

/**
 * When {@link Backend#AUTO} uses the device. The {@code calibrate} command measures and stores
 * them; {@link Options#withThresholds} gives them directly.
 *
 * <p>A propagation runs on the device when the total domain size reaches its threshold, and either
 * the free people or the modified variables reach theirs.
 *
 * @param listEntries the total length of the lists from which the opening proposals, made when the
 *     constraint is built, run on the device
 * @param freePeople the number of proposers who have lost their first choice
 * @param modifiedVariables the number of variables changed since the last propagation
 * @param domainSize the sum of the domain sizes after the last propagation
 */
public record Thresholds(
    long listEntries, long freePeople, long modifiedVariables, long domainSize) {
  /** A threshold that is never reached. */
  public static final long NEVER = Long.MAX_VALUE;

  /** Refuses negative thresholds. */
  public Thresholds {
    if (listEntries < 0 || freePeople < 0 || modifiedVariables < 0 || domainSize < 0) {
      throw new IllegalArgumentException(
          "a threshold is negative: use 0 for always, or Thresholds.NEVER");
    }
  }

  /**
   * Stores these thresholds for a device of this machine, where {@link Backend#AUTO} finds them. It
   * then makes no draw of {@link Lotteries} on that device.
   *
   * @return the file, which is written atomically
   */
  public Path store(Device device) throws IOException {
    return store(device, new DrawThresholds(NEVER, NEVER));
  }

  /** Stores them together with those for the draws of {@link Lotteries}. */
  public Path store(Device device, DrawThresholds forDraws) throws IOException {
    Path file = ThresholdFile.location();
    DrawLimits draws = new DrawLimits(forDraws.draws(), forDraws.listEntries());
    ThresholdFile.write(
        file, device.number(), new ThresholdFile.Entry(device.name(), limits(), draws));
    return file;
  }

  Limits limits() {
    return new Limits(listEntries, freePeople, modifiedVariables, domainSize);
  }
}
