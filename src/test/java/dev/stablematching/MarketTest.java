package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MarketTest {
  private static final int UNLISTED = 99;

  @Test
  void matchesByName() {
    Market market =
        Market.of(
            Map.of("Ann", List.of("City", "Mercy"), "Bob", List.of("City"), "Cy", List.of()),
            Map.of("City", List.of("Bob", "Ann"), "Mercy", List.of("Ann")));
    assertThat(market.partners(market.breakTiesAsListed().bestFor(Side.LEFT)))
        .isEqualTo(Map.of("Ann", "Mercy", "Bob", "City"));
    assertThat(market.hasTies()).isFalse();
    assertThat(market.names(Side.RIGHT).get(market.id(Side.RIGHT, " City "))).isEqualTo("City");
    assertThat(market.contains(Side.LEFT, "City")).isFalse();
  }

  @Test
  void namesThePersonAtFault() {
    Map<String, List<String>> left = Map.of("Ann", List.of("City"));
    Map<String, List<String>> right = Map.of("City", List.of("Ann"), "Mercy", List.of());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Market.of(Map.of("Ann", List.of("Mercey")), right))
        .withMessageContainingAll("\"Ann\" lists \"Mercey\"", "nearest name is \"Mercy\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Market.of(left, right, Map.of("City", -1)))
        .withMessageContaining("capacity of \"City\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Market.of(Map.of("Ann", Arrays.asList("City", null)), right))
        .withMessageContainingAll("Ann", "null");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Market.of(left, right).withTies(Side.LEFT, new int[][] {{1}}))
        .withMessageContaining("start at 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Market.of(left, right).blockingPairs(2))
        .withMessageContaining("0..1");
    Preferences lists = Market.of(left, right).breakTiesAsListed();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Market.of(lists, List.of("a"), List.of("x", "x")))
        .withMessageContaining("two right people");
  }

  /** The order is that of {@code printf 7:Ann | sha256sum} and so on. */
  @Test
  void drawsTheDocumentedLottery() {
    List<String> names = List.of("Ann", "Bob", "Cy", "Di");
    Map<String, List<String>> left = new HashMap<>();
    names.forEach(name -> left.put(name, List.of("City")));
    Market market = Market.of(left, Map.of("City", List.of(names)));
    assertThat(
            Arrays.stream(market.breakTiesByLottery(7).list(Side.RIGHT, 0))
                .mapToObj(market.names(Side.LEFT)::get))
        .containsExactly("Ann", "Di", "Bob", "Cy");
  }

  @Test
  void judgesAnyAssignmentByTheDefinition() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      Map<Integer, List<List<Integer>>> left = lists(5, 3, random);
      Map<Integer, List<List<Integer>>> right = lists(3, 5, random);
      int[] places = random.ints(3, 0, 4).toArray();
      Market market = Market.of(left, right, Map.of(0, places[0], 1, places[1], 2, places[2]));
      int[] partners = random.ints(5, -1, 3).toArray();
      List<Pair> expected = new ArrayList<>();
      for (int pair = 0; pair < 15; pair++) {
        int one = pair / 3;
        int other = pair % 3;
        int[] held = IntStream.range(0, 5).filter(id -> partners[id] == other).toArray();
        int rank = rank(right.get(other), one);
        if (rank(left.get(one), other) < rank(left.get(one), partners[one])
            && rank < UNLISTED
            && places[other] > 0
            && (held.length < places[other]
                || Arrays.stream(held).anyMatch(id -> rank < rank(right.get(other), id)))) {
          expected.add(new Pair(one, other));
        }
      }
      assertThat(market.blockingPairs(partners)).as("round " + round).isEqualTo(expected);
      for (Preferences strict :
          List.of(market.breakTiesAsListed(), market.breakTiesByLottery(round))) {
        assertThat(market.blockingPairs(strict.bestFor(Side.RIGHT).partners())).isEmpty();
        int[] list = strict.list(Side.RIGHT, 0);
        for (int position = 0; position < list.length; position++) {
          assertThat(market.rankAt(Side.RIGHT, 0, position))
              .isEqualTo(rank(right.get(0), list[position]));
        }
      }
    }
  }

  private static int rank(List<List<Integer>> ties, int person) {
    return IntStream.range(0, ties.size())
        .filter(rank -> ties.get(rank).contains(person))
        .findFirst()
        .orElse(UNLISTED);
  }

  private static Map<Integer, List<List<Integer>>> lists(int people, int others, Random random) {
    Map<Integer, List<List<Integer>>> lists = new TreeMap<>();
    for (int person = 0; person < people; person++) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, others).boxed().toList());
      Collections.shuffle(order, random);
      List<List<Integer>> ties = new ArrayList<>();
      for (int other : order.subList(random.nextInt(2), others)) {
        if (ties.isEmpty() || random.nextBoolean()) {
          ties.add(new ArrayList<>());
        }
        ties.get(ties.size() - 1).add(other);
      }
      lists.put(person, ties);
    }
    return lists;
  }
}
