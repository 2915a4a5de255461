package dev.stablematching.internal.admissions;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.clauses.Answer;
import dev.stablematching.internal.clauses.LearningSearch;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.pruning.Pruning;
import dev.stablematching.internal.pruning.Translation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A matching under reserves, with each applicant in the block for which the place would choose
 * them. Where that depends on how a tie is broken, it is broken so that the fewest block.
 */
final class Seated {
  /** Each applicant's block, or -1. */
  final int[] blockOf;

  private final Reserved market;
  private final int[] positions;

  /** Unless it minds who blocks, it only sees to it that all have a seat who can. */
  Seated(Reserved market, int[] positions, boolean mindsBlocking) {
    this.market = market;
    this.positions = positions;
    blockOf = new SeatProposals(market, positions, true).blockOf;
    for (int place = 0; market.hasTies() && place < market.people.right(); place++) {
      int[] holders = market.holders(place, positions);
      if (splitsTie(place, holders)) {
        int[] suitors = mindsBlocking ? market.suitors(place, positions) : new int[0];
        int blocking =
            IntStream.of(holders).anyMatch(each -> blockOf[each] < 0)
                ? suitors.length + 1
                : chosen(place, holders, suitors).length;
        if (blocking > 0) {
          reseat(place, holders, suitors, blocking);
        }
      }
    }
  }

  private boolean splitsTie(int place, int[] holders) {
    return IntStream.range(1, holders.length)
        .anyMatch(
            at ->
                blockOf[holders[at - 1]] != blockOf[holders[at]]
                    && rank(holders[at - 1], place) == rank(holders[at], place));
  }

  private int rank(int applicant, int place) {
    return Provided.rankThere(market, applicant, place);
  }

  private long standing(int block, int applicant) {
    return (long) market.tier(block, applicant) << Integer.SIZE
        | rank(applicant, market.blocks.place[block]);
  }

  /** Returns the suitors whom a place would choose from its holders and that one. */
  private int[] chosen(int place, int[] holders, int[] suitors) {
    int first = market.blocks.first[place];
    int[] room = Arrays.copyOfRange(market.blocks.seats, first, market.blocks.first[place + 1]);
    long[] worst = new long[room.length];
    for (int holder : holders) {
      int own = blockOf[holder] - first;
      room[own]--;
      worst[own] = Math.max(worst[own], standing(blockOf[holder], holder));
    }
    return IntStream.of(suitors)
        .filter(
            suitor ->
                IntStream.range(0, room.length)
                    .filter(own -> market.tier(first + own, suitor) >= 0)
                    .anyMatch(own -> room[own] > 0 || standing(first + own, suitor) < worst[own]))
        .toArray();
  }

  /** Searches the market of one place for seats that fewer than so many suitors block. */
  private void reseat(int place, int[] holders, int[] suitors, int blocking) {
    int[] people =
        IntStream.concat(IntStream.of(holders), IntStream.of(suitors))
            .boxed()
            .sorted(Comparator.comparingInt(each -> rank(each, place)))
            .mapToInt(Integer::intValue)
            .toArray();
    Translation alone = alone(place, people).recast().translate(Blocking.WEAK, Integer.MAX_VALUE);
    Pruning pruning = new Pruning(alone, Effort.unlimited());
    for (int id = 0; id < people.length; id++) {
      int full = alone.literals.full(id);
      boolean isHolder = market.placeAt(people[id], positions[people[id]]) == place;
      pruning.require(isHolder ? full : Trail.not(full));
    }
    LearningSearch search =
        new LearningSearch(
            pruning.trail, pruning.clauses, new int[pruning.trail.variables()], each -> each);
    for (int fewest = blocking; fewest > 0; fewest = pruning.blocking(true)) {
      search.rewind();
      pruning.limitBlocking(fewest - 1);
      if (!pruning.settle() || search.run(new int[0], Long.MAX_VALUE) != Answer.FOUND) {
        return;
      }
      for (int pair : pruning.matching()) {
        blockOf[people[alone.contracts.owner[pair]]] =
            market.blocks.first[place] + alone.market.partner(pair) - people.length;
      }
    }
  }

  private Reserved alone(int place, int[] people) {
    int[][] lists = new int[people.length][];
    Arrays.fill(lists, new int[] {0});
    Lists own =
        new Lists(
            new int[][] {IntStream.range(0, people.length).toArray()},
            new int[][] {IntStream.of(people).map(each -> rank(each, place)).toArray()});
    int[] capacity = {market.capacity(market.people.left + place)};
    return new Reserved(
        new Blueprint(Lists.strict(lists), own, capacity, Vocabulary.LEFT, Vocabulary.RIGHT),
        market.provisions.at(place, people));
  }

  /** Returns each blocking pair as an applicant and a place, by applicant. All must have seats. */
  List<int[]> blockers() {
    List<int[]> found = new ArrayList<>();
    for (int place = 0; place < market.people.right(); place++) {
      for (int suitor :
          chosen(place, market.holders(place, positions), market.suitors(place, positions))) {
        found.add(new int[] {suitor, place});
      }
    }
    found.sort(Comparator.comparingInt(pair -> pair[0]));
    return found;
  }
}
