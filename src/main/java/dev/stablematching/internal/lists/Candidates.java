package dev.stablematching.internal.lists;

import java.util.Arrays;

/**
 * The values that each person's variable can still take after a reduction of the unrestricted
 * market, laid end to end. Every stable matching uses these alone, under any domains.
 */
public abstract class Candidates {
  /** The partner of the entry that stands for being unmatched. */
  public static final int NOBODY = -1;

  public final People people;

  /** Each person's first entry; one more at the end. Everybody has at least one. */
  public final int[] start;

  /** Each entry's position in its owner's full list, ascending within a person. */
  public final int[] value;

  /** The person that each entry names, or {@link #NOBODY}. */
  public final int[] partner;

  protected Candidates(People people, int[] start, int[] value, int[] partner) {
    this.people = people;
    this.start = start;
    this.value = value;
    this.partner = partner;
  }

  /** Returns the position of a left entry's owner in the partner's full list. */
  public abstract int partnerValue(int leftEntry);

  /** Returns whether one entry for each person makes a stable matching. */
  public abstract boolean isStable(int[] entries);

  /** Returns the person's entry with this value, or a negative number as a binary search does. */
  public final int find(int person, int wanted) {
    return Arrays.binarySearch(value, start[person], start[person + 1], wanted);
  }

  /**
   * Returns the number of each right id's partners when everybody on the left has the first
   * candidate. On strict lists that is a stable matching, and all of them have the same loads.
   */
  public final int[] loads() {
    int[] loads = new int[people.right()];
    for (int person = 0; person < people.left; person++) {
      if (partner[start[person]] != NOBODY) {
        loads[people.id(partner[start[person]])]++;
      }
    }
    return loads;
  }

  public final int[] values(int person) {
    return Arrays.copyOfRange(value, start[person], start[person + 1]);
  }
}
