package dev.stablematching.internal.odds;

import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Ties;
import java.util.Arrays;

/**
 * The applicants' lists, without the pairs that no lottery can match. The right side consists of
 * <em>blocks</em> of seats, and a <em>tier</em> is one rank of a block's list. Tiers are numbered
 * over all blocks, each block's from its best.
 *
 * <p>A tier is <em>closed</em> if those in better ones who are sure to apply fill the block. It is
 * <em>safe</em> if all who might apply, down to that tier, leave a seat free: nobody then gets past
 * it. Each finding shortens the lists, and so leads to others.
 */
final class OpenLists {
  /** Passes end with one that removes less than this share of the entries. */
  private static final double WORTHWHILE = 0.01;

  final Tables tables;
  final int applicants;
  final int blocks;

  /** The first tier of each block; one more at the end. */
  final int[] firstTier;

  /** The applicants in each tier, before any was removed. */
  final int[] size;

  final boolean[] safe;

  /** An applicant's entries run from {@code tables.start} up to here. */
  final int[] end;

  // For each entry: its tier, and its rank in the applicant's list.
  final int[] tier;
  final int[] rank;

  private final boolean[] closed;

  OpenLists(Tables tables, Ties ties) {
    this.tables = tables;
    applicants = tables.people.left;
    blocks = tables.people.right();
    firstTier = new int[blocks + 1];
    for (int block = 0; block < blocks; block++) {
      int length = tables.length(applicants + block);
      int tiers = length == 0 ? 0 : ties.rankAt(applicants + block, length - 1) + 1;
      firstTier[block + 1] = firstTier[block] + tiers;
    }
    size = new int[firstTier[blocks]];
    safe = new boolean[size.length];
    closed = new boolean[size.length];
    tier = new int[tables.start[applicants]];
    rank = new int[tier.length];
    end = new int[applicants];
    Arrays.setAll(end, applicant -> copy(applicant, ties));
    long before;
    long left = tier.length;
    do {
      before = left;
      left = reduce();
    } while (before - left > WORTHWHILE * before);
  }

  private int copy(int applicant, Ties ties) {
    int entry = tables.start[applicant];
    for (int at = 0; at < tables.length(applicant); at++) {
      int block = tables.partner(applicant, at);
      int mirror = tables.mirror(applicant, at);
      if (mirror < tables.length(block)) {
        tier[entry] = firstTier[block - applicants] + ties.rankAt(block, mirror);
        size[tier[entry]]++;
        rank[entry++] = ties.rankAt(applicant, at);
      }
    }
    return entry;
  }

  /** Returns whether every lottery gives an applicant the first entry left, or else nothing. */
  boolean isSettled(int applicant) {
    int first = tables.start[applicant];
    return first == end[applicant] || (first + 1 == end[applicant] && safe[tier[first]]);
  }

  /** Returns the entries that are left. */
  private long reduce() {
    int[] sure = new int[size.length];
    int[] possible = new int[size.length];
    for (int applicant = 0; applicant < applicants; applicant++) {
      count(applicant, sure, possible);
    }
    for (int block = 0; block < blocks; block++) {
      judge(block, sure, possible);
    }
    long left = 0;
    for (int applicant = 0; applicant < applicants; applicant++) {
      left += shorten(applicant);
    }
    return left;
  }

  private void count(int applicant, int[] sure, int[] possible) {
    int first = tables.start[applicant];
    for (int entry = first; entry < end[applicant]; entry++) {
      possible[tier[entry]]++;
    }
    if (first + 1 == end[applicant] || (first < end[applicant] && rank[first + 1] > rank[first])) {
      sure[tier[first]]++;
    }
  }

  private void judge(int block, int[] sure, int[] possible) {
    int seats = tables.people.capacity[applicants + block];
    int fewest = 0;
    int most = 0;
    for (int each = firstTier[block]; each < firstTier[block + 1]; each++) {
      closed[each] = fewest >= seats;
      fewest += sure[each];
      most += possible[each];
      safe[each] = most < seats;
    }
  }

  private int shorten(int applicant) {
    int kept = tables.start[applicant];
    int worstRank = Integer.MAX_VALUE;
    for (int entry = kept; entry < end[applicant] && rank[entry] <= worstRank; entry++) {
      if (safe[tier[entry]]) {
        worstRank = rank[entry];
      }
      if (!closed[tier[entry]]) {
        tier[kept] = tier[entry];
        rank[kept++] = rank[entry];
      }
    }
    end[applicant] = kept;
    return kept - tables.start[applicant];
  }
}
