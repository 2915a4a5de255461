package dev.stablematching.internal.admissions;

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
          new Reseating(market, place, holders, suitors).improve(blockOf, blocking);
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

  /** Returns the suitors whom a place would choose from its holders and that one. */
  private int[] chosen(int place, int[] holders, int[] suitors) {
    int first = market.blocks.first[place];
    int[] room = Arrays.copyOfRange(market.blocks.seats, first, market.blocks.first[place + 1]);
    long[] worst = new long[room.length];
    for (int holder : holders) {
      int own = blockOf[holder] - first;
      room[own]--;
      worst[own] = Math.max(worst[own], market.standing(blockOf[holder], holder));
    }
    return IntStream.of(suitors)
        .filter(
            suitor ->
                IntStream.range(0, room.length)
                    .filter(own -> market.tier(first + own, suitor) >= 0)
                    .anyMatch(
                        own -> room[own] > 0 || market.standing(first + own, suitor) < worst[own]))
        .toArray();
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
