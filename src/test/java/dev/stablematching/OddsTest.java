package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.stablematching.testing.Trials;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The odds against their definition. */
class OddsTest {
  private static final int DRAWS = 20_000;

  /** Within five standard deviations, so what is certain or impossible must be exact. */
  static void assertNear(double found, double exact) {
    double deviation = Math.sqrt(Math.max(0, exact * (1 - exact)) / DRAWS);
    assertThat(found).isCloseTo(exact, within(5 * deviation + 1e-9));
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void agreesWithEveryPossibleLottery(boolean perPlace, boolean withReserves) {
    Trials.repeat(
        12,
        random -> {
          int right = 1 + random.nextInt(3);
          int left = perPlace ? 6 - right : 3 + random.nextInt(3);
          TiedMarket market = OddsRuns.market(random, left, right, 2);
          UnaryOperator<ContractMarket> admitting =
              withReserves ? OddsRuns.admitting(market, random) : UnaryOperator.identity();
          EveryLottery exact = new EveryLottery(market, admitting, perPlace);
          Odds odds =
              OddsRuns.lotteries(market, admitting, perPlace)
                  .withSeed(random.nextLong())
                  .draw(DRAWS);
          double placed = left;
          for (int id = 0; id < left; id++) {
            for (int place = 0; place <= right; place++) {
              int partner = place < right ? place : Matching.UNMATCHED;
              assertNear(odds.chance(id, partner), exact.chance[id][place]);
            }
            placed -= exact.chance[id][right];
          }
          for (int place = 0; place < right; place++) {
            assertNear(odds.chanceOfFilling(place), exact.filling[place]);
          }
          assertThat(odds.expectedPlaced()).isCloseTo(placed, within(0.03));
        });
  }

  /** The tickets are those of {@code printf '7:A:Ann' | sha256sum} and the like. */
  @Test
  void aLotteryPerPlaceCanBeCheckedByHand() {
    List<List<String>> tie = List.of(List.of("Ann", "Bob", "Cy"));
    List<String> both = List.of("A", "B");
    Market market =
        Market.of(Map.of("Ann", both, "Bob", both, "Cy", both), Map.of("A", tie, "B", tie));
    ContractMarket drawn = ContractMarket.of(market).breakTiesByLotteryPerPlace(7);
    for (String place : both) {
      Function<String, Integer> choice =
          name ->
              drawn.choice(Side.RIGHT, market.id(Side.LEFT, name), market.id(Side.RIGHT, place));
      assertThat(tie.get(0).stream().sorted(Comparator.comparing(choice)))
          .isEqualTo(place.equals("A") ? List.of("Ann", "Cy", "Bob") : List.of("Bob", "Ann", "Cy"));
    }
  }

  /** The example of Bogomolnaia and Moulin (2001). */
  @Test
  void givesThePublishedOddsOfRandomPriority() {
    int[][] lists = {{0, 1, 2, 3}, {0, 1, 2, 3}, {1, 0, 3, 2}, {1, 0, 3, 2}};
    Preferences market = Preferences.of(lists, lists).withTies(Side.RIGHT, new int[4][4]);
    Odds odds = Lotteries.of(ContractMarket.of(market)).draw(DRAWS);
    for (int id = 0; id < 4; id++) {
      for (int choice = 1; choice <= 4; choice++) {
        Odds.Prospect prospect = odds.prospects(id).get(choice - 1);
        assertThat(prospect.partner()).isEqualTo(lists[id][choice - 1]);
        assertThat(prospect.choice()).isEqualTo(choice);
        assertNear(prospect.chance(), choice % 2 == 1 ? 5.0 / 12 : 1.0 / 12);
      }
    }
    assertThat(odds.atRisk()).isEmpty();
  }

  /** The better of twelve tickets is below t with the chance 1 - (1 - t)^12. */
  @Test
  void aCutoffIsAnOrderStatisticOfTheTickets() {
    List<Integer> tie = List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12);
    Map<Object, List<?>> applicants = new HashMap<>(Map.of("first", List.of("A", "B")));
    tie.forEach(name -> applicants.put(name, List.of("A")));
    Market market =
        Market.of(
            applicants, Map.of("A", List.of("first", tie), "B", List.of("first")), Map.of("A", 2));
    Odds odds = Lotteries.of(ContractMarket.of(market)).draw(DRAWS);
    int place = market.id(Side.RIGHT, "A");
    assertThat(odds.cutoff(place, 0)).contains(new Odds.Cutoff(2, 0.01));
    assertThat(odds.cutoff(place, 0.5)).contains(new Odds.Cutoff(2, 0.06));
    assertThat(odds.cutoff(place, 0.9)).contains(new Odds.Cutoff(2, 0.18));
    assertThat(odds.cutoff(market.id(Side.RIGHT, "B"), 0.5)).isEmpty();
    assertThat(odds.atRisk())
        .hasSize(12)
        .extracting(left -> -odds.chance(left, Matching.UNMATCHED))
        .isSorted();
  }

  @Test
  void aStopLeavesTheFirstDraws() {
    TiedMarket market = OddsRuns.city(new Random(1), 60, 5);
    for (Options options : List.of(Options.defaults(), new JavaKernels(64).in(OddsRuns.GPU))) {
      Lotteries lotteries = OddsRuns.lotteries(market, false).withOptions(options);
      AtomicInteger begun = new AtomicInteger();
      Odds stopped = lotteries.withListener(begun::set).withStop(() -> begun.get() > 9).draw(DRAWS);
      assertThat(stopped.draws()).isEqualTo(begun.get()).isBetween(10, 99);
      assertThat(OddsRuns.all(stopped, market))
          .isEqualTo(OddsRuns.all(lotteries.draw(stopped.draws()), market));
    }
  }

  @Test
  void refusesWhatHasNoMeaning() {
    ContractMarket roommates = ContractMarket.roommates(Rankings.of(new int[][] {{1}, {0}}));
    assertThatThrownBy(() -> Lotteries.of(roommates)).hasMessageContaining("roommates market");
    TiedMarket city = OddsRuns.city(new Random(1), 9, 2);
    Admissions barred = Admissions.PLAIN.withCategory("far", 0).withCeilings("far", 0, 0);
    assertThatThrownBy(() -> OddsRuns.lotteries(city, plain -> plain.withAdmissions(barred), false))
        .hasMessageContaining("a market with ceilings");
    Lotteries lotteries = OddsRuns.lotteries(city, false);
    assertThatThrownBy(() -> lotteries.draw(0)).hasMessageContaining("draws is 0");
    Odds odds = lotteries.draw(1);
    assertThatThrownBy(() -> odds.chance(0, 2)).hasMessageContaining("no id 2");
    assertThatThrownBy(() -> odds.prospects(9)).hasMessageContaining("no id 9");
    assertThatThrownBy(() -> odds.cutoff(0, Double.NaN)).hasMessageContaining("use 0 to 1");
  }
}
