package dev.stablematching.internal.objective;

import static dev.stablematching.internal.rotation.Undecided.END;

import dev.stablematching.internal.objective.Ledger.Cell;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;
import dev.stablematching.internal.rotation.Undecided;

/**
 * The distance between the two sides' costs, which is NP-hard to minimise. Every rotation raises
 * left minus right, so the bound asks how near to zero a subset of the free weights can bring it.
 */
final class SexEqual implements Cost {
  /** The most word operations that one subset sum may take; past it only the gcd is used. */
  private static final long SUBSET_SUM_WORK = 1 << 18;

  private final ClosedSets sets;
  private final Undecided undecided;
  private final MonotoneSum excess;
  private final MonotoneSum deficit;
  private final long[] weights;
  private final SubsetSums sums = new SubsetSums();
  private final Cell seen;

  /** A divisor of every free weight. */
  private final Cell divisor;

  // Where the search last branched, and the free weight up to there, that rotation's included.
  private final Cell pivot;
  private final Cell upToPivot;

  SexEqual(Ledger ledger) {
    sets = ledger.sets;
    undecided = sets.undecided;
    excess = new MonotoneSum(ledger, 1, -1);
    deficit = new MonotoneSum(ledger, -1, 1);
    weights = excess.weights.ofRotation;
    seen = ledger.cell(0);
    divisor = ledger.cell(1);
    pivot = ledger.cell(END);
    upToPivot = ledger.cell(0);
  }

  @Override
  public long lower() {
    seen.catchUp(this::discount, unused -> {});
    // Taking a subset in is leaving the rest out, so aim at the nearer end.
    long nearerEnd = Math.max(excess.lower(), deficit.lower());
    return nearerEnd >= 0 ? nearerEnd : distance(-nearerEnd);
  }

  private void discount(int literal) {
    if (Poset.rotation(literal) <= pivot.get()) {
      upToPivot.add(-weights[Poset.rotation(literal)]);
    }
  }

  /** Returns a lower bound on the distance from the target to a sum of free weights. */
  private long distance(long target) {
    long unit = greatestDivisor();
    long below = target / unit;
    long above = below + 1;
    long nearest = 2 * (target % unit) <= unit ? below : above;
    long words = 2 * target / unit / Long.SIZE + 1;
    if (words * undecided.size() > SUBSET_SUM_WORK || addsUpTo(nearest, (int) words, unit)) {
      return Math.abs(target - unit * nearest);
    }
    while (!sums.has(below)) {
      below--;
    }
    while (!sums.has(above) && above * unit < 2 * target) {
      above++;
    }
    return Math.min(target - below * unit, above * unit - target);
  }

  /** The divisor can only have grown, so the search ends when it is down to the last one. */
  private long greatestDivisor() {
    long found = 0;
    for (int rotation = undecided.first();
        rotation != END && found != divisor.get();
        rotation = undecided.next(rotation)) {
      found = gcd(found, weights[rotation]);
    }
    divisor.set(found);
    return found;
  }

  /** Collects the subset sums, in units, until the wanted one is among them. */
  private boolean addsUpTo(long wanted, int words, long unit) {
    sums.clear(words);
    for (int rotation = undecided.first();
        rotation != END && !sums.has(wanted);
        rotation = undecided.next(rotation)) {
      sums.add(weights[rotation] / unit);
    }
    return sums.has(wanted);
  }

  private static long gcd(long first, long second) {
    while (second != 0) {
      long rest = first % second;
      first = second;
      second = rest;
    }
    return first;
  }

  @Override
  public long upper() {
    return Math.max(excess.upper(), deficit.upper());
  }

  @Override
  public void enforce(long limit) {
    excess.enforce(limit);
    deficit.enforce(limit);
  }

  /** Takes the rotations in their order, and branches where the difference changes sign. */
  @Override
  public int suggest() {
    long least = excess.lower();
    // The difference with every free rotation up to this one taken in.
    long difference = least + upToPivot.get();
    int rotation = (int) pivot.get();
    while (rotation != END && !sets.isFree(rotation)) {
      rotation = undecided.previous(rotation);
    }
    while (rotation != END && difference >= 0) {
      difference -= weights[rotation];
      rotation = undecided.previous(rotation);
    }
    while ((rotation = undecided.next(rotation)) != END) {
      long before = difference;
      difference += weights[rotation];
      if (difference >= 0) {
        pivot.set(rotation);
        upToPivot.set(difference - least);
        return Poset.literal(rotation, difference < -before);
      }
    }
    return MonotoneSum.towardsEnd(sets, true);
  }
}
