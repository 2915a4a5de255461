package dev.stablematching.internal.backend;

/** The measures from which work goes to the device; the public thresholds say what each is. */
public record Limits(long listEntries, long freePeople, long modifiedVariables, long domainSize) {
  static final long UNREACHED = Long.MAX_VALUE;
  static final Limits ALWAYS = new Limits(0, 0, 0, 0);
  static final Limits NEVER = new Limits(UNREACHED, UNREACHED, UNREACHED, UNREACHED);
}
