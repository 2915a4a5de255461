package dev.stablematching.io;

import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import dev.stablematching.internal.market.Roster;
import java.util.List;
import java.util.Set;

/** Deals with the people whom a list leaves out: adds them if asked, and warns of the rest. */
final class Unlisted {
  private final Assembly market;
  private final List<String> warnings;

  /** The left side, and the group that ranks it; roommates are both. */
  private final Roster first;

  private final Roster last;

  Unlisted(Assembly market, List<String> warnings) {
    this.market = market;
    this.warnings = warnings;
    first = market.rosters.get(0);
    last = market.rosters.get(market.rosters.size() - 1);
  }

  /** Has some sides, and one that gave no choices, accept whom they do not list. */
  void accept(Set<Side> sides) {
    Layout layout = market.layout;
    if (!layout.kind().hasTwoSides()) {
      acceptAll(sides);
      return;
    }
    if (layout.is(MarketKind.COUPLES) && sides.contains(Side.LEFT)) {
      throw new IllegalArgumentException(
          "--unranked last makes no sense for the joint choices of a couples market; use --unranked last:right");
    }
    boolean rightTakesAll = layout.indifferentRight() || sides.contains(Side.RIGHT);
    if (sides.contains(Side.LEFT)) {
      first.acceptUnranked(
          market.rosters.get(1), rightTakesAll || layout.is(MarketKind.SUPERVISED));
    }
    if (rightTakesAll) {
      last.acceptUnranked(applicants(), false);
    }
    if (layout.indifferentRight()) {
      warnings.add(
          "only one side ranks, so the other is indifferent: it takes all who list it, as a tie");
    }
  }

  private void acceptAll(Set<Side> sides) {
    if (sides.size() == 1) {
      throw new IllegalArgumentException(
          "--unranked last:%s makes no sense for a %s market; use --unranked last"
              .formatted(Hints.word(sides.iterator().next()), market.layout.kind()));
    }
    List<Roster> rosters = market.rosters;
    for (int group = 0; group < rosters.size() && !sides.isEmpty(); group++) {
      rosters.get(group).acceptUnranked(rosters.get((group + 1) % rosters.size()), true);
    }
  }

  /** Returns the left side as it lists the people who rank it. */
  private Roster applicants() {
    return market.layout.is(MarketKind.SUPERVISED) ? first.through(market.supervisorOf) : first;
  }

  /** A supervisor may well rank all students, and in a cycle of three nobody returns a choice. */
  void warnOfUnreturned() {
    if (market.rosters.size() == 2) {
      int left = last.unreturned(first);
      warnOfUnreturned(left, last.entries() - (first.entries() - left));
    } else if (!market.layout.is(MarketKind.THREE_SIDED)) {
      int count = last.unreturned(applicants());
      if (count > 0) {
        warnings.add("choices that are not returned are ignored: " + count + " in all");
      }
    }
  }

  void warnOfUnreturned(int left, int right) {
    if (left + right > 0) {
      warnings.add(
          "choices that are not returned are ignored: %d on the left side and %d on the right"
              .formatted(left, right));
    }
  }
}
