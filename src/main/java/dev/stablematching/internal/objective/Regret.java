package dev.stablematching.internal.objective;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;

/** The worst rank of anybody matched: the largest regret among the literals that hold. */
final class Regret implements Cost {
  private final ClosedSets sets;

  /** The worst rank in every stable matching. */
  private int unavoidable;

  /** The worst rank that a literal means for the people whom its rotation moves. */
  private final int[] regret;

  /** The worst regret among the literals that taking a rotation in implies. */
  private final int[] entailed;

  private int least;
  private int most;

  Regret(ClosedSets sets) {
    this.sets = sets;
    Poset poset = sets.poset;
    regret = new int[2 * poset.rotations];
    entailed = new int[poset.rotations];
    for (int person = 0; person < poset.people.left; person++) {
      int first = poset.start[person];
      int last = poset.start[person + 1] - 1;
      if (poset.partner[first] == Candidates.NOBODY) {
        continue;
      }
      unavoidable =
          Math.max(unavoidable, 1 + Math.max(poset.value[first], poset.partnerValue(last)));
      for (int entry = first + 1; entry <= last; entry++) {
        int in = poset.gate[entry];
        regret[in] = Math.max(regret[in], 1 + poset.value[entry]);
        regret[Poset.not(in)] = Math.max(regret[Poset.not(in)], 1 + poset.partnerValue(entry - 1));
      }
    }
  }

  @Override
  public long lower(long known, long limit) {
    Groups implied = sets.poset.implied;
    least = unavoidable;
    most = unavoidable;
    for (int rotation = 0; rotation < entailed.length; rotation++) {
      int in = Poset.in(rotation);
      int out = Poset.out(rotation);
      entailed[rotation] = regret[in];
      for (int arc = implied.start[in]; arc < implied.start[in + 1]; arc++) {
        entailed[rotation] =
            Math.max(entailed[rotation], entailed[Poset.rotation(implied.items[arc])]);
      }
      int ifIn = sets.holds(out) ? regret[out] : entailed[rotation];
      int ifOut = sets.holds(in) ? entailed[rotation] : regret[out];
      least = Math.max(least, Math.min(ifIn, ifOut));
      most = Math.max(most, Math.max(ifIn, ifOut));
    }
    return least;
  }

  @Override
  public long upper() {
    return most;
  }

  @Override
  public void enforce(long limit) {
    for (int literal = 0; literal < regret.length; literal++) {
      if (regret[literal] > limit) {
        sets.decide(Poset.not(literal));
      }
    }
  }

  @Override
  public int suggest() {
    for (int rotation = entailed.length - 1; rotation >= 0; rotation--) {
      if (sets.isFree(rotation) && regret[Poset.out(rotation)] > least) {
        return Poset.in(rotation);
      }
    }
    return MonotoneSum.towardsEnd(sets, false);
  }
}
