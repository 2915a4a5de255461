package dev.stablematching.cli;

import dev.stablematching.Market;
import dev.stablematching.Matching;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.io.MarketFile;
import java.util.List;

/** A market, and the lists to solve: with its ties broken, or kept. */
final class Problem {
  final Market market;
  final Preferences preferences;
  final TieOptions.Treatment ties;
  final long seed;
  private final MarketFile file;

  Problem(MarketFile file, TieOptions.Treatment ties, long seed) {
    this.file = file;
    this.ties = ties;
    this.seed = seed;
    market = file.market();
    preferences =
        switch (ties) {
          case LISTED -> market.breakTiesAsListed();
          case LOTTERY -> market.breakTiesByLottery(seed);
          case WEAK, STRONG, SUPER -> market.preferences();
        };
  }

  /** Returns "stable", with the kind of stability where that matters. */
  String stable() {
    return switch (preferences.hasTies() ? ties : TieOptions.Treatment.LISTED) {
      case LISTED, LOTTERY -> "stable";
      case WEAK -> "weakly stable";
      case STRONG -> "strongly stable";
      case SUPER -> "super-stable";
    };
  }

  int size(Side side) {
    return preferences.size(side);
  }

  String name(Side side, int id) {
    return market.names(side).get(id);
  }

  /** Returns "the left side (students)". */
  String describe(Side side) {
    String label = file.label(side);
    String word = Spelling.of(side);
    return "the "
        + word
        + " side"
        + (label.isEmpty() || label.equals(word) ? "" : " (" + label + ")");
  }

  /** Returns where a person's list has somebody, or -1. */
  int position(Side side, int id, int other) {
    int[] list = preferences.list(side, id);
    for (int position = 0; position < list.length; position++) {
      if (list[position] == other) {
        return position;
      }
    }
    return -1;
  }

  /** Returns which choice a matched left person got, from 1, under the real ties. */
  int choice(Matching matching, int left) {
    return market.rankAt(Side.LEFT, left, matching.rankOf(left)) + 1;
  }

  /** Returns which choice a matched left person is for the partner. */
  int partnersChoice(Matching matching, int left) {
    return market.rankAt(Side.RIGHT, matching.partnerOf(left), matching.rankByPartner(left)) + 1;
  }

  /** Returns the sentence about ties that every result carries, if there were any. */
  List<String> tieNote() {
    if (!market.hasTies()) {
      return List.of();
    }
    if (ties.keeps()) {
      return List.of("Ties were kept: stable means %s, and a tie is one rank.".formatted(stable()));
    }
    String how = ties == TieOptions.Treatment.LISTED ? "as listed" : "by lottery with seed " + seed;
    return List.of(
        "Ties were broken %s: counts and optima hold for this tie-break only.".formatted(how)
            + " --ties weak may place more people.");
  }
}
