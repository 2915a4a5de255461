package dev.stablematching.io.internal.market;

import dev.stablematching.Market;
import dev.stablematching.MarketKind;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.internal.market.Roster;
import dev.stablematching.io.internal.formats.Outline;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Deals with the people whom a list leaves out: adds them if asked, and warns of the rest. */
public final class UnlistedPeople {
  private final Outline outline;
  private final List<Roster> rosters;
  private final int[] supervisorOf;
  private final List<String> warnings;

  /** The left side, and the group that ranks it; roommates are both. */
  private final Roster first;

  private final Roster last;

  public UnlistedPeople(
      Outline outline, List<Roster> rosters, int[] supervisorOf, List<String> warnings) {
    this.outline = outline;
    this.rosters = rosters;
    this.supervisorOf = supervisorOf;
    this.warnings = warnings;
    first = rosters.get(0);
    last = rosters.get(rosters.size() - 1);
  }

  /** Has some sides, and one that gave no choices, accept whom they do not list. */
  public void accept(Set<Side> sides) {

    if (!outline.kind.hasTwoSides()) {
      acceptAll(sides);
      return;
    }
    if (outline.is(MarketKind.COUPLES) && sides.contains(Side.LEFT)) {
      throw new IllegalArgumentException(
          "--unranked last makes no sense for the joint choices of a couples market; use --unranked last:right");
    }
    boolean rightTakesAll = outline.indifferentRight || sides.contains(Side.RIGHT);
    if (sides.contains(Side.LEFT)) {
      first.acceptUnranked(rosters.get(1), rightTakesAll || outline.is(MarketKind.SUPERVISED));
    }
    if (rightTakesAll) {
      last.acceptUnranked(applicants(), false);
    }
    if (sides.contains(Side.LEFT)) {
      last.rankUnansweredLast(first);
    }
    if (sides.contains(Side.RIGHT) && rosters.size() == 2) {
      first.rankUnansweredLast(last);
    }
    if (outline.indifferentRight) {
      warnings.add(
          "only one side ranks, so the other is indifferent: it takes all who list it, as a tie");
    }
  }

  private void acceptAll(Set<Side> sides) {
    if (sides.size() == 1) {
      throw new IllegalArgumentException(
          "--unranked last:%s makes no sense for a %s market; use --unranked last"
              .formatted(Words.spell(sides.iterator().next()), outline.kind));
    }

    for (int group = 0; group < rosters.size() && !sides.isEmpty(); group++) {
      Roster next = rosters.get((group + 1) % rosters.size());
      rosters.get(group).acceptUnranked(next, true);
      rosters.get(group).rankUnansweredLast(next);
    }
  }

  /** Returns the left side as it lists the people who rank it. */
  private Roster applicants() {
    return outline.is(MarketKind.SUPERVISED) ? first.through(supervisorOf) : first;
  }

  /** A supervisor may well rank all students, and in a cycle of three nobody returns a choice. */
  public void warnOfUnreturned(@Nullable Market twoSided) {
    if (outline.is(MarketKind.THREE_SIDED)) {
      return;
    }
    Preferences lists =
        twoSided != null ? twoSided.preferences() : Preferences.of(applicants().lists, last.lists);
    int left = lists.unreturned(Side.LEFT);
    int right = rosters.size() == 2 ? lists.unreturned(Side.RIGHT) : 0;
    if (left + right > 0) {
      warnings.add(
          "choices that are not returned are ignored: "
              + left
              + (rosters.size() == 2
                  ? " on the left side and " + right + " on the right"
                  : " in all"));
    }
  }
}
