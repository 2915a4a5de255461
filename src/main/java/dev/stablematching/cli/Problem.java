package dev.stablematching.cli;

import dev.stablematching.ContractMarket;
import dev.stablematching.Market;
import dev.stablematching.MarketKind;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.io.MarketFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A market as it was read, and as it is to be solved: with its ties broken or kept. */
final class Problem {
  /** With the real ties and the names. */
  final ContractMarket given;

  /** Without those who were placed by hand. */
  final ContractMarket market;

  /** The same, if it is two-sided. */
  final @Nullable Preferences preferences;

  final TieOptions.Treatment ties;
  final long seed;
  final Placed placed;
  private final MarketFile file;
  private final @Nullable Market rest;
  private final List<String> leftNames;
  private final List<String> rightNames;

  Problem(MarketFile file, TieOptions.Treatment ties, long seed, Placed placed) {
    this.file = file;
    this.ties = ties;
    this.seed = seed;
    this.placed = placed;
    given = file.contractMarket();
    leftNames = given.names(Side.LEFT);
    rightNames = given.names(Side.RIGHT);
    boolean draws = ties == TieOptions.Treatment.LOTTERY;
    if (is(MarketKind.TWO_SIDED)) {
      rest = placed.rest(file.market());
      preferences =
          ties.keeps()
              ? rest.preferences()
              : draws ? rest.breakTiesByLottery(seed) : rest.breakTiesAsListed();
      market = ContractMarket.of(preferences);
    } else {
      rest = null;
      preferences = null;
      market =
          ties.keeps() ? given : draws ? given.breakTiesByLottery(seed) : given.breakTiesAsListed();
    }
  }

  boolean is(MarketKind kind) {
    return given.kind().equals(kind);
  }

  /** Returns the lists, if they are two-sided and strict, and so have kernels. */
  Optional<Preferences> strictLists() {
    return Optional.ofNullable(preferences).filter(lists -> !lists.hasTies());
  }

  boolean hasRotations() {
    return !market.hasTies() && (is(MarketKind.TWO_SIDED) || is(MarketKind.MANY_TO_MANY));
  }

  /** Returns the lists with their real ties, if they are two-sided. */
  Optional<Preferences> realLists() {
    return Optional.ofNullable(rest).map(Market::preferences);
  }

  /** Returns the market with its real ties and its names, but without those placed by hand. */
  ContractMarket real() {
    return rest == null ? given : ContractMarket.of(rest);
  }

  Stability stability() {
    return ties.stability();
  }

  /** Returns "stable", with the kind of stability where that matters. */
  String stable() {
    return switch (market.hasTies() ? ties : TieOptions.Treatment.LISTED) {
      case LISTED, LOTTERY -> "stable";
      case WEAK -> "weakly stable";
      case STRONG -> "strongly stable";
      case SUPER -> "super-stable";
    };
  }

  int size(Side side) {
    return names(side).size();
  }

  /** Returns the left people who have a row in a result: of three sides, only the first. */
  int rows() {
    return is(MarketKind.THREE_SIDED) ? given.groups().get(0).size() : size(Side.LEFT);
  }

  long leftPlaces() {
    return is(MarketKind.MANY_TO_MANY)
        ? IntStream.range(0, size(Side.LEFT)).mapToLong(id -> given.capacity(Side.LEFT, id)).sum()
        : size(Side.LEFT);
  }

  List<String> names(Side side) {
    return side == Side.LEFT ? leftNames : rightNames;
  }

  String name(Side side, int id) {
    return names(side).get(id);
  }

  int minimum(int right) {
    return file.minimum(right);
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

  /** Returns what every result says about ties and about places given by hand, if anything. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (file.isRightIndifferent()) {
      notes.add(Spelling.capital(describe(Side.RIGHT)) + " does not rank, and is indifferent.");
    }
    if (given.hasTies() && ties.keeps()) {
      notes.add("Ties were kept: stable means %s, and a tie is one rank.".formatted(stable()));
    } else if (given.hasTies()) {
      String how =
          ties == TieOptions.Treatment.LISTED ? "as listed" : "by lottery with seed " + seed;
      notes.add(
          "Ties were broken %s: counts and optima hold for this tie-break only.".formatted(how)
              + " --ties weak may place more people.");
    }
    if (!placed.partners().isEmpty()) {
      notes.add(
          "%s placed by hand, and not counted in stability or the costs."
              .formatted(Spelling.count(placed.partners().size(), "person was", "people were")));
    }
    return notes;
  }
}
