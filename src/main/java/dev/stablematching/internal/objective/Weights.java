package dev.stablematching.internal.objective;

import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.rotation.Poset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** A sum over the matched pairs, as its value in the left side's best matching plus rotations. */
public final class Weights {
  public final long[] ofRotation;
  private long base;

  /** Weighs {@code left} times the left side's cost plus the same for the right. */
  public Weights(Ledger ledger, int left, int right) {
    Poset poset = ledger.sets.poset;
    ofRotation = new long[poset.rotations];
    for (int person = 0; person < poset.people.left; person++) {
      long before = 0;
      for (int entry = poset.start[person]; entry < poset.start[person + 1]; entry++) {
        long cost =
            poset.partner(entry) == Candidates.NOBODY
                ? 0
                : (long) left * ledger.price(true, person, entry)
                    + (long) right * ledger.price(false, person, entry);
        if (entry == poset.start[person]) {
          base += cost;
        } else {
          ofRotation[Poset.rotation(poset.gate(entry))] += cost - before;
        }
        before = cost;
      }
    }
  }

  public long base() {
    return base;
  }

  /** Returns the least, or the greatest, sum of any set of rotations, closed or not. */
  long extreme(boolean greatest) {
    return base + Arrays.stream(ofRotation).filter(weight -> (weight > 0) == greatest).sum();
  }

  /** Returns whether a literal is the dearer choice for its rotation. */
  boolean isDearer(int literal) {
    int rotation = Poset.rotation(literal);
    return (ofRotation[rotation] > 0) == (literal == Poset.in(rotation));
  }

  /** Returns by how much the two choices for a rotation differ. */
  long stake(int rotation) {
    return Math.abs(ofRotation[rotation]);
  }

  /** Returns the numbers below a count by ascending key; of equal ones, the lowest comes last. */
  static int[] ascending(int count, IntToLongFunction key) {
    return IntStream.range(0, count)
        .mapToObj(index -> count - 1 - index)
        .sorted(Comparator.comparingLong(key::applyAsLong))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
