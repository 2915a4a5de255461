package dev.stablematching.internal.rotation;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;

/**
 * Chooses the rotation on which to split the count of an island: one that decides many others
 * either way, and among equals the one midway across, so that a long thin island is halved.
 */
final class Pivots {
  private final ClosedSets sets;
  private final Islands islands;

  /** For each literal, at most the number of undecided rotations that it decides. */
  private final double[] reach;

  Pivots(ClosedSets sets, Islands islands) {
    this.sets = sets;
    this.islands = islands;
    reach = new double[2 * sets.poset.rotations];
  }

  /** Takes an island in ascending order. */
  int of(int[] island) {
    for (int index = 0; index < island.length; index++) {
      estimate(Poset.in(island[index]));
      estimate(Poset.out(island[island.length - 1 - index]));
    }
    islands.forget();
    int shore = islands.around(island[0]).last();
    islands.forget();
    IntList across = islands.around(shore);
    int best = shore;
    double bestScore = 0;
    for (int index = 0; index < across.size(); index++) {
      int rotation = across.get(index);
      double inland = (double) Math.min(index, across.size() - index) / across.size();
      double score = reach[Poset.in(rotation)] * reach[Poset.out(rotation)] + inland;
      if (score > bestScore) {
        bestScore = score;
        best = rotation;
      }
    }
    return best;
  }

  /** A consequence's reach is shared among all that imply it, so that none is counted twice. */
  private void estimate(int literal) {
    Groups implied = sets.poset.implied;
    double longest = 0;
    double shares = 0;
    for (int arc = implied.start[literal]; arc < implied.start[literal + 1]; arc++) {
      int consequence = implied.items[arc];
      if (!sets.holds(consequence)) {
        int opposite = Poset.not(consequence);
        longest = Math.max(longest, reach[consequence]);
        shares += reach[consequence] / (implied.start[opposite + 1] - implied.start[opposite]);
      }
    }
    reach[literal] = 1 + Math.max(longest, shares);
  }
}
