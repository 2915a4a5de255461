package dev.stablematching.internal.allocation;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.rotation.ClosedSetCount;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;
import dev.stablematching.internal.rotation.StablePairs;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Counts the stable matchings of a strict two-sided market as closed sets of its rotations. */
final class StrictCensus {
  private StrictCensus() {}

  /** Returns whether the rules leave closed sets, as those that link two people need not. */
  static boolean serves(List<Condition> rules) {
    return rules.stream().noneMatch(Condition::linksTwo);
  }

  /** Returns nothing if the effort runs out. */
  static Optional<BigInteger> count(
      Tables tables, IntUnaryOperator placeOf, List<Condition> rules, Effort effort) {
    StablePairs pairs = StablePairs.of(tables);
    Poset poset = pairs.poset;
    ClosedSets sets = new ClosedSets(poset);
    int[] parts = poset.loads();
    int[] loads = new int[parts.length];
    IntStream.range(0, parts.length).forEach(id -> loads[placeOf.applyAsInt(id)] += parts[id]);
    for (Condition rule : rules) {
      boolean possible =
          rule.isAboutPair()
              ? impose(rule, placeOf, pairs, sets)
              : loads[rule.first()] >= rule.second();
      if (!possible) {
        return Optional.of(BigInteger.ZERO);
      }
    }
    return ClosedSetCount.of(sets, effort);
  }

  /** Returns false for a forced pair that is not stable. */
  private static boolean impose(
      Condition rule, IntUnaryOperator placeOf, StablePairs pairs, ClosedSets sets) {
    Poset poset = pairs.poset;
    IntPredicate isMeant =
        entry ->
            poset.partner(entry) != Candidates.NOBODY
                && placeOf.applyAsInt(poset.people.id(poset.partner(entry))) == rule.second();
    for (int row = pairs.firstRow[rule.first()]; row < pairs.firstRow[rule.first() + 1]; row++) {
      int first = poset.start[row];
      int last = poset.start[row + 1] - 1;
      // The blocks of one place stand side by side.
      int[] meant = IntStream.rangeClosed(first, last).filter(isMeant).toArray();
      if (meant.length == 0) {
        continue;
      }
      int end = meant[meant.length - 1];
      if (rule.kind() == Condition.Kind.FORCE) {
        sets.confine(row, meant[0], end);
      } else if (meant[0] == first) {
        sets.confine(row, end + 1, last);
      } else if (end == last) {
        sets.confine(row, first, meant[0] - 1);
      } else {
        for (int entry : meant) {
          sets.forbid(row, entry);
        }
      }
      return true;
    }
    return rule.kind() == Condition.Kind.FORBID;
  }
}
