package dev.stablematching.internal.kernel;

/** Phase 3: the new domains and bounds, and a flag for a wipe-out. */
public abstract class FinalizePhase extends ProposalPhase {
  /** The threads that read one list side by side, so that a warp's reads are coalesced. */
  public static final int TEAM = 32;

  /** A team for each list that was cut: mirrors what fell off its end. */
  protected void sweep(int thread) {
    int count = counters[CUT];
    for (int item = thread / TEAM; item < count; item += threads / TEAM) {
      int person = cut[item];
      int last = cells[people + person] >> 1;
      for (int index = (bid[person] >> 1) + 1 + thread % TEAM; index <= last; index += TEAM) {
        int entry = start[person] + index;
        if (((cells[wordOf(person, index)] >> (index & 31)) & 1) != 0 && partner[entry] >= 0) {
          loseMirror(entry);
        }
      }
    }
  }

  /** A thread for each person, which touches that person's cells alone. */
  protected void conclude(int thread) {
    for (int person = thread; person < people; person += threads) {
      concludePerson(person);
    }
  }

  private void concludePerson(int person) {
    int top = cells[people + person];
    int lastWord = top >> 6;
    if (bid[person] != NO_BID) {
      top = bid[person];
      bid[person] = NO_BID;
    }
    int first = -1;
    int last = -1;
    for (int word = cells[person] >> 5; word <= lastWord; word++) {
      int bits = keep(firstWord[person] + word, (top >> 1) + 1 - 32 * word);
      if (bits != 0) {
        if (first < 0) {
          first = 32 * word + lowestBit(bits);
        }
        last = 32 * word + 31 - clz(bits);
      }
    }
    if (first < 0) {
      fetchOr(counters, WIPED_OUT, 1);
    } else {
      if (2 * last + 1 < top) {
        top = 2 * last + 1;
      }
      change(person, first);
      change(people + person, top);
    }
  }

  /** Drops a word's lost bits, and all but its lowest {@code width}. */
  private int keep(int cell, int width) {
    int bits = cells[cell];
    if (lost[cell] != 0) {
      bits = bits & ~lost[cell];
      lost[cell] = 0;
    }
    if (width <= 0) {
      bits = 0;
    } else if (width < 32) {
      bits = bits & (0x7FFFFFFF >> (31 - width));
    }
    change(cell, bits);
    return bits;
  }

  /** Without the usual negation, since signed overflow is undefined on the device. */
  private int lowestBit(int bits) {
    int upwards = bits;
    for (int shift = 1; shift < 32; shift = 2 * shift) {
      upwards = upwards | (upwards << shift);
    }
    return popcount(~upwards);
  }

  private void change(int cell, int value) {
    if (cells[cell] != value) {
      cells[cell] = value;
      int slot = fetchAdd(counters, CHANGES, 1);
      if (slot < outboxRoom) {
        outbox[2 * slot] = cell;
        outbox[2 * slot + 1] = value;
      }
    }
  }
}
