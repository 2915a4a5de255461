package dev.stablematching.internal.kernel;

import dev.stablematching.internal.odds.Tickets;

/**
 * What the phases of a lottery's draw share: the lists, the tally, and a <em>desk</em> for each
 * work-group, which holds the draw that the group is making and lasts from launch to launch.
 */
public abstract class DrawBuffers extends BaseKernel {
  protected static final int NOBODY = -1;

  // The first words of a desk.
  protected static final int PHASE = 0;
  protected static final int ITEMS = 1;

  /** The first item of the phase that is not done. */
  protected static final int FROM = 2;

  /** The worst that a thread has said of its steps. */
  protected static final int FATIGUE = 3;

  /** 1 while the group goes on. */
  protected static final int RUNNING = 4;

  // The sizes of the two stacks.
  protected static final int FREE = 5;
  protected static final int CROWDED = 6;

  // The keys of this draw's tickets.
  protected static final int KEY = 7;
  protected static final int OTHER_KEY = 8;

  /** For each player, the entry reached and the next player in the same bucket. */
  public static final int PLAYERS = 32;

  // A block's words: the arrivals that it can take before it has to act, its worst bucket, and 1
  // once it is full.
  protected static final int ROOM = 0;
  protected static final int TOP = 1;
  protected static final int FULL = 2;
  public static final int BLOCK_WORDS = 3;

  // Where the other parts of a desk begin: each bucket's first player, the worst ticket that each
  // tier admits, the blocks, and the stacks of free players and of crowded blocks.
  public int heads;
  public int limits;
  public int blockWords;
  public int free;
  public int crowded;

  // As in DrawLayout.
  public int players;
  public int places;
  public int entries;
  public int tiers;
  public int buckets;
  public int blocks;
  public int[] firstEntry = new int[1];
  public int[] tierOfEntry = new int[1];
  public int[] tieOfEntry = new int[1];
  public int[] blockOfTier = new int[1];
  public int[] firstBucket = new int[1];
  public int[] shift = new int[1];
  public int[] salt = new int[1];
  public int[] firstBin = new int[1];
  public int[] tierOfBucket = new int[1];
  public int[] seats = new int[1];
  public int[] lastBucket = new int[1];
  public int[] placeOfBlock = new int[1];
  public int[] firstBlock = new int[1];
  public int[] keys = new int[1];
  public int[] tally = new int[1];

  /** 1 if {@link #tieOfEntry} is in use. */
  public int tied;

  /** 1 if {@link #salt} is in use. */
  public int salted;

  public int[] desks = new int[1];

  protected int atOf(int desk, int player) {
    return desk + PLAYERS + 2 * player;
  }

  protected int linkOf(int desk, int player) {
    return desk + PLAYERS + 2 * player + 1;
  }

  protected int blockOf(int desk, int block) {
    return desk + blockWords + BLOCK_WORDS * block;
  }

  /** Returns a player's ticket, or that of a place, which is numbered after the players. */
  protected int common(int desk, int number) {
    return Tickets.ticket(number, desks[desk + KEY], desks[desk + OTHER_KEY]);
  }

  protected int ticketIn(int tier, int common) {
    int ticket = common;
    if (salted != 0) {
      ticket = Tickets.ticketAt(common, salt[tier]);
    }
    return ticket;
  }

  @Override
  public void unload() {
    mail = new int[BLANK];
    firstEntry = new int[1];
    tierOfEntry = new int[1];
    tieOfEntry = new int[1];
    blockOfTier = new int[1];
    firstBucket = new int[1];
    shift = new int[1];
    salt = new int[1];
    firstBin = new int[1];
    tierOfBucket = new int[1];
    seats = new int[1];
    lastBucket = new int[1];
    placeOfBlock = new int[1];
    firstBlock = new int[1];
    keys = new int[1];
    tally = new int[1];
    desks = new int[1];
  }
}
