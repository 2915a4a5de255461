package dev.stablematching.internal.odds;

import java.util.Arrays;

/**
 * Makes one draw after another in plain Java, and keeps their tally. It works in rounds: every free
 * player joins a bucket of the first tier whose limit their ticket meets, and then every block that
 * has too many frees its worst and lowers its limits.
 */
final class Draw {
  private static final int NOBODY = -1;

  final int[] tally;

  private final DrawLayout layout;
  private final boolean perPlace;

  // For each player: the common ticket, the entry reached, and the next player in the bucket.
  private final int[] common;
  private final int[] at;
  private final int[] link;

  /** The first player in each bucket. */
  private final int[] head;

  /** The worst ticket that each tier admits; -1 for none. */
  private final int[] limit;

  /** For each block, the arrivals that it can take before it has to act. */
  private final int[] room;

  /** The bucket of each block's worst holder; -1 until it is full. */
  private final int[] top;

  /** The ticket of each place, by which a player's ties are broken. */
  private final int[] turn;

  private final int[] free;
  private final int[] crowded;
  private long[] sorted = new long[16];
  private int crowdedCount;

  Draw(DrawLayout layout) {
    this.layout = layout;
    perPlace = layout.salt.length > 0;
    tally = layout.newTally();
    common = new int[layout.players];
    at = new int[layout.players];
    link = new int[layout.players];
    free = new int[layout.players];
    head = new int[layout.tierOfBucket.length];
    limit = new int[layout.blockOfTier.length];
    room = new int[layout.seats.length];
    top = new int[room.length];
    crowded = new int[room.length];
    turn = new int[layout.tieOfEntry.length > 0 ? layout.places + 1 : 0];
  }

  void make(int draw) {
    begin(draw);
    for (int tier = 0; tier < layout.nowhere; tier++) {
      open(tier);
    }
    while (crowdedCount > 0) {
      int freed = 0;
      while (crowdedCount > 0) {
        freed = admit(crowded[--crowdedCount], freed);
      }
      for (int index = 0; index < freed; index++) {
        propose(free[index]);
      }
    }
    countPlayers();
    for (int place = 0; place < layout.places; place++) {
      countPlace(place);
    }
  }

  private void begin(int draw) {
    int[] keys = layout.keys;
    int key = Tickets.ticket(draw, keys[0], keys[1]);
    int otherKey = Tickets.ticket(draw, keys[2], keys[3]);
    for (int player = 0; player < common.length; player++) {
      common[player] = Tickets.ticket(player, key, otherKey);
    }
    for (int place = 0; place < turn.length; place++) {
      turn[place] = Tickets.ticket(common.length + place, key, otherKey);
    }
    System.arraycopy(layout.firstEntry, 0, at, 0, at.length);
    Arrays.fill(head, NOBODY);
    Arrays.fill(limit, Tickets.WORST);
    Arrays.fill(top, -1);
    for (int block = 0; block < room.length; block++) {
      room[block] = layout.seats[block] - 1;
    }
  }

  private int ticket(int player, int tier) {
    return perPlace ? Tickets.ticketAt(common[player], layout.salt[tier]) : common[player];
  }

  /** The first round, for the players whose list begins in a tier. Nobody is refused yet. */
  private void open(int tier) {
    int from = layout.firstPlayer[tier];
    int to = layout.firstPlayer[tier + 1];
    if (turn.length > 0) {
      for (int player = from; player < to; player++) {
        propose(player);
      }
    } else {
      for (int player = from; player < to; player++) {
        join(player, tier);
      }
      arrive(tier, to - from);
    }
  }

  private void propose(int player) {
    int[] tierOfEntry = layout.tierOfEntry;
    int entry = at[player];
    if (turn.length > 0) {
      entry = chooseAmongTies(player, entry);
    } else {
      do {
        entry++;
      } while (ticket(player, tierOfEntry[entry]) > limit[tierOfEntry[entry]]);
    }
    at[player] = entry;
    join(player, tierOfEntry[entry]);
    arrive(tierOfEntry[entry], 1);
  }

  private void join(int player, int tier) {
    int bucket = layout.firstBucket[tier] + (ticket(player, tier) >> layout.shift[tier]);
    link[player] = head[bucket];
    head[bucket] = player;
  }

  private void arrive(int tier, int players) {
    int block = layout.blockOfTier[tier];
    int before = room[block];
    room[block] = before - players;
    if (before >= 0 && before < players) {
      crowded[crowdedCount++] = block;
    }
  }

  /** Of the first tie that has an entry within its limit, returns the one with the best turn. */
  private int chooseAmongTies(int player, int from) {
    int[] tieOfEntry = layout.tieOfEntry;
    int end = layout.firstEntry[player + 1];
    int best = -1;
    int bestTurn = 0;
    for (int entry = tieOfEntry[from];
        best < 0 || (entry < end && tieOfEntry[entry] != entry);
        entry++) {
      int tier = layout.tierOfEntry[entry];
      if (ticket(player, tier) <= limit[tier]
          && (best < 0 || turn[layout.placeOfTier(tier)] < bestTurn)) {
        best = entry;
        bestTurn = turn[layout.placeOfTier(tier)];
      }
    }
    return best;
  }

  /** Frees whole buckets from the worst, and then part of one. Returns the number free. */
  private int admit(int block, int freed) {
    boolean wasFull = top[block] >= 0;
    int from = wasFull ? top[block] : layout.lastBucket[block];
    int enough = freed - room[block] - (wasFull ? 0 : 1);
    int bucket = from + 1;
    int start;
    int end = freed;
    do {
      start = end;
      for (int player = head[--bucket]; player != NOBODY; player = link[player]) {
        free[end++] = player;
      }
    } while (end <= enough);
    int tier = layout.tierOfBucket[bucket];
    for (int worse = layout.tierOfBucket[from]; worse > tier; worse--) {
      limit[worse] = -1;
    }
    limit[tier] = keepBest(bucket, start, end, end - enough);
    top[block] = bucket;
    room[block] = 0;
    return enough;
  }

  /** Puts the best of {@code free[start..end-1]} back in a bucket, and returns the last ticket. */
  private int keepBest(int bucket, int start, int end, int kept) {
    int count = end - start;
    if (count > sorted.length) {
      sorted = new long[2 * count];
    }
    int tier = layout.tierOfBucket[bucket];
    for (int index = 0; index < count; index++) {
      int player = free[start + index];
      sorted[index] = (long) ticket(player, tier) << Integer.SIZE | player;
    }
    Arrays.sort(sorted, 0, count);
    head[bucket] = NOBODY;
    for (int index = 0; index < kept; index++) {
      link[(int) sorted[index]] = head[bucket];
      head[bucket] = (int) sorted[index];
    }
    for (int index = kept; index < count; index++) {
      free[start + index - kept] = (int) sorted[index];
    }
    return (int) (sorted[kept - 1] >> Integer.SIZE);
  }

  private void countPlayers() {
    for (int entry : at) {
      tally[entry]++;
    }
  }

  private void countPlace(int place) {
    int open = layout.firstBlock[place + 1] - 1;
    boolean isFull = true;
    for (int block = layout.firstBlock[place]; block <= open; block++) {
      isFull &= layout.seats[block] == 0 || top[block] >= 0;
    }
    if (isFull) {
      tally[layout.tierOfEntry.length + place]++;
    }
    if (top[open] >= 0) {
      int tier = layout.tierOfBucket[top[open]];
      int bins = layout.firstBin[tier + 1] - layout.firstBin[tier];
      tally[layout.firstBin[tier] + (int) (((long) limit[tier] * bins) >> Tickets.BITS)]++;
    }
  }
}
