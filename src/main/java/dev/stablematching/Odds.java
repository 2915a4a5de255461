package dev.stablematching;

import dev.stablematching.internal.backend.Draws;
import dev.stablematching.internal.odds.Tally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What {@link Lotteries} found. Every chance is a share of the draws, from 0 to 1. Left people are
 * applicants, and right people places. Immutable.
 */
public final class Odds {
  /** Half the width of the normal distribution's middle 95%, in standard deviations. */
  private static final double SPREAD = 1.96;

  /**
   * One outcome for an applicant.
   *
   * @param partner a place, or {@link Matching#UNMATCHED}
   * @param choice which choice the place is, from 1, a tie being one choice; 0 for none
   */
  public record Prospect(int partner, int choice, double chance) {}

  /**
   * The last applicant whom a full place admits; under reserves, the last in its open seats.
   *
   * @param choice which choice the applicant is for the place, from 1, a tie being one choice
   * @param ticket the applicant's lottery number, between 0 (the best) and 1. It is rounded up to
   *     hundredths, or to tenths in a tie of fewer than ten, and is 1 where there is no tie.
   */
  public record Cutoff(int choice, double ticket) {}

  private final ContractMarket market;
  private final Draws draws;
  private final Tally tally;

  Odds(ContractMarket market, Draws draws) {
    this.market = market;
    this.draws = draws;
    tally = draws.tally();
  }

  /** Returns the number of draws that were made. */
  public int draws() {
    return tally.draws;
  }

  /** Returns the outcomes that occurred, in the order of the list, and being unplaced last. */
  public List<Prospect> prospects(int left) {
    List<Prospect> prospects = new ArrayList<>();
    tally.forEachPlace(
        market.person(Side.LEFT, left),
        (right, won) ->
            prospects.add(new Prospect(right, market.choice(Side.LEFT, left, right), share(won))));
    if (tally.unplaced(left) > 0) {
      prospects.add(new Prospect(Matching.UNMATCHED, 0, share(tally.unplaced(left))));
    }
    return List.copyOf(prospects);
  }

  /** Returns an applicant's chance of a place or, given {@link Matching#UNMATCHED}, of none. */
  public double chance(int left, int right) {
    if (right != Matching.UNMATCHED) {
      market.person(Side.RIGHT, right);
    }
    return prospects(left).stream()
        .filter(prospect -> prospect.partner == right)
        .mapToDouble(Prospect::chance)
        .sum();
  }

  /** Returns the mean number of applicants who are placed. */
  public double expectedPlaced() {
    return share(applicants().mapToLong(left -> tally.draws - tally.unplaced(left)).sum());
  }

  /** Returns those who were ever unplaced: the likeliest first, and then by id. */
  public List<Integer> atRisk() {
    return applicants()
        .filter(left -> tally.unplaced(left) > 0)
        .boxed()
        .sorted(Comparator.comparingInt(left -> -tally.unplaced(left)))
        .toList();
  }

  /** Returns the chance that a place has no seat left. */
  public double chanceOfFilling(int right) {
    market.person(Side.RIGHT, right);
    return share(tally.filled(right));
  }

  /**
   * Returns a quantile of a place's cutoff, over the draws in which it had one: 0 gives the hardest
   * to meet, 0.5 the median and 1 the easiest.
   *
   * @return nothing if those seats never filled, or there are none
   */
  public Optional<Cutoff> cutoff(int right, double quantile) {
    market.person(Side.RIGHT, right);
    if (!(quantile >= 0 && quantile <= 1)) {
      throw new IllegalArgumentException("the quantile is " + quantile + ": use 0 to 1");
    }
    return tally.cutoff(right, quantile).map(level -> new Cutoff(level.rank() + 1, level.ticket()));
  }

  /**
   * Returns the distance from the true chance within which any one chance lies, about 19 times in
   * 20. It is that of an even chance, which is the widest; and 0 for a market with no ties.
   */
  public double marginOfError() {
    return market.hasTies() ? SPREAD * Math.sqrt(0.25 / tally.draws) : 0;
  }

  /** Returns the device that made the draws, unless Java did. */
  public Optional<Device> device() {
    return Optional.ofNullable(draws.device()).map(Device::new);
  }

  /** Returns the kernel launches that the draws took. */
  public long launches() {
    return draws.launches();
  }

  private IntStream applicants() {
    return IntStream.range(0, market.size(Side.LEFT));
  }

  private double share(long count) {
    return (double) count / tally.draws;
  }
}
