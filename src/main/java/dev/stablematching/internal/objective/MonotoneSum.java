package dev.stablematching.internal.objective;

import static dev.stablematching.internal.rotation.Undecided.END;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.objective.Ledger.Cell;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;

/** A sum that every rotation moves the same way, so that its extremes lie at the lattice's ends. */
final class MonotoneSum implements Cost {
  final Weights weights;
  private final ClosedSets sets;
  private final boolean rises;
  private final long[] burden;
  private final Cell seen;
  private final Cell least;
  private final Cell most;

  /** No undecided rotation has a greater burden, so a slack of this much refutes none. */
  private final Cell heaviest;

  /** Sums the sides' costs with factors that are not both positive, nor both negative. */
  MonotoneSum(Ledger ledger, int left, int right) {
    sets = ledger.sets;
    weights = new Weights(ledger, left, right);
    rises = left > right;
    burden = new long[sets.poset.rotations];
    seen = ledger.cell(0);
    least = ledger.cell(weights.extreme(false));
    most = ledger.cell(weights.extreme(true));
    heaviest = ledger.cell(Long.MAX_VALUE);
  }

  @Override
  public long lower() {
    seen.catchUp(this::charge, unused -> {});
    return least.get();
  }

  private void charge(int literal) {
    long stake = weights.stake(Poset.rotation(literal));
    if (weights.isDearer(literal)) {
      least.add(stake);
    } else {
      most.add(-stake);
    }
  }

  @Override
  public long upper() {
    return most.get();
  }

  /** Refutes each rise whose heaviest chain of consequences outweighs the slack. */
  @Override
  public void enforce(long limit) {
    long slack = limit - least.get();
    if (limit >= most.get() || slack >= heaviest.get()) {
      return;
    }
    long heaviestKept = 0;
    for (int rotation = sets.undecided.step(END, rises);
        rotation != END;
        rotation = sets.undecided.step(rotation, rises)) {
      int literal = Poset.literal(rotation, rises);
      burden[rotation] = heaviestConsequence(literal) + weights.stake(rotation);
      if (burden[rotation] > slack) {
        sets.decide(Poset.not(literal));
      } else {
        heaviestKept = Math.max(heaviestKept, burden[rotation]);
      }
    }
    heaviest.set(heaviestKept);
  }

  private long heaviestConsequence(int literal) {
    Groups implied = sets.poset.implied;
    long chain = 0;
    for (int arc = implied.start[literal]; arc < implied.start[literal + 1]; arc++) {
      if (!sets.holds(implied.items[arc])) {
        chain = Math.max(chain, burden[Poset.rotation(implied.items[arc])]);
      }
    }
    return chain;
  }

  @Override
  public int suggest() {
    return towardsEnd(sets, !rises);
  }

  /** Returns the literal that takes the most rotations in, or out, at one step; or -1. */
  static int towardsEnd(ClosedSets sets, boolean in) {
    int rotation = sets.undecided.step(END, !in);
    return rotation == END ? -1 : Poset.literal(rotation, in);
  }
}
