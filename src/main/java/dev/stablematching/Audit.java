package dev.stablematching;

import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.kinds.ByHand;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What is wrong with some pairs, as an {@link Allocator} judges them. Immutable. */
public final class Audit {
  private final List<String> faults;
  private final @Nullable List<Coalition> blocking;
  private final List<Rule> brokenRules;
  private final List<Pair> missedPlacements;

  Audit(ContractMarket rest, Stability stability, ByHand placed, List<Rule> rules, List<Pair> all) {
    List<Pair> pairs =
        all.stream().filter(pair -> !placed.partners.containsKey(pair.left())).toList();
    faults = rest.faults(pairs).stream().distinct().toList();
    blocking =
        rest.kind() == MarketKind.TWO_SIDED
                && rest.provisions.features().isEmpty()
                && (faults.isEmpty() || hasOneEach(pairs))
            ? blockingAnyAssignment(rest, stability, pairs)
            : faults.isEmpty() ? rest.blocking(rest.matching(pairs), stability) : null;
    brokenRules =
        rules.stream()
            .filter(rule -> !isKept(placed.rest(rule.condition), pairs, rest.admissions()))
            .toList();
    missedPlacements =
        placed.partners.entrySet().stream()
            .map(each -> new Pair(each.getKey(), each.getValue()))
            .filter(pair -> !all.contains(pair))
            .toList();
  }

  private static boolean hasOneEach(List<Pair> pairs) {
    return pairs.stream().map(Pair::left).distinct().count() == pairs.stream().distinct().count();
  }

  private static List<Coalition> blockingAnyAssignment(
      ContractMarket market, Stability stability, List<Pair> pairs) {
    int[] partners = new int[market.size(Side.LEFT)];
    Arrays.fill(partners, Matching.UNMATCHED);
    pairs.forEach(pair -> partners[pair.left()] = pair.right());
    return new Preferences(market.blueprint.tables, market.blueprint.ties)
        .blockingPairs(stability, partners).stream()
            .map(pair -> new Coalition(List.of(pair)))
            .toList();
  }

  private static boolean isKept(Condition rule, List<Pair> pairs, Admissions admissions) {
    IntFunction<Set<Integer>> partners =
        left ->
            pairs.stream()
                .filter(pair -> pair.left() == left)
                .map(Pair::right)
                .collect(Collectors.toSet());
    int first = rule.first();
    int second = rule.second();
    return switch (rule.kind()) {
      case FORCE -> pairs.contains(new Pair(first, second));
      case FORBID -> !pairs.contains(new Pair(first, second));
      case TOGETHER -> partners.apply(first).equals(partners.apply(second));
      case APART -> Collections.disjoint(partners.apply(first), partners.apply(second));
      case MINIMUM ->
          pairs.stream()
                  .filter(pair -> pair.right() == first)
                  .distinct()
                  .mapToInt(pair -> admissions.size(pair.left()))
                  .sum()
              >= second;
    };
  }

  /** Returns a sentence for each way in which the pairs fail to be a matching, stable or not. */
  public List<String> faults() {
    return faults;
  }

  /**
   * Returns the groups that block; nothing if the {@link #faults} must be mended before that can be
   * said. In a plain two-sided market they need not be, as long as nobody on the left has two
   * partners.
   */
  public Optional<List<Coalition>> blocking() {
    return Optional.ofNullable(blocking);
  }

  /** Returns the rules that the pairs do not keep. */
  public List<Rule> brokenRules() {
    return brokenRules;
  }

  /** Returns the placements by hand that are not among the pairs. */
  public List<Pair> missedPlacements() {
    return missedPlacements;
  }
}
