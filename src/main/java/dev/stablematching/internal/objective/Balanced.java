package dev.stablematching.internal.objective;

import dev.stablematching.internal.objective.Ledger.Cell;
import dev.stablematching.internal.rotation.ClosedSets;

/** The larger of the two sides' costs, which is half their sum plus half their distance. */
final class Balanced implements Cost {
  private final ClosedSets sets;
  private final MonotoneSum left;
  private final MonotoneSum right;
  private final Egalitarian sum;
  private final SexEqual distance;

  /** The rotations by how much they move the sum, and the last of them that may be undecided. */
  private final int[] byStake;

  private final Cell heaviest;
  private long leastSum;
  private long leastDistance;
  private boolean limited;

  Balanced(Ledger ledger) {
    sets = ledger.sets;
    left = new MonotoneSum(ledger, 1, 0);
    right = new MonotoneSum(ledger, 0, 1);
    sum = new Egalitarian(ledger);
    distance = new SexEqual(ledger);
    byStake = Weights.ascending(sets.poset.rotations, sum.weights::stake);
    heaviest = ledger.cell(byStake.length - 1L);
  }

  @Override
  public long lower() {
    leastSum = sum.lower();
    leastDistance = distance.lower();
    return Math.max(Math.max(left.lower(), right.lower()), (leastSum + leastDistance + 1) / 2);
  }

  @Override
  public long upper() {
    return Math.max(left.upper(), right.upper());
  }

  @Override
  public void enforce(long limit) {
    limited = limit < upper();
    sum.enforce(2 * limit - leastDistance);
    distance.enforce(2 * limit - leastSum);
    left.enforce(limit);
    right.enforce(limit);
  }

  /**
   * Closing the gap finds a good matching at once. To beat one, the sum is settled first, so that
   * the rotations which leave it alone only have a subset sum to solve.
   */
  @Override
  public int suggest() {
    int index = heaviest.descendTo(each -> sets.isFree(byStake[each]));
    return limited && index >= 0 && sum.weights.stake(byStake[index]) > 0
        ? sum.choice(byStake[index])
        : distance.suggest();
  }
}
