package dev.stablematching.internal.objective;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.objective.Ledger.Cell;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;

/** The worst rank of anybody matched: the largest regret among the literals that hold. */
public final class Regret implements Cost {
  private final ClosedSets sets;

  /** The worst rank that a literal means; an "in" also answers for the rotations before it. */
  public final int[] regret;

  /** The literals by their regret, and the last of them that may not be false. */
  private final int[] byRegret;

  private final Cell worst;
  private final Cell seen;
  private final Cell least;

  /** No later rotation is undecided and raises the bound by staying out. */
  private final Cell lastNeeded;

  Regret(Ledger ledger) {
    sets = ledger.sets;
    Poset poset = sets.poset;
    regret = new int[2 * poset.rotations];
    int unavoidable = 0;
    for (int person = 0; person < poset.people.left; person++) {
      unavoidable = Math.max(unavoidable, charge(person));
    }
    Groups implied = poset.implied;
    for (int rotation = 0; rotation < poset.rotations; rotation++) {
      int in = Poset.in(rotation);
      for (int arc = implied.start[in]; arc < implied.start[in + 1]; arc++) {
        regret[in] = Math.max(regret[in], regret[implied.items[arc]]);
      }
      unavoidable = Math.max(unavoidable, Math.min(regret[in], regret[Poset.out(rotation)]));
    }
    byRegret = Weights.ascending(regret.length, literal -> regret[literal]);
    worst = ledger.cell(regret.length - 1L);
    seen = ledger.cell(0);
    least = ledger.cell(unavoidable);
    lastNeeded = ledger.cell(poset.rotations - 1L);
  }

  /**
   * Once a pair has been made its left person has no better rank, and until it is ended its right
   * one has none. Returns the worst rank that needs no gate.
   */
  private int charge(int person) {
    Poset poset = sets.poset;
    int first = poset.start[person];
    int last = poset.start[person + 1] - 1;
    int unavoidable = 0;
    for (int entry = first; entry <= last; entry++) {
      if (poset.partner(entry) != Candidates.NOBODY) {
        int own = poset.value(person, entry) + 1;
        int theirs = poset.partnerValue(person, entry) + 1;
        unavoidable =
            Math.max(unavoidable, Math.max(entry == first ? own : 0, entry == last ? theirs : 0));
        if (entry > first) {
          raise(poset.gate(entry), own);
        }
        if (entry < last) {
          raise(Poset.not(poset.gate(entry + 1)), theirs);
        }
      }
    }
    return unavoidable;
  }

  private void raise(int literal, int rank) {
    regret[literal] = Math.max(regret[literal], rank);
  }

  @Override
  public long lower() {
    seen.catchUp(literal -> least.raise(regret[literal]), unused -> {});
    return least.get();
  }

  @Override
  public long upper() {
    int index = worst.descendTo(each -> !sets.holds(Poset.not(byRegret[each])));
    return Math.max(least.get(), index < 0 ? 0 : regret[byRegret[index]]);
  }

  @Override
  public void enforce(long limit) {
    for (int index = (int) worst.get(); index >= 0 && regret[byRegret[index]] > limit; index--) {
      sets.decide(Poset.not(byRegret[index]));
    }
  }

  @Override
  public int suggest() {
    int rotation =
        lastNeeded.descendTo(each -> sets.isFree(each) && regret[Poset.out(each)] > least.get());
    return rotation >= 0 ? Poset.in(rotation) : MonotoneSum.towardsEnd(sets, false);
  }
}
