package dev.stablematching.internal.lists;

import java.util.function.IntBinaryOperator;

/**
 * The GS-lists, or MGS-lists, of the unrestricted market: the pairs within both people's bounds.
 *
 * <p>The rules are monotone, so under any domains their fixpoint lies within these lists; and a
 * pair left out is past one person's bound, where no rule can fire for it again. An <em>index</em>
 * counts within one person's shortlist.
 */
public final class Shortlists extends Candidates {
  /** The index of each entry's owner in the partner's shortlist. */
  public final int[] mirror;

  /** The people below this number propose: the left side, or everybody. */
  public final int proposers;

  private Shortlists(People people, int[] start, boolean bothSides) {
    super(people, start, new int[start[people.count]], new int[start[people.count]]);
    mirror = new int[value.length];
    proposers = bothSides ? people.count : people.left;
  }

  /** Copies out what {@link Proposals#bounds} leaves. */
  public static Shortlists of(Tables tables, int[] bound, boolean bothSides) {
    People people = tables.people;
    int[] first = Proposals.heldPositions(tables, bound);
    Marks kept = new Marks(tables);
    // The right side is bounded at either strength, so its lists are the ones to read.
    tables.forEach(
        people.left, people.count, person -> tables.markWithin(person, first[person], bound, kept));
    int[] rightStart = kept.starts();
    int[] leftPeople = new int[rightStart[people.count]];
    int[] leftPositions = new int[leftPeople.length];
    tables.forEach(
        people.left,
        people.count,
        person -> {
          kept.list(tables, person, rightStart[person], leftPositions, leftPeople);
          for (int pair = rightStart[person]; pair < rightStart[person + 1]; pair++) {
            leftPositions[pair] = tables.mirror(person, leftPositions[pair]);
          }
        });
    for (int pair = 0; pair < leftPeople.length; pair++) {
      kept.add(leftPeople[pair], leftPositions[pair]);
    }
    for (int person = 0; person < people.count; person++) {
      if (bound[person] < 0 || bound[person] == tables.length(person)) {
        kept.add(person, tables.length(person));
      }
    }
    Shortlists lists = new Shortlists(people, kept.starts(), bothSides);
    tables.forEach(
        0,
        people.count,
        person -> kept.list(tables, person, lists.start[person], lists.value, lists.partner));
    IntBinaryOperator entryAt = kept.numbering();
    tables.forEach(
        people.left,
        people.count,
        person -> lists.link(person, leftPositions, rightStart[person], entryAt));
    return lists;
  }

  private void link(int person, int[] leftPositions, int firstPair, IntBinaryOperator entryAt) {
    for (int index = 0, pairs = pairs(person); index < pairs; index++) {
      int entry = start[person] + index;
      int opposite = entryAt.applyAsInt(partner[entry], leftPositions[firstPair + index]);
      mirror[entry] = opposite - start[partner[entry]];
      mirror[opposite] = index;
    }
  }

  public int length(int person) {
    return start[person + 1] - start[person];
  }

  /** Returns the number of the person's entries that name somebody. */
  public int pairs(int person) {
    return length(person) - (partner[start[person + 1] - 1] == NOBODY ? 1 : 0);
  }

  /** Returns the partner's entry for the same pair. */
  public int opposite(int entry) {
    return start[partner[entry]] + mirror[entry];
  }

  /** Returns these lists as a market of their own, whose positions are the indexes here. */
  public Tables asMarket() {
    int[][] lists = new int[people.count][];
    for (int person = 0; person < people.count; person++) {
      lists[person] = new int[pairs(person)];
      for (int index = 0; index < lists[person].length; index++) {
        lists[person][index] = people.id(partner[start[person] + index]);
      }
    }
    return new SparseTables(people, lists);
  }

  @Override
  public int partnerValue(int leftEntry) {
    return value[opposite(leftEntry)];
  }

  /**
   * Reads the right side's entries as cutoffs. The matching is stable when each left person has the
   * first choice that admits him, and each cutoff is the last person admitted to a full house.
   */
  @Override
  public boolean isStable(int[] entries) {
    int[] taken = new int[people.count];
    for (int person = 0; person < people.left; person++) {
      int entry = start[person];
      while (entry < start[person] + pairs(person) && opposite(entry) > entries[partner[entry]]) {
        entry++;
      }
      if (entry != entries[person]) {
        return false;
      }
      if (partner[entry] != NOBODY) {
        taken[partner[entry]]++;
      }
    }
    for (int person = people.left; person < people.count; person++) {
      int last = partner[entries[person]];
      int capacity = people.capacity[person];
      boolean consistent =
          last == NOBODY
              ? taken[person] < capacity || capacity == 0
              : taken[person] == capacity && partner[entries[last]] == person;
      if (!consistent) {
        return false;
      }
    }
    return true;
  }
}
