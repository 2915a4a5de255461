package dev.stablematching.internal.objective;

/**
 * A cost over the closed sets that remain. The bounds are exact once every rotation is decided. A
 * first choice costs 1, and being unmatched nothing.
 */
public interface Cost {
  /** Takes in what was decided since the last call. The other methods are called after it. */
  long lower();

  long upper();

  /** Decides literals whose opposite would cost more than the limit. */
  void enforce(long limit);

  /** Returns the undecided literal to try first, or -1 if every rotation is decided. */
  int suggest();
}
