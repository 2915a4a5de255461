package dev.stablematching.internal.admissions;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.Effort;
import java.util.stream.IntStream;

/**
 * Looks for places to close so that few of them block. Applicants propose to the others, and the
 * one that falls shortest closes, until none does. A move opens a place that blocks and does so
 * again.
 */
final class Reopening implements Descent {
  /** The most places that one move opens, the others being drawn at random. */
  private static final int MOST_OPENED = 6;

  private final Closing market;
  private final Shares limits;
  private final Dice dice;
  private final Effort effort;
  private boolean[] isClosed;
  private int[] positions = {};

  /** The closed places that enough would rather have. */
  private int[] blockers;

  Reopening(Closing market, long seed, Effort effort) {
    this.market = market;
    this.effort = effort;
    limits = Shares.limits(market, market.provisions);
    dice = new Dice(seed);
    isClosed = new boolean[market.people.right()];
    blockers = new int[isClosed.length];
    attempt(isClosed, -1);
  }

  @Override
  public int[] positions() {
    return positions;
  }

  @Override
  public int blocking() {
    return blockers.length;
  }

  @Override
  public void move() {
    boolean[] closed = isClosed.clone();
    int opened = blockers[dice.below(blockers.length)];
    closed[opened] = false;
    for (int others = dice.below(MOST_OPENED); others > 0; others--) {
      closed[dice.below(closed.length)] = false;
    }
    attempt(closed, opened);
  }

  /** Closes more as it must, one of them only if nothing else falls short. */
  private void attempt(boolean[] closed, int spared) {
    LimitProposals proposals = new LimitProposals(market, limits, closed);
    for (int place = shortest(proposals, spared); place >= 0; place = shortest(proposals, spared)) {
      proposals.close(place);
    }
    int[] suitors = new int[closed.length];
    for (int applicant = 0; applicant < market.people.left; applicant++) {
      for (int position = 0; position < proposals.positions[applicant]; position++) {
        if (market.isSuitor(applicant, position, proposals.positions[applicant])) {
          suitors[market.placeAt(applicant, position)]++;
        }
      }
    }
    int[] now =
        IntStream.range(0, closed.length)
            .filter(place -> closed[place] && suitors[place] >= market.provisions.minimum(place))
            .toArray();
    effort.spend(10L * market.tables.entries());
    if (now.length <= blockers.length) {
      isClosed = closed;
      positions = proposals.positions;
      blockers = now;
    }
  }

  /** Returns -1 if none that has anybody is short. Chance decides between two that are alike. */
  private int shortest(LimitProposals proposals, int spared) {
    int shortest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int place = 0; place < isClosed.length; place++) {
      int load = proposals.load(place);
      if (load > 0 && load < market.provisions.minimum(place)) {
        double share = (load + dice.below(200) / 100.0) / market.provisions.minimum(place);
        share = place == spared ? Double.MAX_VALUE : share;
        shortest = share < least ? place : shortest;
        least = Math.min(least, share);
      }
    }
    effort.spend(2L * isClosed.length);
    return shortest;
  }
}
