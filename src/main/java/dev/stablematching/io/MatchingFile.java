package dev.stablematching.io;

import dev.stablematching.Market;
import dev.stablematching.Matching;
import java.util.List;

/** An assignment as it was read. It may exceed capacities, or pair people who would refuse. */
public final class MatchingFile {
  private final int[] partners;
  private final List<String> warnings;

  MatchingFile(int[] partners, List<String> warnings) {
    this.partners = partners;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Returns the id of each left person's partner, or {@link Matching#UNMATCHED}, as {@link
   * Market#blockingPairs} takes them.
   */
  public int[] partners() {
    return partners.clone();
  }

  /** Returns what was ignored or assumed, a sentence each. Nothing has been printed. */
  public List<String> warnings() {
    return warnings;
  }
}
