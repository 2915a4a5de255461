package dev.stablematching.internal.objective;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Links;
import dev.stablematching.internal.rotation.Poset;

/** The sum of both sides' costs. Its lower bound is a minimum cut, and is attained. */
final class Egalitarian implements Cost {
  private final ClosedSets sets;
  private final long base;
  private final long[] weights;
  private final MinCut cut;

  /** The best closed set at the last cut, perhaps from another branch of the search. */
  private final boolean[] best;

  private long bestCost = Long.MAX_VALUE;
  private long bestLimit;

  /** Whether the cut belongs to the current state, so that its penalties hold. */
  private boolean current;

  Egalitarian(ClosedSets sets) {
    this.sets = sets;
    Weights both = Weights.of(sets.poset, 1, 1);
    base = both.base;
    weights = both.ofRotation;
    cut = new MinCut(weights.length);
    best = new boolean[weights.length];
  }

  @Override
  public long lower(long known, long limit) {
    // A solution at the known bound shows that no cut can raise it: a dive costs one flow.
    current = bestCost > known || limit < bestLimit || !bestRemains();
    if (current) {
      bestLimit = limit;
      solve();
    }
    return bestCost;
  }

  private boolean bestRemains() {
    Links links = sets.links;
    for (int rotation = 0; rotation < best.length; rotation++) {
      if (sets.holds(Poset.not(choice(rotation)))) {
        return false;
      }
      for (int link = links.first(rotation); link >= 0; link = links.next(link)) {
        if (best[rotation] && !best[links.target(link)]) {
          return false;
        }
      }
    }
    return true;
  }

  private void solve() {
    cut.clear();
    bestCost = base;
    for (int rotation = 0; rotation < best.length; rotation++) {
      if (sets.holds(Poset.in(rotation))) {
        bestCost += weights[rotation];
      } else if (sets.isFree(rotation)) {
        addToCut(rotation);
      }
    }
    bestCost += cut.solve();
    for (int rotation = 0; rotation < best.length; rotation++) {
      best[rotation] = sets.holds(Poset.in(rotation)) || cut.takes(rotation);
    }
  }

  private void addToCut(int rotation) {
    cut.weigh(rotation, weights[rotation]);
    Groups implied = sets.poset.implied;
    int literal = Poset.in(rotation);
    for (int arc = implied.start[literal]; arc < implied.start[literal + 1]; arc++) {
      implyIfFree(rotation, Poset.rotation(implied.items[arc]));
    }
    for (int link = sets.links.first(rotation); link >= 0; link = sets.links.next(link)) {
      implyIfFree(rotation, sets.links.target(link));
    }
  }

  private void implyIfFree(int rotation, int target) {
    if (sets.isFree(target)) {
      cut.imply(rotation, target);
    }
  }

  private int choice(int rotation) {
    return best[rotation] ? Poset.in(rotation) : Poset.out(rotation);
  }

  @Override
  public long upper() {
    long total = base;
    for (int rotation = 0; rotation < best.length; rotation++) {
      if (sets.holds(Poset.in(rotation)) || (sets.isFree(rotation) && weights[rotation] > 0)) {
        total += weights[rotation];
      }
    }
    return total;
  }

  @Override
  public void enforce(long limit) {
    for (int rotation = 0; current && rotation < best.length; rotation++) {
      if (bestCost + cut.penalty(rotation) > limit) {
        sets.decide(choice(rotation));
      }
    }
  }

  /** Returns the cut's choice for the free rotation that weighs most, or -1 if none weighs. */
  int heaviestChoice() {
    int literal = -1;
    long heaviest = 0;
    for (int rotation = 0; rotation < best.length; rotation++) {
      if (Math.abs(weights[rotation]) > heaviest && sets.isFree(rotation)) {
        heaviest = Math.abs(weights[rotation]);
        literal = choice(rotation);
      }
    }
    return literal;
  }

  @Override
  public int suggest() {
    for (int rotation = best.length - 1; rotation >= 0; rotation--) {
      if (best[rotation] && sets.isFree(rotation)) {
        return Poset.in(rotation);
      }
    }
    return MonotoneSum.towardsEnd(sets, false);
  }
}
