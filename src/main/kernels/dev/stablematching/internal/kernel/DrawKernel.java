package dev.stablematching.internal.kernel;

import dev.stablematching.internal.odds.Tickets;

/**
 * Many draws of a lottery, a work-group for each. A draw is a reset, rounds of proposal and
 * admission while anybody is free, and a count; the group then takes the next number from the mail.
 *
 * <p>A group goes through a phase in <em>tiles</em> of a few items for each thread, and stops after
 * the tile in which a thread's steps run out. The next launch goes on from there. The second pass
 * seals the mail.
 */
public final class DrawKernel extends DrawPhases {
  /** The number of the next draw to begin, which may overshoot the limit. */
  public static final int NEXT = 4;

  public static final int LIMIT = 5;

  /** The draws that are in the tally. */
  public static final int MADE = 6;

  /** A mail that is longer than this asks for the tally, and no draw goes on. */
  public static final int BODY = 7;

  /** The words before the first desk. The first is always 0, for a group that has no desk. */
  public static final int MARGIN = 32;

  // The phases, in order.
  private static final int IDLE = 0;
  private static final int RESET = 1;
  private static final int PROPOSAL = 2;
  private static final int ADMISSION = 3;
  private static final int COUNT = 4;

  // A thread without steps has finished its items of the tile, or has not.
  private static final int SPENT = 1;
  private static final int BROKEN_OFF = 2;

  /** The items of a tile for each thread. */
  private static final int TURNS = 16;

  public int deskWords;

  /** The most steps that a thread takes in one launch. */
  public int steps;

  /** 1 on a CPU, which runs one thread after another: a thread's items are then neighbours. */
  public int inRuns;

  /** PoCL aborts unless the loop begins and ends with a barrier, and is under no condition. */
  @Override
  public void run() {
    int thread = getLocalId();
    int threads = getLocalSize();
    int group = getGroupId();
    int desk = 0;
    int gate = 0;
    if (getPassId() == 0 && mail[LENGTH] == BODY) {
      desk = MARGIN + group * deskWords;
      gate = desk + RUNNING;
    } else {
      report();
    }
    int stepsLeft = steps;
    do {
      globalBarrier();
      if (desk > 0) {
        stepsLeft = runTile(desk, thread, threads, stepsLeft);
      }
      globalBarrier();
      if (thread == 0 && desk > 0) {
        schedule(desk, threads);
      }
      globalBarrier();
    } while (desks[gate] > 0);
    answerRoll();
  }

  private void report() {
    int thread = getGlobalId();
    int threads = getGlobalSize();
    if (getPassId() == 0) {
      for (int word = BODY + thread; word < mail[LENGTH]; word += threads) {
        mail[word] = tally[word - BODY];
      }
    } else if (TICKET + thread < mail[LENGTH]) {
      seal(TICKET + thread, mail[LENGTH], threads);
    }
  }

  private int runTile(int desk, int thread, int threads, int stepsGiven) {
    int phase = desks[desk + PHASE];
    int first = desks[desk + FROM] + thread;
    int end = min(desks[desk + FROM] + TURNS * threads, desks[desk + ITEMS]);
    int stride = threads;
    if (inRuns != 0) {
      first = desks[desk + FROM] + thread * TURNS;
      end = min(first + TURNS, end);
      stride = 1;
    }
    int stepsLeft = stepsGiven;
    int fatigue = SPENT;
    for (int item = first; item < end; item += stride) {
      if (phase == RESET) {
        reset(desk, item);
        stepsLeft = stepsLeft - 1;
      } else if (phase == COUNT) {
        count(desk, item);
        stepsLeft = stepsLeft - 1;
      } else {
        int slot = desk + crowded + item;
        if (phase == PROPOSAL) {
          slot = desk + free + item;
        }
        if (desks[slot] != NOBODY) {
          stepsLeft = act(desk, phase, slot, stepsLeft);
        }
        if (desks[slot] != NOBODY) {
          fatigue = BROKEN_OFF;
        }
      }
    }
    stepsLeft = stepsLeft - 1;
    if (stepsLeft <= 0) {
      fetchMax(desks, desk + FATIGUE, fatigue);
    }
    return stepsLeft;
  }

  private int act(int desk, int phase, int slot, int stepsGiven) {
    int stepsLeft = 0;
    if (phase == PROPOSAL) {
      stepsLeft = propose(desk, slot, stepsGiven);
    } else {
      stepsLeft = admit(desk, slot, stepsGiven);
    }
    return stepsLeft;
  }

  private void schedule(int desk, int threads) {
    int fatigue = desks[desk + FATIGUE];
    desks[desk + FATIGUE] = 0;
    if (fatigue != BROKEN_OFF) {
      desks[desk + FROM] = desks[desk + FROM] + TURNS * threads;
      if (desks[desk + FROM] >= desks[desk + ITEMS]) {
        leave(desk, desks[desk + PHASE]);
      }
    }
    desks[desk + RUNNING] = 0;
    if (fatigue == 0 && desks[desk + PHASE] != IDLE) {
      desks[desk + RUNNING] = 1;
    }
  }

  private void leave(int desk, int phase) {
    if (phase == RESET) {
      enter(desk, PROPOSAL, players);
    } else if (phase == PROPOSAL) {
      enter(desk, ADMISSION, desks[desk + CROWDED]);
      desks[desk + CROWDED] = 0;
    } else if (phase == ADMISSION && desks[desk + FREE] > 0) {
      enter(desk, PROPOSAL, desks[desk + FREE]);
      desks[desk + FREE] = 0;
    } else if (phase == ADMISSION) {
      enter(desk, COUNT, max(players, places));
    } else {
      if (phase == COUNT) {
        fetchAdd(mail, MADE, 1);
      }
      begin(desk, fetchAdd(mail, NEXT, 1));
    }
  }

  private void begin(int desk, int draw) {
    if (draw < mail[LIMIT]) {
      desks[desk + KEY] = Tickets.ticket(draw, keys[0], keys[1]);
      desks[desk + OTHER_KEY] = Tickets.ticket(draw, keys[2], keys[3]);
      enter(desk, RESET, max(max(players, buckets), max(tiers, blocks)));
    } else {
      enter(desk, IDLE, 0);
    }
  }

  private void enter(int desk, int phase, int items) {
    desks[desk + PHASE] = phase;
    desks[desk + ITEMS] = items;
    desks[desk + FROM] = 0;
  }
}
