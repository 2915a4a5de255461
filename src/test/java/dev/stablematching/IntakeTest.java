package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Intake.Cutoff;
import dev.stablematching.Intake.Seats;
import dev.stablematching.testing.Trials;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntakeTest {
  private static final int[][] ALL_WANT_ONE = {{0}, {0}, {0}, {0}, {0}};
  private static final int[][] IN_ORDER = {{0, 1, 2, 3, 4}};

  /** What makes cutoffs fit to publish: the best place whose cutoff you meet is the one you got. */
  @Test
  void cutoffsGiveTheMatchingBackAndTheWaitingFallShortOfThem() {
    Trials.repeat(
        200,
        random -> {
          int[][] left = lists(random, 9, 4);
          int[][] right = lists(random, 4, 9);
          int[] seats = random.ints(4, 1, 3).toArray();
          Allocator allocator = Allocator.of(Preferences.of(left, right, seats), Stability.WEAK);
          Matching matching = allocator.solve().matching().orElseThrow();
          List<Intake> intakes = allocator.intakes(matching);
          List<Demand> demand = Demand.of(allocator.market());
          for (int person = 0; person < left.length; person++) {
            int id = person;
            assertThat(
                    IntStream.of(left[id])
                        .filter(place -> at(right[place], id) >= 0)
                        .filter(
                            place ->
                                at(right[place], id)
                                    < intakes.get(place).cutoff().map(Cutoff::rank).orElse(99))
                        .findFirst()
                        .orElse(Matching.UNMATCHED))
                .isEqualTo(matching.partnerOf(id));
          }
          for (Intake intake : intakes) {
            int place = intake.place();
            assertThat(intake.admitted())
                .isEqualTo(
                    IntStream.of(right[place])
                        .filter(id -> matching.partnerOf(id) == place)
                        .boxed()
                        .toList());
            assertThat(intake.waiting())
                .isEqualTo(
                    IntStream.of(right[place])
                        .filter(id -> at(left[id], place) >= 0)
                        .filter(
                            id ->
                                matching.rankOf(id) < 0
                                    || at(left[id], place) < matching.rankOf(id))
                        .boxed()
                        .toList());
            assertThat(demand.get(place))
                .isEqualTo(
                    new Demand(
                        (int) IntStream.range(0, 9).filter(id -> at(left[id], place) >= 0).count(),
                        (int)
                            IntStream.range(0, 9).filter(id -> at(left[id], place) == 0).count()));
          }
        });
  }

  @Test
  void theLotteryOrdersATieWhichIsStillOneRank() {
    Preferences tied = one(2).withTies(Side.RIGHT, new int[][] {{0, 0, 0, 0, 0}});
    for (int seed = 0; seed < 5; seed++) {
      Intake intake = first(Allocator.of(tied, Stability.WEAK).withTiesBrokenByLottery(seed));
      ContractMarket drawn = ContractMarket.of(tied).breakTiesByLottery(seed);
      List<Integer> order = new ArrayList<>(intake.admitted());
      order.addAll(intake.waiting());
      assertThat(order.stream().map(id -> drawn.choice(Side.RIGHT, id, 0)))
          .containsExactly(1, 2, 3, 4, 5);
      assertThat(intake.cutoff()).contains(new Cutoff(order.get(1), 1));
    }
  }

  @Test
  void eachKindOfSeatHasItsCutoff() {
    Admissions reserved = Admissions.PLAIN.withCategory("low", 3, 4).withReserves("low", 1);
    Intake intake = first(admitting(3, reserved));
    assertThat(intake.seats())
        .containsExactly(
            new Seats(Optional.of("low"), 1, 1, Optional.of(new Cutoff(3, 4))),
            new Seats(Optional.empty(), 2, 2, Optional.of(new Cutoff(1, 2))));
    assertThat(intake.waiting()).containsExactly(2, 4);
  }

  @Test
  void anUnfilledReserveIsOpenUnlessItIsStrict() {
    Admissions reserved = Admissions.PLAIN.withCategory("low", 4).withReserves("low", 2);
    Seats unfilled = new Seats(Optional.of("low"), 2, 1, Optional.empty());
    assertThat(first(admitting(3, reserved)).seats())
        .containsExactly(
            unfilled, new Seats(Optional.empty(), 2, 2, Optional.of(new Cutoff(1, 2))));
    Intake strict = first(admitting(3, reserved.withStrictReserves(true)));
    assertThat(strict.seats())
        .containsExactly(
            unfilled, new Seats(Optional.empty(), 1, 1, Optional.of(new Cutoff(0, 1))));
    assertThat(strict.cutoff()).isEmpty();
  }

  @Test
  void theBarredDoNotWaitAndTeamsCountAsTheirSize() {
    Admissions limited =
        Admissions.PLAIN.withCategory("out", 3).withCeilings("out", 0).withSizes(2, 1, 1, 1, 1);
    Allocator allocator = admitting(3, limited);
    assertThat(first(allocator).taken()).isEqualTo(3);
    assertThat(first(allocator).waiting()).containsExactly(2, 4);
    assertThat(Demand.of(allocator.market())).containsExactly(new Demand(6, 6));
  }

  @Test
  void aPlaceGivenByHandSetsNoCutoff() {
    Intake intake =
        first(Allocator.of(one(2), Stability.WEAK).withPlacements(List.of(new Pair(4, 0))));
    assertThat(intake.admitted()).containsExactly(0, 4);
    assertThat(intake.cutoff()).contains(new Cutoff(0, 1));
    assertThat(intake.waiting()).containsExactly(1, 2, 3);
  }

  @Test
  void somebodyWithAPlaceToSpareWaitsForWorseChoicesToo() {
    Preferences lists =
        Preferences.of(new int[][] {{0, 1}, {1}}, new int[][] {{0}, {1, 0}}, new int[] {1, 1});
    Allocator allocator =
        Allocator.of(ContractMarket.manyToMany(lists, new int[] {2, 1}), Stability.WEAK);
    assertThat(allocator.intakes(allocator.solve().matching().orElseThrow()).get(1).waiting())
        .containsExactly(0);
  }

  @Test
  void oneOfACoupleWhoGoesWithoutByChoiceDoesNotWait() {
    int[][][] joint = {{{0, -1}, {1, 0}}};
    ContractMarket market =
        ContractMarket.couples(
            Rankings.of(new int[0][]),
            joint,
            null,
            Rankings.of(new int[][] {{0, 1}, {0}}),
            new int[] {1, 1});
    assertThat(first(Allocator.of(market, Stability.WEAK)).waiting()).isEmpty();
  }

  private static Preferences one(int seats) {
    return Preferences.of(ALL_WANT_ONE, IN_ORDER, new int[] {seats});
  }

  private static Allocator admitting(int seats, Admissions admissions) {
    return Allocator.of(ContractMarket.of(one(seats)).withAdmissions(admissions), Stability.WEAK);
  }

  private static Intake first(Allocator allocator) {
    return allocator.intakes(allocator.solve().matching().orElseThrow()).get(0);
  }

  private static int at(int[] list, int id) {
    return IntStream.of(list).boxed().toList().indexOf(id);
  }

  private static int[][] lists(Random random, int count, int others) {
    int[][] lists = new int[count][];
    List<Integer> ids = new ArrayList<>(IntStream.range(0, others).boxed().toList());
    for (int id = 0; id < count; id++) {
      Collections.shuffle(ids, random);
      lists[id] =
          ids.stream().limit(others - random.nextInt(3)).mapToInt(Integer::intValue).toArray();
    }
    return lists;
  }
}
