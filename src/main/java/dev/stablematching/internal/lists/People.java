package dev.stablematching.internal.lists;

import java.util.Arrays;

/**
 * Who is in a market. A <em>person</em> is a number over both sides, the left side first; an
 * <em>id</em> counts from 0 within one side.
 */
public final class People {
  /** The number of left people, which is also the first right person. */
  public final int left;

  public final int count;

  /** The places of each person; 1 throughout the left side. */
  public final int[] capacity;

  People(int left, int[] rightCapacities) {
    this.left = left;
    count = left + rightCapacities.length;
    capacity = new int[count];
    Arrays.fill(capacity, 0, left, 1);
    System.arraycopy(rightCapacities, 0, capacity, left, rightCapacities.length);
  }

  public int right() {
    return count - left;
  }

  /** Returns the first person of the side opposite to {@code person}. */
  public int firstOpposite(int person) {
    return person < left ? left : 0;
  }

  /** Returns the person with an id that a caller has given. */
  public int person(boolean isLeft, int id) {
    int size = isLeft ? left : right();
    if (id < 0 || id >= size) {
      throw new IllegalArgumentException(
          "there is no id %d on the %s side, which has %d people"
              .formatted(id, isLeft ? "LEFT" : "RIGHT", size));
    }
    return isLeft ? id : left + id;
  }

  public int id(int person) {
    return person < left ? person : person - left;
  }

  public boolean isOneToOne() {
    for (int person = left; person < count; person++) {
      if (capacity[person] != 1) {
        return false;
      }
    }
    return true;
  }
}
