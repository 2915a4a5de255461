package dev.stablematching.internal.lists;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  /** Null if nobody's list was shortened, so that an entry's place is its value. */
  private final @Nullable CompactInts values;

  private final CompactInts partners;

  protected Candidates(
      People people, int[] start, @Nullable CompactInts values, CompactInts partners) {
    this.people = people;
    this.start = start;
    this.values = values;
    this.partners = partners;
  }

  /** Returns an entry's position in its owner's full list. These ascend within a person. */
  public final int value(int person, int entry) {
    return values == null ? entry - start[person] : values.get(entry);
  }

  /**
   * Returns the person that an entry names, or {@link #NOBODY}. A poset takes left entries only.
   */
  public final int partner(int entry) {
    return partners.get(entry);
  }

  /** Returns the position of a left person in the full list of the one that an entry names. */
  public abstract int partnerValue(int left, int entry);

  /** Returns whether one entry for each person makes a stable matching. */
  public abstract boolean isStable(int[] entries);

  /** Returns the person's entry with this value, or -1. */
  public final int find(int person, int wanted) {
    int end = start[person + 1];
    long entry =
        values == null ? (long) start[person] + wanted : values.ceiling(start[person], end, wanted);
    return entry >= start[person] && entry < end && value(person, (int) entry) == wanted
        ? (int) entry
        : -1;
  }

  /**
   * Returns the number of each right id's partners when everybody on the left has the first
   * candidate. On strict lists that is a stable matching, and all of them have the same loads.
   */
  public int[] loads() {
    int[] loads = new int[people.right()];
    for (int person = 0; person < people.left; person++) {
      if (partner(start[person]) != NOBODY) {
        loads[people.id(partner(start[person]))]++;
      }
    }
    return loads;
  }

  /** Returns the person that each of anybody's entries names, or {@link #NOBODY}. */
  public int[] partners(int person) {
    return IntStream.range(start[person], start[person + 1]).map(this::partner).toArray();
  }

  public final int[] values(int person) {
    int[] own = new int[start[person + 1] - start[person]];
    for (int index = 0; index < own.length; index++) {
      own[index] = value(person, start[person] + index);
    }
    return own;
  }
}
