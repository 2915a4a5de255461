package dev.stablematching.internal.backend;

/** The measures from which a lottery's draws go to the device. */
public record DrawLimits(long draws, long listEntries) {
  public static final DrawLimits NEVER = new DrawLimits(Limits.UNREACHED, Limits.UNREACHED);

  boolean areReached(long wanted, long entries) {
    return wanted >= draws && entries >= listEntries;
  }
}
