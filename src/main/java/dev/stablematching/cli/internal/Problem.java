package dev.stablematching.cli.internal;

import dev.stablematching.Admissions;
import dev.stablematching.Allocator;
import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import dev.stablematching.internal.English;
import dev.stablematching.io.MarketFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A market as it was read, and what the user has said about its ties and its rules. */
public record Problem(
    MarketFile file, Treatment ties, LotteryScope lottery, long seed, Rules rules) {
  public ContractMarket market() {
    return file.contractMarket();
  }

  /** Returns the allocator that judges by the real ties, even if they are to be broken. */
  public Allocator judge() {
    Allocator allocator =
        Allocator.of(market(), ties.stability())
            .withPlacements(rules.placements())
            .withRules(rules.all())
            .withSeed(seed);
    return rules.allowed() == null ? allocator : allocator.withAllowedBlocking(rules.allowed());
  }

  public Allocator allocator() {
    return switch (ties) {
      case LISTED -> judge().withTiesBrokenAsListed();
      case LOTTERY ->
          lottery == LotteryScope.PER_PLACE
              ? judge().withTiesBrokenByLotteryPerPlace(seed)
              : judge().withTiesBrokenByLottery(seed);
      case WEAK, STRONG, SUPER -> judge();
    };
  }

  public boolean is(MarketKind kind) {
    return market().kind().equals(kind);
  }

  /** Returns whether its admissions are such that the market is not one of rotations. */
  public boolean hasLimitsOrClosing() {
    Admissions admissions = market().admissions();
    return !admissions.hasReserves() && !admissions.features().isEmpty();
  }

  /** Returns how many people somebody on the left is. */
  public int people(int left) {
    return market().admissions().size(left);
  }

  /** Returns whether there are ties, and they are kept. */
  public boolean isTied() {
    return ties.keeps() && market().hasTies();
  }

  /** Returns "stable", with the kind of stability where that matters. */
  public String stable() {
    return switch (isTied() ? ties : Treatment.LISTED) {
      case LISTED, LOTTERY -> "stable";
      case WEAK -> "weakly stable";
      case STRONG -> "strongly stable";
      case SUPER -> "super-stable";
    };
  }

  /** Returns "blocking pair", or what stands for it here. */
  public String blocker() {
    return is(MarketKind.THREE_SIDED) ? "blocking triple" : "blocking pair";
  }

  public int size(Side side) {
    return market().size(side);
  }

  /** Returns the left people who have a row in a result: of three sides, only the first. */
  public int rows() {
    return is(MarketKind.THREE_SIDED) ? market().groups().get(0).size() : size(Side.LEFT);
  }

  public long leftPlaces() {
    return IntStream.range(0, size(Side.LEFT))
        .mapToLong(id -> (long) people(id) * market().capacity(Side.LEFT, id))
        .sum();
  }

  public String name(Side side, int id) {
    return market().names(side).get(id);
  }

  /** Returns "the left side (students)". */
  public String describe(Side side) {
    String label = file.label(side);
    String word = Spelling.of(side);
    return "the "
        + word
        + " side"
        + (label.isEmpty() || label.equals(word) ? "" : " (" + label + ")");
  }

  /** Returns what every result says about how the right side chooses, if anything. */
  public List<String> marketNotes() {
    List<String> notes = new ArrayList<>();
    if (file.isRightIndifferent()) {
      notes.add(English.capital(describe(Side.RIGHT)) + " does not rank, and is indifferent.");
    }
    Admissions admissions = market().admissions();
    if (admissions.hasReserves()) {
      notes.add(
          "Reserved seats are filled %s the open ones, and those left over %s."
              .formatted(
                  admissions.areReservesLast() ? "after" : "before",
                  admissions.areReservesStrict() ? "stay empty" : "go to anybody"));
    }
    return notes;
  }

  /** Returns that, and what it says about ties and about places given by hand. */
  public List<String> notes() {
    List<String> notes = marketNotes();
    if (isTied()) {
      notes.add("Ties were kept: stable means %s, and a tie is one rank.".formatted(stable()));
    } else if (market().hasTies()) {
      String drawn = lottery == LotteryScope.PER_PLACE ? "a lottery per place" : "lottery";
      String how = ties == Treatment.LISTED ? "as listed" : "by " + drawn + " with seed " + seed;
      notes.add(
          "Ties were broken %s: counts and optima hold for this tie-break only.".formatted(how)
              + " --ties weak may place more people.");
    }
    if (!rules.placements().isEmpty()) {
      notes.add(
          "%s placed by hand, and not counted in stability or the costs."
              .formatted(English.count(rules.placements().size(), "person was", "people were")));
    }
    return notes;
  }
}
