package dev.stablematching.internal.kernel;

import dev.stablematching.internal.odds.Tickets;

/**
 * The items of a draw's four phases. Those that may take long are given steps, and return what is
 * left. One that runs out stays on its stack, and goes on later from where it stopped.
 */
public abstract class DrawPhases extends DrawBuffers {
  /** Prepares the player, the bucket, the tier and the block that have this number. */
  protected void reset(int desk, int item) {
    if (item < players) {
      desks[atOf(desk, item)] = firstEntry[item];
      desks[desk + free + item] = item;
    }
    if (item < buckets) {
      desks[desk + heads + item] = NOBODY;
    }
    if (item < tiers) {
      desks[desk + limits + item] = Tickets.WORST;
    }
    if (item < blocks) {
      desks[blockOf(desk, item) + ROOM] = seats[item] - 1;
      desks[blockOf(desk, item) + TOP] = lastBucket[item];
      desks[blockOf(desk, item) + FULL] = 0;
    }
  }

  /**
   * A free player skips the tiers whose limit the ticket misses, and joins a bucket of the next.
   */
  protected int propose(int desk, int slot, int steps) {
    int player = desks[slot];
    int common = common(desk, player);
    int entry = desks[atOf(desk, player)];
    int stepsLeft = steps;
    int chosen = NOBODY;
    while (chosen == NOBODY && stepsLeft > 0) {
      int first = entry;
      int end = entry + 1;
      if (tied != 0) {
        first = tieOfEntry[entry];
        end = endOfTie(end);
      }
      for (int each = first; each < end; each++) {
        int tier = tierOfEntry[each];
        if (ticketIn(tier, common) <= desks[desk + limits + tier]) {
          chosen = better(desk, chosen, each);
        }
      }
      stepsLeft = stepsLeft - (end - first);
      entry = end;
    }
    if (chosen != NOBODY) {
      entry = chosen;
      join(desk, player, tierOfEntry[chosen], common);
      desks[slot] = NOBODY;
    }
    desks[atOf(desk, player)] = entry;
    return stepsLeft;
  }

  private int endOfTie(int from) {
    int end = from;
    while (end < entries && tieOfEntry[end] != end) {
      end = end + 1;
    }
    return end;
  }

  /** Of two tied entries, the later wins only if its place has the better ticket. */
  private int better(int desk, int earlier, int later) {
    int entry = earlier;
    if (earlier == NOBODY) {
      entry = later;
    } else if (turn(desk, later) < turn(desk, earlier)) {
      entry = later;
    }
    return entry;
  }

  private int turn(int desk, int entry) {
    return common(desk, players + placeOfBlock[blockOfTier[tierOfEntry[entry]]]);
  }

  private void join(int desk, int player, int tier, int common) {
    int block = blockOfTier[tier];
    if (block < blocks - 1) { // The last block is for the unplaced.
      int bucket = firstBucket[tier] + (ticketIn(tier, common) >> shift[tier]);
      int next = exchange(desks, desk + heads + bucket, player);
      desks[linkOf(desk, player)] = next;
      if (fetchAdd(desks, blockOf(desk, block) + ROOM, -1) == 0) {
        int slot = fetchAdd(desks, desk + CROWDED, 1);
        desks[desk + crowded + slot] = block;
      }
    }
  }

  /** A crowded block frees whole buckets from its worst, then single players, and sets limits. */
  protected int admit(int desk, int slot, int steps) {
    int block = blockOf(desk, desks[slot]);
    int excess = desks[block + FULL] - 1 - desks[block + ROOM];
    int bucket = desks[block + TOP];
    int stepsLeft = steps;
    while (desks[slot] != NOBODY && stepsLeft > 0) {
      int head = desk + heads + bucket;
      int tier = tierOfBucket[bucket];
      int held = 0;
      for (int player = desks[head]; player != NOBODY; player = desks[linkOf(desk, player)]) {
        held = held + 1;
      }
      stepsLeft = stepsLeft - 1 - 2 * held;
      if (held <= excess) {
        release(desk, desks[head], held);
        excess = excess - held;
        desks[desk + limits + tier] = -1;
        bucket = bucket - 1;
      } else {
        int pointer = toWorst(desk, head, tier);
        int worst = desks[pointer];
        if (excess > 0) {
          desks[pointer] = desks[linkOf(desk, worst)];
          release(desk, worst, 1);
          excess = excess - 1;
        } else {
          desks[desk + limits + tier] = ticketIn(tier, common(desk, worst));
          desks[slot] = NOBODY;
        }
      }
    }
    desks[block + ROOM] = -excess;
    desks[block + TOP] = bucket;
    desks[block + FULL] = 1;
    return stepsLeft;
  }

  /** Frees so many players, from one onwards along the links. */
  private void release(int desk, int first, int count) {
    if (count > 0) {
      int slot = fetchAdd(desks, desk + FREE, count);
      int player = first;
      for (int index = 0; index < count; index++) {
        desks[desk + free + slot + index] = player;
        player = desks[linkOf(desk, player)];
      }
    }
  }

  /** Returns the word that names the player with the worst ticket in a bucket. */
  private int toWorst(int desk, int head, int tier) {
    int found = head;
    int worst = -1;
    for (int word = head; desks[word] != NOBODY; word = linkOf(desk, desks[word])) {
      int ticket = ticketIn(tier, common(desk, desks[word]));
      if (ticket > worst) {
        worst = ticket;
        found = word;
      }
    }
    return found;
  }

  /** Adds to the tally the player and the place that have this number. */
  protected void count(int desk, int item) {
    if (item < players) {
      fetchAdd(tally, desks[atOf(desk, item)], 1);
    }
    if (item < places) {
      int full = 1;
      for (int each = firstBlock[item]; each < firstBlock[item + 1]; each++) {
        if (seats[each] > 0) {
          full = full & desks[blockOf(desk, each) + FULL];
        }
      }
      fetchAdd(tally, entries + item, full);
      int block = blockOf(desk, firstBlock[item + 1] - 1);
      if (desks[block + FULL] != 0) {
        int tier = tierOfBucket[desks[block + TOP]];
        int bins = firstBin[tier + 1] - firstBin[tier];
        long bin = ((long) desks[desk + limits + tier] * bins) >> Tickets.BITS;
        fetchAdd(tally, firstBin[tier] + (int) bin, 1);
      }
    }
  }
}
