package dev.stablematching.flatzinc;

import dev.stablematching.Aim;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/** A two-sided market as fzn_stable_matching.mzn has it: lists, and positions in the left ones. */
record ListedMarket(List<IntVar> ranks, PaddedTable left, PaddedTable right) implements Measured {
  /** The call has the lists at one place, and their ties at another or, with -1, nowhere. */
  static ListedMarket of(Call call, int lists, int ties, int rightCount) {
    IntVar[] ranks = call.variables(0);
    int[] none = {};
    return new ListedMarket(
        List.of(ranks),
        new PaddedTable(
            "first", call.integers(lists), ties < 0 ? none : call.integers(ties), ranks.length),
        new PaddedTable(
            "second",
            call.integers(lists + 1),
            ties < 0 ? none : call.integers(ties + 1),
            rightCount));
  }

  boolean hasTies() {
    return left.hasTies() || right.hasTies();
  }

  Preferences withTies(Preferences lists) {
    return lists.withTies(Side.LEFT, left.ranks()).withTies(Side.RIGHT, right.ranks());
  }

  @Override
  public boolean serves(Measured other) {
    return other instanceof ListedMarket listed
        && left.isSameAs(listed.left)
        && right.isSameAs(listed.right)
        && Measured.areSame(ranks, listed.ranks);
  }

  @Override
  public PlainCosts plainCosts(Aim aim) {
    Preferences preferences = withTies(Preferences.of(left.lists(), right.lists()));
    List<Map<Integer, Integer>> costOfLeft =
        IntStream.range(0, preferences.size(Side.RIGHT))
            .mapToObj(id -> costsById(preferences, id))
            .toList();
    PlainCosts costs = new PlainCosts(aim);
    for (int id = 0; id < ranks.size(); id++) {
      int[] list = preferences.list(Side.LEFT, id);
      int[] own = new int[list.length];
      int[] theirs = new int[list.length];
      for (int position = 0; position < list.length; position++) {
        theirs[position] = costOfLeft.get(list[position]).getOrDefault(id, 0);
        own[position] = theirs[position] == 0 ? 0 : preferences.rankAt(Side.LEFT, id, position) + 1;
      }
      costs.add(ranks.get(id), 0, own, theirs);
    }
    return costs;
  }

  private static Map<Integer, Integer> costsById(Preferences preferences, int right) {
    int[] list = preferences.list(Side.RIGHT, right);
    Map<Integer, Integer> costs = new HashMap<>();
    for (int rank = 0; rank < list.length; rank++) {
      costs.put(list[rank], preferences.rankAt(Side.RIGHT, right, rank) + 1);
    }
    return costs;
  }
}
