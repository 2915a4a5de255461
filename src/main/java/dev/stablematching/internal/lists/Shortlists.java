package dev.stablematching.internal.lists;

import java.util.Arrays;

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
    // The right side is bounded at either strength, so its lists are the ones to read.
    int[][] pairs = Pairs.within(tables, bound, false, bothSides);
    int[] counts = new int[people.count];
    for (int id = 0; id < pairs.length; id++) {
      counts[people.left + id] = pairs[id].length / Pairs.PAIR;
      for (int pair = 0; pair < pairs[id].length; pair += Pairs.PAIR) {
        counts[pairs[id][pair + Pairs.PARTNER]]++;
      }
    }
    int[] start = new int[people.count + 1];
    for (int person = 0; person < people.count; person++) {
      boolean maybeUnmatched = tables.atBound(person, bound) == NOBODY;
      start[person + 1] = start[person] + counts[person] + (maybeUnmatched ? 1 : 0);
    }
    Shortlists lists = new Shortlists(people, start, bothSides);
    int[] filled = start.clone();
    for (int person = people.left; person < people.count; person++) {
      lists.listRight(person, pairs[people.id(person)], filled);
    }
    tables.forEach(0, people.count, person -> lists.finish(tables, person, counts[person]));
    return lists;
  }

  /** Also hands each pair to its left person, in no order, with only a value and a mirror. */
  private void listRight(int person, int[] pairs, int[] filled) {
    for (int index = 0; index < pairs.length / Pairs.PAIR; index++) {
      int pair = index * Pairs.PAIR;
      value[start[person] + index] = pairs[pair + Pairs.POSITION];
      partner[start[person] + index] = pairs[pair + Pairs.PARTNER];
      int opposite = filled[pairs[pair + Pairs.PARTNER]]++;
      value[opposite] = pairs[pair + Pairs.MIRROR];
      mirror[opposite] = index;
    }
  }

  private void finish(Tables tables, int person, int pairs) {
    int spare = start[person] + pairs;
    if (spare < start[person + 1]) {
      value[spare] = tables.length(person);
      partner[spare] = NOBODY;
    }
    if (person < people.left) {
      sortAndLink(tables, person, pairs);
    }
  }

  /** Puts a left person's pairs in list order: a pair's index is the count of smaller values. */
  private void sortAndLink(Tables tables, int person, int pairs) {
    int[] values = Arrays.copyOfRange(value, start[person], start[person] + pairs);
    int[] mirrors = Arrays.copyOfRange(mirror, start[person], start[person] + pairs);
    long[] present = new long[(tables.length(person) >> 6) + 1];
    for (int position : values) {
      present[position >> 6] |= 1L << position;
    }
    int[] before = new int[present.length];
    for (int word = 1; word < present.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(present[word - 1]);
    }
    for (int pair = 0; pair < pairs; pair++) {
      int position = values[pair];
      int index =
          before[position >> 6] + Long.bitCount(present[position >> 6] & ~(-1L << position));
      int entry = start[person] + index;
      value[entry] = position;
      partner[entry] = tables.partner(person, position);
      mirror[entry] = mirrors[pair];
      mirror[opposite(entry)] = index;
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
