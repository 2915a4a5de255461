package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Markets for the odds, and the comparison of a backend with plain Java. */
public final class OddsRuns {
  static final Options GPU = Options.defaults().withBackend(Backend.GPU);

  private OddsRuns() {}

  /** Each side has no ties, some, or nothing else; a place may have no seat. */
  public static TiedMarket market(Random random, int left, int right, int mostSeats) {
    int[] seats = random.ints(right, random.nextInt(4) == 0 ? 0 : 1, mostSeats + 1).toArray();
    double[] densities = {0, 0, 0.5, 0.95, 1};
    return TiedMarket.tie(
        Instance.opposed(random, left, right, 0.8, seats),
        densities[random.nextInt(5)],
        densities[1 + random.nextInt(4)],
        random);
  }

  /** Too few seats, and long ties. */
  static TiedMarket city(Random random, int left, int right) {
    int[] seats = random.ints(right, 1, left / right + 2).toArray();
    return TiedMarket.tie(Instance.opposed(random, left, right, 0.8, seats), 0.2, 0.97, random);
  }

  /** Reserves for two categories that overlap, under any policy, and some who keep a place. */
  static UnaryOperator<ContractMarket> admitting(TiedMarket market, Random random) {
    int[] seats = market.lists.capacities.clone();
    Admissions admissions =
        Admissions.PLAIN
            .withReservesLast(random.nextBoolean())
            .withStrictReserves(random.nextBoolean());
    for (String name : List.of("a", "b")) {
      int[] members =
          IntStream.range(0, market.left()).filter(id -> random.nextBoolean()).toArray();
      int[] reserved = IntStream.of(seats).map(rest -> random.nextInt(rest + 1)).toArray();
      Arrays.setAll(seats, place -> seats[place] - reserved[place]);
      admissions = admissions.withCategory(name, members).withReserves(name, reserved);
    }
    List<Pair> held = new ArrayList<>();
    for (int place = 0; place < Math.min(seats.length, market.left()); place++) {
      if (market.lists.capacities[place] > 0 && random.nextInt(4) == 0) {
        held.add(new Pair(place, place));
      }
    }
    Admissions chosen = admissions;
    return plain -> plain.withAdmissions(chosen).keeping(held);
  }

  static Lotteries lotteries(TiedMarket market, boolean perPlace) {
    return lotteries(market, UnaryOperator.identity(), perPlace);
  }

  static Lotteries lotteries(
      TiedMarket market, UnaryOperator<ContractMarket> admitting, boolean perPlace) {
    Lotteries single = Lotteries.of(admitting.apply(ContractMarket.of(market.preferences())));
    return perPlace ? single.withLotteryPerPlace() : single;
  }

  /** Returns every figure. */
  static List<Object> all(Odds odds, TiedMarket market) {
    List<Object> figures = new ArrayList<>(List.of(odds.draws()));
    for (int left = 0; left < market.left(); left++) {
      figures.add(odds.prospects(left));
    }
    for (int right = 0; right < market.lists.right.length; right++) {
      figures.add(odds.chanceOfFilling(right));
      for (int tenths = 0; tenths <= 10; tenths++) {
        figures.add(odds.cutoff(right, tenths / 10.0));
      }
    }
    return figures;
  }

  /** Runs the action after every launch. An even number of draws adds reserves and holders. */
  static Odds compare(
      TiedMarket market, boolean perPlace, Options options, int draws, Runnable between) {
    Random random = new Random(draws);
    Lotteries lotteries =
        draws % 2 == 0
            ? lotteries(market, admitting(market, random), perPlace)
            : lotteries(market, perPlace);
    Odds odds = lotteries.withOptions(options).withListener(begun -> between.run()).draw(draws);
    assertThat(odds.device()).isPresent();
    assertThat(all(odds, market)).isEqualTo(all(lotteries.draw(draws), market));
    return odds;
  }
}
