package dev.stablematching.io;

import dev.stablematching.ContractMarket;
import dev.stablematching.Market;
import dev.stablematching.Matching;
import dev.stablematching.Pair;
import java.util.Arrays;
import java.util.List;

/** An assignment as it was read. It may exceed capacities, or pair people who would refuse. */
public final class MatchingFile {
  private final int leftSize;
  private final List<Pair> pairs;
  private final List<String> warnings;

  MatchingFile(int leftSize, List<Pair> pairs, List<String> warnings) {
    this.leftSize = leftSize;
    this.pairs = pairs;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Returns the id of each left person's partner, or {@link Matching#UNMATCHED}, as {@link
   * Market#blockingPairs} takes them.
   *
   * @throws IllegalStateException if somebody has several; see {@link #pairs}
   */
  public int[] partners() {
    int[] partners = new int[leftSize];
    Arrays.fill(partners, Matching.UNMATCHED);
    for (Pair pair : pairs) {
      if (partners[pair.left()] != Matching.UNMATCHED) {
        throw new IllegalStateException(
            "left person " + pair.left() + " has several partners: call pairs()");
      }
      partners[pair.left()] = pair.right();
    }
    return partners;
  }

  /** Returns the pairs, as {@link ContractMarket#faults} takes them. */
  public List<Pair> pairs() {
    return pairs;
  }

  /** Returns what was ignored or assumed, a sentence each. Nothing has been printed. */
  public List<String> warnings() {
    return warnings;
  }
}
