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

  /** The places of each person; 1 on the left side, unless the market is many-to-many. */
  public final int[] capacity;

  private People(int left, int[] capacity) {
    this.left = left;
    this.capacity = capacity;
    count = capacity.length;
  }

  static People of(int left, int[] rightCapacities) {
    int[] capacity = new int[left + rightCapacities.length];
    Arrays.fill(capacity, 0, left, 1);
    System.arraycopy(rightCapacities, 0, capacity, left, rightCapacities.length);
    return new People(left, capacity);
  }

  People withPlaces(int[] capacities) {
    return new People(left, capacities);
  }

  /** Returns the same right side, with another number of left people who have one place each. */
  public People withLeft(int others) {
    return of(others, Arrays.copyOfRange(capacity, left, count));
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

  public boolean hasOnePlaceOnLeft() {
    return Arrays.stream(capacity, 0, left).allMatch(places -> places <= 1);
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
