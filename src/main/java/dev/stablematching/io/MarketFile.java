package dev.stablematching.io;

import dev.stablematching.ContractMarket;
import dev.stablematching.Market;
import dev.stablematching.MarketKind;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.Place;
import dev.stablematching.internal.market.Roster;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A market as it was read, with what the reader has to say about it. */
public final class MarketFile {
  private final @Nullable Market market;
  private final ContractMarket contractMarket;
  private final String leftLabel;
  private final String rightLabel;
  private final int[] minimums;
  private final boolean indifferentRight;
  private final List<String> reading;
  private final List<String> warnings;

  MarketFile(Draft draft, Layout layout, Place whole, Set<Side> unrankedLast) {
    Assembly assembly = new Assembly(draft, layout, whole);
    Unlisted unlisted = new Unlisted(assembly, draft.warnings);
    unlisted.accept(unrankedLast);
    Roster left = assembly.rosters.get(0);
    Roster right = assembly.rosters.get(1 % assembly.rosters.size());
    if (layout.is(MarketKind.TWO_SIDED)) {
      Preferences lists = assembly.preferences();
      market = Market.of(lists, left.names, right.names);
      contractMarket = ContractMarket.of(market);
      unlisted.warnOfUnreturned(lists.unreturned(Side.LEFT), lists.unreturned(Side.RIGHT));
    } else {
      market = null;
      contractMarket = assembly.contractMarket();
      unlisted.warnOfUnreturned();
    }
    leftLabel = left.label;
    rightLabel = right.label;
    minimums = Arrays.copyOf(assembly.minimums, contractMarket.size(Side.RIGHT));
    indifferentRight = layout.indifferentRight();
    reading = Stream.concat(layout.description().stream(), Preview.of(assembly).stream()).toList();
    warnings = List.copyOf(draft.warnings);
  }

  /**
   * Returns a two-sided market.
   *
   * @throws IllegalStateException if it is of another kind; see {@link #contractMarket}
   */
  public Market market() {
    if (market == null) {
      throw new IllegalStateException(
          "this is a %s market: call contractMarket()".formatted(contractMarket.kind()));
    }
    return market;
  }

  /** Returns the market, whatever its kind. */
  public ContractMarket contractMarket() {
    return contractMarket;
  }

  /**
   * Returns what the input calls a side, such as a key or a sheet's name; empty if nothing.
   * Roommates have one label for both, and of three sides these are the first two.
   */
  public String label(Side side) {
    return side == Side.LEFT ? leftLabel : rightLabel;
  }

  /**
   * Returns the fewest people whom a right person should get, or 0 if the input gives no minimum.
   * It is no part of the market: a stable matching may fall short of it.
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
   * each column's role; then each group's size and first lists. The wording may change.
   */
  public List<String> reading() {
    return reading;
  }

  /** Returns what was ignored or assumed, a sentence each. Nothing has been printed. */
  public List<String> warnings() {
    return warnings;
  }
}
