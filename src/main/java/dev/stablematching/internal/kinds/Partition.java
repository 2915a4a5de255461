package dev.stablematching.internal.kinds;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.contracts.TwoSided;
import java.util.stream.IntStream;

/** A stable partition of roommates (Tan, 1991): cycles that are pairs or odd parties. */
final class Partition {
  private final int[] next;

  /** Takes whom each person leads to, or -1. */
  Partition(int[] next) {
    this.next = next;
  }

  int next(int person) {
    return next[person];
  }

  int[] inOddParties() {
    return IntStream.range(0, next.length)
        .filter(person -> next[person] >= 0 && next[next[person]] != person)
        .toArray();
  }

  /** Returns the pairs of the doubled market that leave out one of each odd party. */
  int[] pairOff(TwoSided market) {
    boolean[] isSeen = new boolean[next.length];
    IntList matching = new IntList();
    for (int first = 0; first < next.length; first++) {
      for (int person = first; next[person] >= 0 && !isSeen[person]; person = next[next[person]]) {
        int other = next[person];
        // Strict lists may have lost a pair of an odd party.
        int pair = isSeen[other] ? -1 : market.between(person, market.left + other);
        isSeen[person] = true;
        isSeen[other] = true;
        if (pair >= 0) {
          matching.add(pair);
          matching.add(market.mate[pair] - market.pairs);
        }
      }
    }
    return matching.toArray();
  }
}
