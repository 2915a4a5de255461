package dev.stablematching.internal.kernel;

/** Everybody's whole list on the device, as in Tables. */
public abstract class FullLists extends BaseKernel {
  public int left;
  public int right;

  /** 1 if the 16-bit tables are in use, 0 if {@link #ids} and {@link #mirrors} are. */
  public int dense;

  /** Each person's first entry, over both sides. */
  public int[] start = new int[1];

  public int[] capacity = new int[1];
  public int[] ids = new int[1];
  public int[] mirrors = new int[1];

  // A side to an array, since Aparapi cannot move one of 2 GiB. A rank is a position plus 1.
  public char[] leftIds = new char[1];
  public char[] rightIds = new char[1];
  public char[] leftRanks = new char[1];
  public char[] rightRanks = new char[1];

  protected int listLength(int person) {
    return start[person + 1] - start[person];
  }

  protected int partner(int person, int position) {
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

  protected int mirror(int person, int position, int other) {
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
    start = new int[1];
    capacity = new int[1];
    ids = new int[1];
    mirrors = new int[1];
    leftIds = new char[1];
    rightIds = new char[1];
    leftRanks = new char[1];
    rightRanks = new char[1];
    mail = new int[BLANK];
  }
}
