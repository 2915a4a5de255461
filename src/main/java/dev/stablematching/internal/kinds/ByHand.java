package dev.stablematching.internal.kinds;

import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.lists.Vocabulary;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** The left people of a two-sided market who are placed by hand, whatever anybody's list says. */
public final class ByHand {
  public static final ByHand NOBODY = new ByHand(Map.of(), left -> 1);

  /** The right id of each. */
  public final Map<Integer, Integer> partners;

  private final Map<Integer, Integer> loads = new HashMap<>();

  /** Takes how many people each left person is. */
  public ByHand(Map<Integer, Integer> partners, IntUnaryOperator sizeOf) {
    this.partners = partners;
    partners.forEach((left, right) -> loads.merge(right, sizeOf.applyAsInt(left), Integer::sum));
  }

  /** Returns how many are placed in all. */
  public int size() {
    return loads.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Returns how many are placed with a right person. */
  public int at(int right) {
    return loads.getOrDefault(right, 0);
  }

  /** Returns the market in which they want nothing, and their places are gone. */
  public Blueprint rest(Blueprint market) {
    if (partners.isEmpty()) {
      return market;
    }
    Lists left = Lists.of(market.tables, market.ties, true);
    Lists right = Lists.of(market.tables, market.ties, false);
    for (int id : partners.keySet()) {
      left.ids[id] = new int[0];
      left.ranks[id] = null;
    }
    int[] places = market.places(left.size(), market.people.count);
    Arrays.setAll(places, id -> places[id] - at(id));
    return new Blueprint(left, right, places, Vocabulary.LEFT, Vocabulary.RIGHT);
  }

  /** Refuses a rule that names one of them. */
  public void check(Condition rule, IntFunction<String> leftName) {
    for (int left : rule.leftPeople()) {
      if (partners.containsKey(left)) {
        throw new IllegalArgumentException(
            leftName.apply(left)
                + " is placed by hand, which settles that person: force or forbid a pair for another");
      }
    }
  }

  /** Returns what a rule that names none of them asks of the rest. */
  public Condition rest(Condition rule) {
    return rule.kind() == Condition.Kind.MINIMUM
        ? new Condition(rule.kind(), rule.first(), Math.max(0, rule.second() - at(rule.first())))
        : rule;
  }

  /** Adds them to a matching of the rest of a market, whose costs it keeps. */
  public Placements join(Blueprint market, Placements rest) {
    if (partners.isEmpty()) {
      return rest;
    }
    Placements all = new Placements(rest.leftCount(), true);
    for (int left = 0; left < rest.leftCount(); left++) {
      int pair = rest.first(left);
      int right =
          partners.getOrDefault(left, pair < rest.first(left + 1) ? rest.right.get(pair) : -1);
      if (right >= 0) {
        int person = market.people.left + right;
        all.add(
            left, right, market.tables.position(left, right), market.tables.position(person, left));
        all.rankLast(market.rank(left, right), market.rank(person, left));
      }
    }
    return all.done().costing(rest);
  }
}
