package dev.stablematching.internal.objective;

/**
 * A cost over the closed sets that remain. The bounds are exact once every rotation is decided. A
 * first choice costs 1, and being unmatched nothing.
 */
public interface Cost {
  /**
   * Returns a lower bound, and prepares the other methods, which are called after it.
   *
   * @param known a lower bound already proved, which the result need not reach
   * @param limit the most that a solution may cost
   */
  long lower(long known, long limit);

  long upper();

  /** Decides literals whose opposite would cost more than the limit. */
  void enforce(long limit);

  /** Returns the undecided literal to try first, or -1 if every rotation is decided. */
  int suggest();
}
