package dev.stablematching.internal.kernel;

/**
 * The proposal phase when everybody is free, on the full lists: a thread for each proposer. No
 * value is missing yet, so there is no overflow and one launch is enough, for one side or both.
 */
public final class OpeningKernel extends BaseKernel {
  /** The people below this number propose. */
  public int proposers;

  public int left;
  public int right;

  /** 1 if the 16-bit tables are in use, 0 if {@link #ids} and {@link #mirrors} are. */
  public int dense;

  /** Each person's first entry, over both sides. */
  public int[] start = new int[1];

  public int[] ids = new int[1];
  public int[] mirrors = new int[1];

  // A side to an array, since Aparapi cannot move one of 2 GiB. A rank is a position plus 1.
  public char[] leftIds = new char[1];
  public char[] rightIds = new char[1];
  public char[] leftRanks = new char[1];
  public char[] rightRanks = new char[1];

  /** The position of the proposal that each person holds, or the list's length. */
  public int[] bound = new int[1];

  @Override
  public void run() {
    int person = getGlobalId();
    int position = 0;
    boolean free = person < proposers;
    while (free && position < listLength(person)) {
      int other = partner(person, position);
      int rank = mirror(person, position, other);
      int held = fetchMin(bound, other, rank);
      if (held <= rank) {
        position = position + 1;
      } else if (held == listLength(other)) {
        free = false;
      } else {
        person = partner(other, held);
        position = mirror(other, held, person) + 1;
      }
    }
  }

  private int listLength(int person) {
    return start[person + 1] - start[person];
  }

  private int partner(int person, int position) {
    int entry = start[person] + position;
    int id = 0;
    if (dense == 0) {
      id = ids[entry];
    } else if (person < left) {
      id = leftIds[entry];
    } else {
      id = rightIds[entry - start[left]];
    }
    if (person < left) {
      id = id + left;
    }
    return id;
  }

  private int mirror(int person, int position, int other) {
    int rank = 0;
    if (dense == 0) {
      rank = mirrors[start[person] + position];
    } else if (person < left) {
      rank = (rightRanks[(other - left) * left + person] + 0xFFFF) & 0xFFFF;
    } else {
      rank = (leftRanks[other * right + (person - left)] + 0xFFFF) & 0xFFFF;
    }
    return rank;
  }

  @Override
  public void unload() {
    proposers = 0;
    start = new int[1];
    ids = new int[1];
    mirrors = new int[1];
    leftIds = new char[1];
    rightIds = new char[1];
    leftRanks = new char[1];
    rightRanks = new char[1];
    bound = new int[1];
  }
}
