package dev.stablematching.internal.kernel;

/**
 * What the phases of a propagation share. Kernel instances share no buffers, so the phases are
 * links of one inheritance chain.
 *
 * <p>Only the host's patches and finalize write {@link #cells}. The phases between them collect
 * their effects by atomics in {@link #bid}, {@link #reach} and {@link #lost}, which finalize puts
 * back at rest. Each effect follows from the rules whenever it is made, so no order matters.
 */
public abstract class Buffers extends BaseKernel {
  /** A bid at rest. */
  public static final int NO_BID = 0x7FFFFFFF;

  /** A reach at rest. */
  public static final int UNTOUCHED = -1;

  // The phases, in order.
  public static final int DONE = 0;
  public static final int COHERENCY = 1;
  public static final int PROPOSAL = 2;
  public static final int SWEEP = 3;
  public static final int FINALIZE = 4;
  public static final int REPORT = 5;

  // The header of the mail, which carries a propagation from one launch to the next.
  public static final int PHASE = 4;
  public static final int ITEMS = 5;
  public static final int PATCHES = 6;
  public static final int FREE = 7;
  public static final int TOUCHED = 8;
  public static final int CHANGES = 9;
  public static final int WIPED_OUT = 10;

  /** 1 if the first pass gives each item of the phase a thread of its own. */
  public static final int WIDE = 11;

  /** The steps that a thread of the first group may still take; it stops with none. */
  public static final int STEPS_LEFT = 12;

  /** Always 0: what every other thread reads instead. */
  public static final int STOPPED = 13;

  /** The changes that the mail has room for. */
  public static final int ROOM = 14;

  /** The items below this one are left for later launches, since a wide pass has limited steps. */
  public static final int FROM = 15;

  /** The steps of a chain of proposals in a wide pass. */
  public static final int WIDE_STEPS = 16;

  /**
   * From the host, (cell, value) for each patch, then (person, cell, bits) for each loss. To the
   * host, (cell, value) for each change.
   */
  public static final int BODY = 17;

  public int people;

  /** The people below this number propose. */
  public int proposers;

  // The shortlists, as in Shortlists, and the domains, as in State.
  public int[] start = new int[1];
  public int[] partner = new int[1];
  public int[] mirror = new int[1];
  public int[] capacity = new int[1];
  public int[] firstWord = new int[1];
  public int[] cells = new int[1];

  /** The lowest top that each person has been offered in this round. */
  public int[] bid = new int[1];

  /** For each person touched in this round, the last index proposed to, or 0. */
  public int[] reach = new int[1];

  /** The bits lost in this round, laid out like the cells. */
  public int[] lost = new int[1];

  /** 1 for each cell that is among the {@link #changes}. */
  public int[] changed = new int[1];

  // Two stacks of people and one of cells; the header has their sizes.
  public int[] free = new int[1];
  public int[] touched = new int[1];
  public int[] changes = new int[1];

  protected int wordOf(int person, int index) {
    return firstWord[person] + (index >> 5);
  }

  protected boolean hasSeveralPlaces(int person) {
    return capacity[person] > 1;
  }

  protected boolean has(int person, int index) {
    return ((cells[wordOf(person, index)] >> (index & 31)) & 1) != 0;
  }

  /** Hands a person to finalize, as one who has got as far as the index. */
  protected void touch(int person, int index) {
    if (fetchMax(reach, person, index) == UNTOUCHED) {
      int slot = fetchAdd(mail, TOUCHED, 1);
      touched[slot] = person;
    }
  }

  protected void lose(int person, int cell, int bits) {
    if (fetchOr(lost, cell, bits) == 0) {
      touch(person, 0);
    }
  }

  /** Marks a pair as lost for the person whom the entry names, if it names anybody. */
  protected void loseMirror(int entry) {
    int other = partner[entry];
    if (other >= 0) {
      lose(other, wordOf(other, mirror[entry]), 1 << (mirror[entry] & 31));
    }
  }

  /** Offers a person a top, and returns the one that stood before. */
  protected int lowerTop(int person, int top) {
    int before = cells[people + person];
    if (top < before) {
      int offered = fetchMin(bid, person, top);
      if (offered == NO_BID) {
        touch(person, 0);
      } else {
        before = offered;
      }
    }
    return before;
  }

  /** Without the usual negation, since signed overflow is undefined on the device. */
  protected int lowestBit(int bits) {
    long wide = bits;
    return popcount(~bits & (int) (wide - 1));
  }
}
