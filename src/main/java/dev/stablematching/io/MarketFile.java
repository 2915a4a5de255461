package dev.stablematching.io;

import dev.stablematching.ContractMarket;
import dev.stablematching.Market;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.Place;
import dev.stablematching.internal.market.Roster;
import dev.stablematching.internal.market.SideDraft;
import java.util.List;
import java.util.Set;

/** A market as it was read, with what the reader has to say about it. */
public final class MarketFile {
  private final Market market;
  private final ContractMarket contractMarket;
  private final String leftLabel;
  private final String rightLabel;
  private final int[] minimums;
  private final boolean indifferentRight;
  private final List<String> reading;
  private final List<String> warnings;

  MarketFile(Draft draft, Layout layout, Place whole, Set<Side> unrankedLast) {
    if (draft.first.names().isEmpty() || draft.second.names().isEmpty()) {
      throw whole.fault("a side has nobody on it; a market needs at least one person on each");
    }
    boolean swapped = layout.reversed();
    SideDraft rightSide = swapped ? draft.first : draft.second;
    Roster left = draft.resolve(swapped ? draft.second : draft.first);
    Roster right = draft.resolve(rightSide);
    int[] capacities = draft.capacities(rightSide, layout.expectsEveryCapacity());
    minimums = draft.minimums(rightSide, capacities);
    indifferentRight = layout.indifferentRight();
    boolean rightTakesAll = indifferentRight || unrankedLast.contains(Side.RIGHT);
    if (unrankedLast.contains(Side.LEFT)) {
      left.acceptUnranked(right, rightTakesAll);
    }
    if (rightTakesAll) {
      right.acceptUnranked(left, false);
    }
    if (indifferentRight) {
      draft.warnings.add(
          "only one side ranks, so the other is indifferent: it takes all who list it, as a tie");
    }
    Preferences lists = Preferences.of(left.lists, right.lists, capacities);
    market =
        Market.of(lists, left.names, right.names)
            .withTies(Side.LEFT, left.ranks)
            .withTies(Side.RIGHT, right.ranks);
    contractMarket = ContractMarket.of(market);
    leftLabel = swapped ? layout.second() : layout.first();
    rightLabel = swapped ? layout.first() : layout.second();
    reading = List.copyOf(layout.description());
    warnOfUnreturned(lists, draft.warnings);
    warnings = List.copyOf(draft.warnings);
  }

  private static void warnOfUnreturned(Preferences lists, List<String> warnings) {
    int left = lists.unreturned(Side.LEFT);
    int right = lists.unreturned(Side.RIGHT);
    if (left + right > 0) {
      warnings.add(
          "choices that are not returned are ignored: %d on the left side and %d on the right"
              .formatted(left, right));
    }
  }

  /** Returns the market. */
  public Market market() {
    return market;
  }

  /** Returns the market, whatever its kind. */
  public ContractMarket contractMarket() {
    return contractMarket;
  }

  /** Returns what the input calls a side, such as a key or a sheet's name; empty if nothing. */
  public String label(Side side) {
    return side == Side.LEFT ? leftLabel : rightLabel;
  }

  /**
   * Returns the fewest people whom a right person should get, or 0 if the input gives no minimum.
   * It is no part of {@link #market}: a stable matching may fall short of it.
   */
  public int minimum(int right) {
    return minimums[right];
  }

  /**
   * Returns whether the right side gave no preferences. Each of its people then has one tie of all
   * who list that person.
   */
  public boolean isRightIndifferent() {
    return indifferentRight;
  }

  /**
   * Returns how the input was read, in lines for people: the format, or each sheet's layout and
   * each column's role. The wording may change.
   */
  public List<String> reading() {
    return reading;
  }

  /** Returns what was ignored or assumed, a sentence each. Nothing has been printed. */
  public List<String> warnings() {
    return warnings;
  }
}
