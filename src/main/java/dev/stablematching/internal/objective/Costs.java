package dev.stablematching.internal.objective;

import dev.stablematching.internal.rotation.ClosedSets;

/** The way in to each objective's bounds. */
public final class Costs {
  private Costs() {}

  public static Cost left(ClosedSets sets) {
    return new MonotoneSum(sets, 1, 0);
  }

  public static Cost right(ClosedSets sets) {
    return new MonotoneSum(sets, 0, 1);
  }

  public static Cost egalitarian(ClosedSets sets) {
    return new Egalitarian(sets);
  }

  public static Cost regret(ClosedSets sets) {
    return new Regret(sets);
  }

  public static Cost sexEqual(ClosedSets sets) {
    return new SexEqual(sets);
  }

  public static Cost balanced(ClosedSets sets) {
    return new Balanced(sets);
  }
}
