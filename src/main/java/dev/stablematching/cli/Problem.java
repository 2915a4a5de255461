package dev.stablematching.cli;

import dev.stablematching.Market;
import dev.stablematching.Matching;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.io.MarketFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A market with its ties broken. */
final class Problem {
  final Market market;
  final Preferences preferences;

  /** Of the lottery; null if ties are broken as listed. */
  final @Nullable Long seed;

  private final MarketFile file;

  Problem(MarketFile file, @Nullable Long seed) {
    this.file = file;
    this.seed = seed;
    market = file.market();
    preferences = seed == null ? market.breakTiesAsListed() : market.breakTiesByLottery(seed);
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

  /** Returns where a person's strict list has somebody, or -1. */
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
    return List.of(
        "Ties were broken %s: counts and optima hold for this tie-break only."
            .formatted(seed == null ? "as listed" : "by lottery with seed " + seed));
  }
}
