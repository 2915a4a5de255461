package dev.stablematching.internal.lists;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Checked preference lists, and for each entry its <em>mirror</em>: the position of the list's
 * owner in the list of the person that the entry names.
 *
 * <p>The lists are the caller's own arrays, not copies, so nothing that outlives the call may keep
 * a {@code Tables} unless it copied them first.
 */
public abstract sealed class Tables permits DenseTables, SparseTables {
  public final People people;

  /** Each person's ids, best first. */
  public final int[][] lists;

  /** Where each person's list would begin if all were laid end to end; one more at the end. */
  public final int[] start;

  Tables(People people, int[][] lists) {
    this.people = people;
    this.lists = lists;
    start = new int[lists.length + 1];
    Arrays.setAll(start, next -> next == 0 ? 0 : start[next - 1] + lists[next - 1].length);
  }

  /**
   * Checks the lists and builds their tables.
   *
   * @param capacities of the right side; null for 1 each
   * @throws IllegalArgumentException naming the first fault
   */
  public static Tables of(
      int[][] left,
      int[][] right,
      int @Nullable [] capacities,
      Vocabulary leftWords,
      Vocabulary rightWords) {
    long entries =
        ListChecks.countEntries(left, leftWords) + ListChecks.countEntries(right, rightWords);
    ListChecks.checkSize(entries, (long) left.length + right.length);
    if (capacities == null) {
      capacities = new int[right.length];
      Arrays.fill(capacities, 1);
    }
    ListChecks.checkCapacities(capacities, right.length, rightWords);
    People people = People.of(left.length, capacities);
    int[][] lists = Arrays.copyOf(left, people.count);
    System.arraycopy(right, 0, lists, left.length, right.length);

    if (DenseTables.suit(people, entries)) {
      ListChecks.checkHeap(entries, DenseTables.bytes(people));
      DenseTables dense = new DenseTables(people, lists);
      if (dense.fill()) {
        return dense;
      }
    } else {
      ListChecks.checkHeap(entries, SparseTables.bytes(entries));
    }
    ListChecks.checkIds(left, right.length, leftWords, rightWords);
    ListChecks.checkIds(right, left.length, rightWords, leftWords);
    return new SparseTables(people, lists);
  }

  /**
   * Stops depending on the caller's arrays. Equal lists that share one still do. Until Java has
   * optimised a method, {@code clone} is a native call and {@code copyOf} is not.
   */
  public final void copyLists() {
    int[] previous = {};
    for (int person = 0; person < lists.length; person++) {
      int[] given = lists[person];
      lists[person] = given == previous ? lists[person - 1] : Arrays.copyOf(given, given.length);
      previous = given;
    }
  }

  abstract long bytes();

  /** Returns the same lists with other places, given for both sides. */
  public abstract Tables withPlaces(int[] capacities);

  /** Returns the mirror of an entry; if it is not returned, a number above every list's length. */
  public abstract int mirror(int person, int position);

  /**
   * Returns the first position in {@code from..to-1} whose mirror is at most the named person's
   * bound, or {@code to} if there is none.
   */
  public abstract int nextWithin(int person, int from, int to, int[] bound);

  /** Returns who stands at a person's bound, or nobody if the person is not full. */
  public final int atBound(int person, int[] bound) {
    boolean full = bound[person] >= 0 && bound[person] < length(person);
    return full ? partner(person, bound[person]) : Candidates.NOBODY;
  }

  /** Returns one past the last position of a person's list that is within the bound. */
  public final int stop(int person, int[] bound) {
    return Math.min(bound[person] + 1, length(person));
  }

  /** Acts on the numbers {@code from..to-1}, on every core if the market is large. */
  public final void forEach(int from, int to, IntConsumer action) {
    Cores.forEach(entries(), from, to, action);
  }

  /** Returns the person that an entry names. */
  public final int partner(int person, int position) {
    return lists[person][position] + people.firstOpposite(person);
  }

  /** Returns where a person lists an id, or -1. */
  public final int position(int person, int id) {
    return ListChecks.indexOf(lists[person], id);
  }

  /** Returns whether the person that an entry names lists its owner. */
  public final boolean isReturned(int person, int position) {
    return mirror(person, position) < length(partner(person, position));
  }

  /** Counts the entries of the people {@code from..to-1} that are not returned. */
  public int unreturned(int from, int to) {
    int count = 0;
    for (int person = from; person < to; person++) {
      for (int position = 0; position < length(person); position++) {
        count += isReturned(person, position) ? 0 : 1;
      }
    }
    return count;
  }

  public final int length(int person) {
    return start[person + 1] - start[person];
  }

  public final int entries() {
    return start[people.count];
  }
}
