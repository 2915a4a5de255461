package dev.stablematching.internal.admissions;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Tables;
import java.util.Arrays;

/**
 * Gale-Shapley on the blocks of a {@link Reserved} market, with ties as listed. It reads the
 * places' own lists, since those of the blocks take longer to build than to solve.
 */
final class SeatProposals {
  // Indexed by applicant: the position reached in their list, and the block got there or -1.
  final int[] positions;
  final int[] blockOf;

  private final Reserved market;
  private final Tables tables;
  private final Holders holders;
  private final IntList order = new IntList();

  /** Finds the applicants' best matching. */
  SeatProposals(Reserved market) {
    this(market, new int[market.people.left], false);
  }

  /** Starts from some positions, which are either the only ones to try or the first. */
  SeatProposals(Reserved market, int[] start, boolean goesNoFurther) {
    this.market = market;
    tables = market.tables;
    holders = new Holders(market.blocks);
    positions = start.clone();
    blockOf = new int[positions.length];
    Arrays.fill(blockOf, -1);
    for (int applicant = 0; applicant < positions.length; applicant++) {
      for (int free = applicant; free >= 0; ) {
        free = propose(free, goesNoFurther);
      }
    }
  }

  /** Returns who is displaced, or -1. A block that has refused somebody once does so again. */
  private int propose(int applicant, boolean goesNoFurther) {
    int end =
        Math.min(
            tables.length(applicant), goesNoFurther ? positions[applicant] + 1 : Integer.MAX_VALUE);
    for (; positions[applicant] < end; positions[applicant]++) {
      int person = tables.partner(applicant, positions[applicant]);
      int mirror = tables.mirror(applicant, positions[applicant]);
      int length = tables.length(person);
      if (mirror >= length) {
        continue;
      }
      market.blocksFor(applicant, person - tables.people.left, order);
      for (int index = 0; index < order.size(); index++) {
        int block = order.get(index);
        int key = market.tier(block, applicant) * length + mirror;
        if (holders.room[block] > 0 || key < holders.worst[block]) {
          blockOf[applicant] = block;
          holders.add(block, key, 1);
          return holders.room[block] < 0 ? displace(block, tables.lists[person]) : -1;
        }
      }
    }
    return -1;
  }

  private int displace(int block, int[] list) {
    int loser = list[holders.worst[block] % list.length];
    holders.remove(block, holders.worst[block], 1);
    blockOf[loser] = -1;
    return loser;
  }
}
