package dev.stablematching.internal.objective;

import dev.stablematching.internal.rotation.ClosedSets;

/** The larger of the two sides' costs, which is half their sum plus half their distance. */
final class Balanced implements Cost {
  private final MonotoneSum left;
  private final MonotoneSum right;
  private final Egalitarian sum;
  private final SexEqual distance;
  private long leastSum;
  private long leastDistance;
  private boolean limited;

  Balanced(ClosedSets sets) {
    left = new MonotoneSum(sets, 1, 0);
    right = new MonotoneSum(sets, 0, 1);
    sum = new Egalitarian(sets);
    distance = new SexEqual(sets);
  }

  @Override
  public long lower(long known, long limit) {
    leastSum = sum.lower(0, limit);
    leastDistance = distance.lower(0, limit);
    long largerSide = Math.max(left.lower(0, limit), right.lower(0, limit));
    return Math.max(largerSide, (leastSum + leastDistance + 1) / 2);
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
    int literal = limited ? sum.heaviestChoice() : -1;
    return literal >= 0 ? literal : distance.suggest();
  }
}
