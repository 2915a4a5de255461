package dev.stablematching.internal.objective;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;

/** A sum that every rotation moves the same way, so that its extremes lie at the lattice's ends. */
final class MonotoneSum implements Cost {
  private final ClosedSets sets;
  private final Weights weights;
  private final boolean rises;
  private final long[] burden;
  private long least;
  private long most;

  /** Sums the sides' costs with factors that are not both positive, nor both negative. */
  MonotoneSum(ClosedSets sets, int left, int right) {
    this.sets = sets;
    weights = Weights.of(sets.poset, left, right);
    rises = left > right;
    burden = new long[sets.poset.rotations];
  }

  long weight(int rotation) {
    return weights.ofRotation[rotation];
  }

  @Override
  public long lower(long known, long limit) {
    long decided = weights.base;
    long free = 0;
    for (int rotation = 0; rotation < burden.length; rotation++) {
      if (sets.holds(Poset.in(rotation))) {
        decided += weight(rotation);
      } else if (sets.isFree(rotation)) {
        free += weight(rotation);
      }
    }
    least = Math.min(decided, decided + free);
    most = Math.max(decided, decided + free);
    return least;
  }

  @Override
  public long upper() {
    return most;
  }

  @Override
  public void enforce(long limit) {
    if (limit < most) {
      ration(rises, limit - least);
    }
  }

  /** Refutes each "in", or each "out", whose heaviest chain of consequences outweighs the slack. */
  private void ration(boolean in, long slack) {
    Groups implied = sets.poset.implied;
    for (int step = 0; step < burden.length; step++) {
      int rotation = in ? step : burden.length - 1 - step;
      burden[rotation] = 0;
      if (!sets.isFree(rotation)) {
        continue;
      }
      int literal = in ? Poset.in(rotation) : Poset.out(rotation);
      long chain = 0;
      for (int arc = implied.start[literal]; arc < implied.start[literal + 1]; arc++) {
        chain = Math.max(chain, burden[Poset.rotation(implied.items[arc])]);
      }
      burden[rotation] = chain + Math.abs(weight(rotation));
      if (burden[rotation] > slack) {
        sets.decide(Poset.not(literal));
      }
    }
  }

  @Override
  public int suggest() {
    return towardsEnd(sets, !rises);
  }

  /** Returns the literal that takes the most rotations in, or out, at one step; or -1. */
  static int towardsEnd(ClosedSets sets, boolean in) {
    int rotations = sets.poset.rotations;
    for (int step = 0; step < rotations; step++) {
      int rotation = in ? rotations - 1 - step : step;
      if (sets.isFree(rotation)) {
        return in ? Poset.in(rotation) : Poset.out(rotation);
      }
    }
    return -1;
  }
}
