package dev.stablematching.internal.objective;

import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;
import java.util.Arrays;

/**
 * The distance between the two sides' costs, which is NP-hard to minimise. Every rotation raises
 * left minus right, so the bound asks how near to zero a subset of the free weights can bring it.
 */
final class SexEqual implements Cost {
  /** The most word operations that one subset sum may take; past it only the gcd is used. */
  private static final long SUBSET_SUM_WORK = 1 << 18;

  private final ClosedSets sets;
  private final MonotoneSum excess;
  private final MonotoneSum deficit;
  private long[] sums = new long[0];
  private long least;

  SexEqual(ClosedSets sets) {
    this.sets = sets;
    excess = new MonotoneSum(sets, 1, -1);
    deficit = new MonotoneSum(sets, -1, 1);
  }

  @Override
  public long lower(long known, long limit) {
    least = excess.lower(known, limit);
    long leastDeficit = deficit.lower(known, limit);
    if (least >= 0 || leastDeficit >= 0) {
      return Math.max(least, leastDeficit);
    }
    // Taking a subset in is leaving the rest out, so aim at the nearer end.
    return distance(-Math.max(least, leastDeficit));
  }

  /** Returns a lower bound on the distance from the target to a sum of free weights. */
  private long distance(long target) {
    long divisor = 0;
    int free = 0;
    for (int rotation = 0; rotation < sets.poset.rotations; rotation++) {
      if (sets.isFree(rotation)) {
        divisor = gcd(divisor, excess.weight(rotation));
        free++;
      }
    }
    long words = 2 * target / divisor / Long.SIZE + 1;
    if (words * free > SUBSET_SUM_WORK) {
      return Math.min(target % divisor, divisor - target % divisor);
    }
    addUp((int) words, divisor);
    long nearest = target;
    for (int word = 0; word < words; word++) {
      for (long bits = sums[word]; bits != 0; bits &= bits - 1) {
        long sum = divisor * ((long) word * Long.SIZE + Long.numberOfTrailingZeros(bits));
        nearest = Math.min(nearest, Math.abs(sum - target));
        if (sum >= target) {
          return nearest;
        }
      }
    }
    return nearest;
  }

  /** Marks the subset sums, in units of the divisor, that fit in the given number of words. */
  private void addUp(int words, long divisor) {
    if (sums.length < words) {
      sums = new long[words];
    }
    Arrays.fill(sums, 0, words, 0);
    sums[0] = 1;
    for (int rotation = 0; rotation < sets.poset.rotations; rotation++) {
      if (!sets.isFree(rotation)) {
        continue;
      }
      long shift = excess.weight(rotation) / divisor;
      int wordShift = (int) Math.min(shift / Long.SIZE, words);
      int bitShift = (int) (shift % Long.SIZE);
      for (int word = words - 1; word >= wordShift; word--) {
        long carried = word > wordShift ? sums[word - wordShift - 1] >>> 1 >>> (63 - bitShift) : 0;
        sums[word] |= sums[word - wordShift] << bitShift | carried;
      }
    }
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
    long difference = least;
    for (int rotation = 0; rotation < sets.poset.rotations; rotation++) {
      if (sets.isFree(rotation)) {
        long after = difference + excess.weight(rotation);
        if (after >= 0) {
          return after < -difference ? Poset.in(rotation) : Poset.out(rotation);
        }
        difference = after;
      }
    }
    return MonotoneSum.towardsEnd(sets, true);
  }
}
