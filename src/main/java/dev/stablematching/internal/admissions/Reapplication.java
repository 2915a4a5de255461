package dev.stablematching.internal.admissions;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Looks for a matching that few block under ceilings and teams. After the proposals, whoever blocks
 * moves up: at first all in turn, and once that stops helping, in chains that are taken back if
 * they leave more blocking than before.
 */
final class Reapplication implements Descent {
  /** The rounds of all in turn that may pass without an improvement. */
  private static final int PATIENCE = 5;

  private static final int LONGEST_CHAIN = 60;

  private final LimitProposals proposals;
  private final Dice dice;
  private final Effort effort;
  private final int pairs;

  /** An applicant for each pair that blocks, ascending. */
  private int[] restless;

  Reapplication(Limited market, long seed, Effort effort) {
    this.effort = effort;
    dice = new Dice(seed);
    pairs = market.tables.start[market.people.left];
    proposals = market.propose();
    restless = findRestless();
    int[] best = positions();
    int[] now = restless;
    for (int idle = 0; now.length > 0 && idle < PATIENCE; idle++) {
      int[] order = IntStream.of(now).distinct().toArray();
      dice.shuffle(order, 0, order.length);
      IntStream.of(order).forEach(proposals::moveUp);
      now = findRestless();
      if (now.length < restless.length) {
        restless = now;
        best = positions();
        idle = 0;
      }
    }
    proposals.restore(best);
  }

  private int[] findRestless() {
    IntList found = new IntList();
    for (int applicant = 0; applicant < proposals.positions.length; applicant++) {
      for (int position = 0; position < proposals.positions[applicant]; position++) {
        if (proposals.fits(applicant, position)) {
          found.add(applicant);
        }
      }
    }
    effort.spend(3L * pairs);
    return found.toArray();
  }

  @Override
  public int[] positions() {
    return proposals.positions.clone();
  }

  @Override
  public int blocking() {
    return restless.length;
  }

  @Override
  public void move() {
    int[] before = positions();
    int[] movers = restless;
    for (int step = 0; step < LONGEST_CHAIN; step++) {
      proposals.moveUp(movers[dice.below(movers.length)]);
      int[] now = findRestless();
      if (now.length <= restless.length) {
        restless = now;
        return;
      }
      int[] fresh =
          IntStream.of(now).filter(each -> Arrays.binarySearch(restless, each) < 0).toArray();
      movers = fresh.length > 0 ? fresh : now;
    }
    proposals.restore(before);
  }
}
