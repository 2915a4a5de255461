package dev.stablematching.internal.pruning;

/** What a quick algorithm has found: a matching, and what it tells about the stable ones. */
public final class Opening {
  /** Each of the first four says more than the one before. */
  public enum Finding {
    /** The matching need not be stable. */
    NOTHING,
    STABLE,
    /** All stable matchings have its size. */
    ONE_SIZE,
    /** None costs less for the side that it was found for. */
    BEST_FOR_SIDE,
    IMPOSSIBLE
  }

  public final int[] matching;
  public final Finding finding;

  /** Some of its pairs, with which a search is likely to find a stable matching soon. */
  public final int[] bet;

  public Opening(int[] matching, Finding finding, int... bet) {
    this.bet = bet;
    this.matching = matching;
    this.finding = finding;
  }

  public boolean fixesSize() {
    return finding == Finding.ONE_SIZE || finding == Finding.BEST_FOR_SIDE;
  }

  public boolean isStable() {
    return finding == Finding.STABLE || fixesSize();
  }
}
