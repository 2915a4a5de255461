package dev.stablematching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The definition of a solution and of its costs. It shares no code with the product. */
final class BruteForce {
  private BruteForce() {}

  /** Returns the values of every stable matching. */
  static List<List<Integer>> solutions(Instance market) {
    List<List<Integer>> solutions = new ArrayList<>();
    for (int[] positions : matchings(market)) {
      if (blockingPairs(market, positions).isEmpty()) {
        solutions.add(values(market, positions));
      }
    }
    return solutions;
  }

  /** Returns the left side's positions in every matching, stable or not. */
  static List<int[]> matchings(Instance market) {
    List<int[]> found = new ArrayList<>();
    extend(market, new int[market.left.length], 0, new int[market.people], found);
    return found;
  }

  private static void extend(
      Instance market, int[] positions, int person, int[] taken, List<int[]> found) {
    if (person == positions.length) {
      found.add(positions.clone());
      return;
    }
    for (int position = 0; position < market.list(person).length; position++) {
      int other = market.partner(person, position);
      if (market.acceptable(person, position) && taken[other] < market.capacity(other)) {
        taken[other]++;
        positions[person] = position;
        extend(market, positions, person + 1, taken, found);
        taken[other]--;
      }
    }
    positions[person] = market.list(person).length;
    extend(market, positions, person + 1, taken, found);
  }

  static List<Pair> blockingPairs(Instance market, int[] positions) {
    List<Pair> pairs = new ArrayList<>();
    for (int person = 0; person < positions.length; person++) {
      for (int position = 0; position < positions[person]; position++) {
        int other = market.partner(person, position);
        if (market.acceptable(person, position)
            && market.position(other, person) < cutoff(market, positions, other)) {
          pairs.add(new Pair(person, other - positions.length));
        }
      }
    }
    return pairs;
  }

  /** Returns the position of a right person's worst partner if she is full, else her length. */
  private static int cutoff(Instance market, int[] positions, int right) {
    int taken = 0;
    int worst = market.list(right).length;
    for (int position = 0; position < market.list(right).length; position++) {
      int person = market.partner(right, position);
      if (positions[person] < market.list(person).length
          && market.partner(person, positions[person]) == right) {
        taken++;
        worst = position;
      }
    }
    return taken == market.capacity(right) ? worst : market.list(right).length;
  }

  static List<Integer> values(Instance market, int[] positions) {
    return IntStream.range(0, market.people)
        .map(
            person ->
                person < positions.length ? positions[person] : cutoff(market, positions, person))
        .boxed()
        .toList();
  }

  /** Returns each left person's partner, as an id or -1. */
  static int[] partners(Instance market, List<Integer> values) {
    int[] partners = new int[market.left.length];
    Arrays.setAll(
        partners,
        id -> values.get(id) == market.left[id].length ? -1 : market.left[id][values.get(id)]);
    return partners;
  }

  static int cost(Instance market, List<Integer> values, Objective objective) {
    int[] placed =
        IntStream.range(0, market.left.length)
            .filter(person -> values.get(person) < market.list(person).length)
            .toArray();
    return cost(
        IntStream.of(placed).map(person -> 1 + values.get(person)).toArray(),
        IntStream.of(placed)
            .map(person -> 1 + market.position(market.partner(person, values.get(person)), person))
            .toArray(),
        objective);
  }

  /** Takes the ranks, from 1, that the two sides give in each pair. */
  static int cost(int[] own, int[] theirs, Objective objective) {
    int left = IntStream.of(own).sum();
    int right = IntStream.of(theirs).sum();
    int worst = IntStream.concat(IntStream.of(own), IntStream.of(theirs)).max().orElse(0);
    return switch (objective) {
      case LEFT -> left;
      case RIGHT -> right;
      case EGALITARIAN -> left + right;
      case MIN_REGRET -> worst;
      case SEX_EQUAL -> Math.abs(left - right);
      case BALANCED -> Math.max(left, right);
    };
  }
}
