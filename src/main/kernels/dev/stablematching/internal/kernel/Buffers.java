package dev.stablematching.internal.kernel;

/**
 * What the phases of a propagation share. Kernel instances share no buffers, so the phases are
 * links of one inheritance chain.
 *
 * <p>Only the patch and finalize write {@link #cells}. The phases between them collect their
 * effects by atomics in {@link #bid} and {@link #lost}, which finalize puts back at rest. So those
 * two never need fetching, even though Aparapi rebuilds a buffer from the host's array whenever the
 * collector has moved it.
 */
public abstract class Buffers extends BaseKernel {
  /** A bid at rest. */
  public static final int NO_BID = 0x7FFFFFFF;

  // The places in counters.
  public static final int FREE = 0;
  public static final int OVERFLOW = 1;
  public static final int CUT = 2;
  public static final int CHANGES = 3;
  public static final int WIPED_OUT = 4;
  public static final int COUNTERS = 5;

  public int threads;
  public int people;

  /** The people below this number propose. */
  public int proposers;

  // The shortlists, as in Shortlists, and the domains, as in State.
  public int[] start = new int[1];
  public int[] partner = new int[1];
  public int[] mirror = new int[1];
  public int[] firstWord = new int[1];
  public int[] cells = new int[1];

  /** The lowest top that each person has been offered in this run. */
  public int[] bid = new int[1];

  /** The bits lost in this run, laid out like the cells. */
  public int[] lost = new int[1];

  /** The people whose bid is not at rest. */
  public int[] cut = new int[1];

  /**
   * Two stacks of free people, one being read while the other takes the overflow. An item is the
   * entry, in the list of whoever let him go, that names the free person.
   */
  public int[] stacks = new int[1];

  public int freeBase;
  public int overflowBase;
  public int[] counters = new int[1];

  /** From the host: (cell, value) for each patch, then (person, cell, bits) for each loss. */
  public int[] inbox = new int[1];

  public int patches;
  public int losses;

  /** To the host: (cell, value) for each change, as far as there is room. */
  public int[] outbox = new int[1];

  public int outboxRoom;

  protected int wordOf(int person, int index) {
    return firstWord[person] + (index >> 5);
  }

  /** Marks a pair as lost for the person whom the entry names. */
  protected void loseMirror(int entry) {
    int index = mirror[entry];
    fetchOr(lost, wordOf(partner[entry], index), 1 << (index & 31));
  }

  /** Offers a person a top, and returns the one that stood before. */
  protected int lowerTop(int person, int top) {
    int before = cells[people + person];
    if (top < before) {
      int offered = fetchMin(bid, person, top);
      if (offered == NO_BID) {
        int slot = fetchAdd(counters, CUT, 1);
        cut[slot] = person;
      } else {
        before = offered;
      }
    }
    return before;
  }

  /** Cuts the partner's list just before the entry's owner; whoever she held goes on a stack. */
  protected void cutBefore(int entry, int counter, int base) {
    int other = partner[entry];
    int top = 2 * mirror[entry] - 1;
    int before = lowerTop(other, top);
    if (top < before && (before & 1) == 0) {
      int slot = fetchAdd(counters, counter, 1);
      stacks[base + slot] = start[other] + (before >> 1);
    }
  }
}
