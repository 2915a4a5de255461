package dev.stablematching.internal.kernel;

/**
 * How a hospital takes proposals in the opening, by single atomics and no lock. It has a tally, a
 * bound, and a mark for each position of its list.
 *
 * <p>A proposer marks his position, and adds to the tally. If that makes one too many, his thread
 * <em>closes</em> positions from the end of the list, marking them too, until it meets a proposer,
 * whom it takes over. So whoever comes second to a mark knows that the pair is at an end. Each
 * closing thread stands for one resident too many, so a full house always remains above it.
 */
public abstract class Waitlists extends FullLists {
  /** The steps that the threads of this launch may still share out. */
  public static final int SHARED_STEPS = 4;

  /** For each person, the last position kept; for a hospital, the last one closed. */
  public static final int BOUNDS = 5;

  // The counters of each right person: the proposals taken, and those made.
  public static final int TALLY = 0;
  public static final int NEXT = 1;
  public static final int COUNTERS = 2;

  // Where those, and the marks, begin in the mail.
  public int counters;
  public int marks;

  public int countersOf(int hospital) {
    return counters + COUNTERS * (hospital - left);
  }

  /** Returns the number of a position's mark. */
  public int markOf(int hospital, int position) {
    return start[hospital] - start[left] + position;
  }

  /** Sets a mark, and returns whether it was set already. */
  protected boolean comesSecond(int hospital, int position) {
    int mark = markOf(hospital, position);
    int before = fetchOr(mail, marks + (mark >> 5), 1 << (mark & 31));
    return ((before >> (mark & 31)) & 1) != 0;
  }

  /**
   * Makes a proposal. Returns the rank or less for a refusal, and the list's length if a place was
   * free. Between those it is the position displaced; above, the hospital has one too many.
   */
  protected int offer(int receiver, int rank) {
    int outcome = rank;
    if (capacity[receiver] <= 1) {
      outcome = fetchMin(mail, BOUNDS + receiver, rank);
    } else if (rank < listLength(receiver) && !comesSecond(receiver, rank)) {
      outcome = listLength(receiver);
      if (fetchAdd(mail, countersOf(receiver) + TALLY, 1) >= capacity[receiver]) {
        outcome = outcome + 1;
      }
    }
    return outcome;
  }
}
