package dev.stablematching.internal.allocation;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.rotation.ClosedSetCount;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;
import dev.stablematching.internal.rotation.StablePairs;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Counts the stable matchings of a strict two-sided market as closed sets of its rotations. */
final class StrictCensus {
  private StrictCensus() {}

  /** Returns whether the rules leave closed sets, as those that link two people need not. */
  static boolean serves(List<Condition> rules) {
    return rules.stream().noneMatch(Condition::linksTwo);
  }

  /** Returns nothing if the effort runs out. */
  static Optional<BigInteger> count(Tables tables, List<Condition> rules, Effort effort) {
    StablePairs pairs = StablePairs.of(tables);
    Poset poset = pairs.poset;
    ClosedSets sets = new ClosedSets(poset);
    int[] loads = poset.loads();
    for (Condition rule : rules) {
      boolean possible =
          rule.isAboutPair() ? impose(rule, pairs, sets) : loads[rule.first()] >= rule.second();
      if (!possible) {
        return Optional.of(BigInteger.ZERO);
      }
    }
    return ClosedSetCount.of(sets, effort);
  }

  /** Returns false for a forced pair that is not stable. */
  private static boolean impose(Condition rule, StablePairs pairs, ClosedSets sets) {
    Poset poset = pairs.poset;
    int partner = poset.people.left + rule.second();
    for (int row = pairs.firstRow[rule.first()]; row < pairs.firstRow[rule.first() + 1]; row++) {
      int first = poset.start[row];
      int last = poset.start[row + 1] - 1;
      for (int entry = first; entry <= last; entry++) {
        if (poset.partner(entry) != partner) {
          continue;
        }
        if (rule.kind() == Condition.Kind.FORCE) {
          sets.confine(row, entry, entry);
        } else if (entry == first) {
          sets.confine(row, first + 1, last);
        } else if (entry == last) {
          sets.confine(row, first, last - 1);
        } else {
          sets.forbid(row, entry);
        }
        return true;
      }
    }
    return rule.kind() == Condition.Kind.FORBID;
  }
}
