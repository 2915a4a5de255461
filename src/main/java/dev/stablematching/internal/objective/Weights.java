package dev.stablematching.internal.objective;

import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.rotation.Poset;

/** A sum over the matched pairs, as its value in the left side's best matching plus rotations. */
final class Weights {
  final long base;
  final long[] ofRotation;

  private Weights(long base, long[] ofRotation) {
    this.base = base;
    this.ofRotation = ofRotation;
  }

  /** Returns the weights of {@code left} times the left side's cost plus the same for the right. */
  static Weights of(Poset poset, int left, int right) {
    long base = 0;
    long[] weights = new long[poset.rotations];
    for (int person = 0; person < poset.people.left; person++) {
      int first = poset.start[person];
      if (poset.partner[first] == Candidates.NOBODY) {
        continue;
      }
      base += left * (poset.value[first] + 1L) + right * (poset.partnerValue(first) + 1L);
      for (int entry = first + 1; entry < poset.start[person + 1]; entry++) {
        weights[Poset.rotation(poset.gate[entry])] +=
            left * (long) (poset.value[entry] - poset.value[entry - 1])
                + right * (long) (poset.partnerValue(entry) - poset.partnerValue(entry - 1));
      }
    }
    return new Weights(base, weights);
  }
}
