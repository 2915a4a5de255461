package dev.stablematching.internal.market;

/**
 * What is forgiven in the names of a {@link MarketDraft}.
 *
 * @param typed whether people typed them, so that stray spaces and letter case mean nothing
 * @param dropsUnknown whether a name that nobody bears is left out, instead of being a fault
 * @param keepsLast whether a person's later answer replaces the earlier, instead of being a fault
 */
public record Leniency(boolean typed, boolean dropsUnknown, boolean keepsLast) {
  /** For names that a program gives. */
  public static final Leniency NONE = new Leniency(false, false, false);
}
