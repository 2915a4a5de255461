package dev.stablematching.internal.odds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Matching;
import dev.stablematching.OddsRuns;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Ties;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.testing.Trials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * One draw against Gale-Shapley on the lists that its tickets give, in markets with many buckets.
 */
class DrawTest {
  @Test
  void isGaleShapleyUnderItsTickets() {
    Trials.repeat(
        150,
        random -> {
          int left = 1 + random.nextInt(150);
          int right = 1 + random.nextInt(8);
          Preferences market =
              OddsRuns.market(random, left, right, 2 * left / right + 1).preferences();
          boolean perPlace = random.nextBoolean();
          int[] places = IntStream.range(0, right).toArray();
          int[] seats = IntStream.of(places).map(market::capacity).toArray();
          Lists applicants = lists(market, Side.LEFT);
          Lists schools = lists(market, Side.RIGHT);
          Tables tables =
              Tables.of(applicants.ids, schools.ids, seats, Vocabulary.LEFT, Vocabulary.RIGHT);
          DrawLayout layout =
              new DrawLayout(
                  tables, Ties.of(applicants, schools), places, right, perPlace, random.nextLong());
          int key = Tickets.ticket(0, layout.keys[0], layout.keys[1]);
          int otherKey = Tickets.ticket(0, layout.keys[2], layout.keys[3]);
          // Any ticket will do for one who is no player.
          int[] common = random.ints(left, 0, Tickets.WORST).toArray();
          for (int player = 0; player < layout.players; player++) {
            common[layout.applicant[player]] = Tickets.ticket(player, key, otherKey);
          }
          IntBinaryOperator ticket =
              (place, id) ->
                  perPlace
                      ? Tickets.ticketAt(common[id], layout.salt[layout.lists.firstTier[place]])
                      : common[id];
          Matching expected =
              Preferences.of(
                      broken(
                          applicants,
                          (id, place) -> Tickets.ticket(layout.players + place, key, otherKey)),
                      broken(schools, ticket),
                      seats)
                  .bestFor(Side.LEFT);
          Tally tally = HostDraws.run(layout, new Schedule(1, () -> false, begun -> {}));
          for (int id = 0; id < left; id++) {
            List<Integer> found = new ArrayList<>();
            tally.forEachPlace(id, (place, draws) -> found.add(place));
            assertThat(found.isEmpty() ? Matching.UNMATCHED : found.get(0))
                .isEqualTo(expected.partnerOf(id));
          }
          for (int place : places) {
            checkPlace(
                tally,
                place,
                seats[place],
                broken(schools, ticket)[place],
                schools,
                ticket,
                expected);
          }
        });
  }

  private static void checkPlace(
      Tally tally,
      int place,
      int seats,
      int[] order,
      Lists schools,
      IntBinaryOperator ticket,
      Matching expected) {
    int[] held =
        IntStream.range(0, order.length)
            .filter(at -> expected.partnerOf(order[at]) == place)
            .toArray();
    assertThat(tally.filled(place)).isEqualTo(held.length == seats ? 1 : 0);
    Optional<Tally.Level> cutoff = tally.cutoff(place, 0.5);
    assertThat(cutoff.isPresent()).isEqualTo(held.length == seats && seats > 0);
    if (cutoff.isPresent()) {
      int last = held[seats - 1];
      double number = ticket.applyAsInt(place, order[last]) / 0x1p31;
      assertThat(cutoff.get().rank()).isEqualTo(schools.rankAt(place, last));
      assertThat(cutoff.get().ticket())
          .isIn(1.0, Math.ceil(10 * number) / 10, Math.ceil(100 * number) / 100);
    }
  }

  private static Lists lists(Preferences market, Side side) {
    int[][] ids = new int[market.size(side)][];
    int[][] ranks = new int[ids.length][];
    Arrays.setAll(ids, id -> market.list(side, id));
    Arrays.setAll(
        ranks,
        id -> IntStream.range(0, ids[id].length).map(at -> market.rankAt(side, id, at)).toArray());
    return new Lists(ids, ranks);
  }

  private static int[][] broken(Lists lists, IntBinaryOperator ticket) {
    int[][] strict = new int[lists.size()][];
    Arrays.setAll(
        strict,
        owner ->
            IntStream.range(0, lists.ids[owner].length)
                .boxed()
                .sorted(
                    Comparator.<Integer>comparingInt(at -> lists.rankAt(owner, at))
                        .thenComparingInt(at -> ticket.applyAsInt(owner, lists.ids[owner][at])))
                .mapToInt(at -> lists.ids[owner][at])
                .toArray());
    return strict;
  }

  @Test
  void noTwoTicketsAreEqual() {
    int[] tickets =
        IntStream.range(0, 1 << 18)
            .map(person -> Tickets.ticketAt(Tickets.ticket(person, 12345, 678), 9))
            .sorted()
            .toArray();
    // Of as many random numbers, 16 pairs would be.
    assertThat(IntStream.range(1, tickets.length).filter(at -> tickets[at] == tickets[at - 1]))
        .isEmpty();
  }

  /** Chi-square over the 120 orders of five people, whose mean is 119 and deviation 15. */
  @Test
  void everyOrderIsEquallyLikely() {
    int[] seen = new int[1 << 10];
    int draws = 1_200_000;
    for (int draw = 0; draw < draws; draw++) {
      int key = Tickets.ticket(draw, 1, 2);
      int otherKey = Tickets.ticket(draw, 987654321, 123456789);
      int order = 0;
      for (int first = 0; first < 5; first++) {
        for (int second = 0; second < first; second++) {
          boolean wins =
              Tickets.ticket(first, key, otherKey) < Tickets.ticket(second, key, otherKey);
          order = 2 * order + (wins ? 1 : 0);
        }
      }
      seen[order]++;
    }
    int[] counts = IntStream.of(seen).filter(count -> count > 0).toArray();
    assertThat(counts).hasSize(120);
    assertThat(IntStream.of(counts).mapToDouble(count -> Math.pow(count - 1e4, 2) / 1e4).sum())
        .isLessThan(180);
  }
}
