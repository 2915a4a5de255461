package dev.stablematching.io.internal.page;

import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.internal.English;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What each applicant has under some pairs, by their own list. */
final class Standing implements Spread.Outcomes {
  /** The choice that a place is if it is not listed: worse than any, and better than no place. */
  private static final int UNLISTED = Integer.MAX_VALUE - 1;

  private record Seat(int place, int choice) {}

  private final PageContext context;

  /** For each applicant, best first. */
  private final List<List<Seat>> seats = new ArrayList<>();

  Standing(PageContext context, List<Pair> pairs) {
    this.context = context;
    ContractMarket market = context.market;
    // Which choice one of a couple got depends on the other's place.
    Matching joint =
        market.kind() == MarketKind.COUPLES && market.faults(pairs).isEmpty()
            ? market.matching(pairs)
            : null;
    context.applicants().forEach(left -> seats.add(new ArrayList<>(1)));
    for (Pair pair : pairs.stream().distinct().toList()) {
      int choice =
          joint != null
              ? joint.choice(Side.LEFT, pair.left(), pair.right())
              : market.choice(Side.LEFT, pair.left(), pair.right());
      boolean isListed =
          IntStream.of(context.choices.apply(pair.left())).anyMatch(id -> id == pair.right());
      seats.get(pair.left()).add(new Seat(pair.right(), isListed ? choice : UNLISTED));
    }
    seats.forEach(
        own -> own.sort(Comparator.comparingInt(Seat::choice).thenComparingInt(Seat::place)));
  }

  boolean isPlaced(int left) {
    return !seats.get(left).isEmpty();
  }

  @Override
  public void add(int left, Spread spread) {
    long size = context.size(left);
    seats
        .get(left)
        .forEach(seat -> spread.add(seat.choice == UNLISTED ? 0 : seat.choice, (double) size));
    spread.addUnplaced((double) Math.max(0, context.wants(left) - size * seats.get(left).size()));
  }

  /** Returns, say, "City (2nd choice)". */
  String describe(int left) {
    return !isPlaced(left)
        ? context.hasPlaces() ? "no place" : "no partner"
        : seats.get(left).stream()
            .map(
                seat ->
                    context.place(seat.place)
                        + (seat.choice == UNLISTED
                            ? " (not on their list)"
                            : " (" + English.ordinal(seat.choice) + " choice)"))
            .collect(Collectors.joining(", "));
  }

  boolean isSame(int left, Standing other) {
    return seats.get(left).equals(other.seats.get(left));
  }

  /**
   * Is negative if an applicant does better here. Of several places, the best that differs counts.
   */
  int compare(int left, Standing other) {
    return Arrays.compare(choices(left), other.choices(left));
  }

  private int[] choices(int left) {
    return IntStream.concat(
            seats.get(left).stream().mapToInt(Seat::choice), IntStream.of(Integer.MAX_VALUE))
        .toArray();
  }
}
