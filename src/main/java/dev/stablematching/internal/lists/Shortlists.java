package dev.stablematching.internal.lists;

import dev.stablematching.internal.IntList;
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
    int[] first = Proposals.firstPositions(tables, bound);
    int[] start = new int[people.count + 1];
    IntList kept = new IntList();
    for (int person = 0; person < people.left; person++) {
      int end = Math.min(bound[person] + 1, tables.length(person));
      for (int position = tables.nextWithin(person, first[person], end, bound);
          position < end;
          position = tables.nextWithin(person, position + 1, end, bound)) {
        kept.add(position);
        kept.add(tables.mirror(person, position));
        start[person + 1]++;
        start[tables.partner(person, position) + 1]++;
      }
    }
    int[] pairs = Arrays.copyOfRange(start, 1, start.length);
    for (int person = 0; person < people.count; person++) {
      boolean maybeUnmatched = bound[person] < 0 || bound[person] == tables.length(person);
      start[person + 1] += start[person] + (maybeUnmatched ? 1 : 0);
    }
    Shortlists shortlists = new Shortlists(people, start, bothSides);
    shortlists.fill(tables, kept, pairs);
    return shortlists;
  }

  private void fill(Tables tables, IntList kept, int[] pairs) {
    int[] filled = start.clone();
    int read = 0;
    for (int person = 0; person < people.left; person++) {
      for (int index = 0; index < pairs[person]; index++) {
        int entry = start[person] + index;
        value[entry] = kept.get(read++);
        partner[entry] = tables.partner(person, value[entry]);
        int opposite = filled[partner[entry]]++;
        value[opposite] = kept.get(read++);
        mirror[opposite] = index;
      }
    }
    int[] mirrorAt = new int[people.left];
    Arrays.fill(mirrorAt, -1);
    for (int person = people.left; person < people.count; person++) {
      sortAndLink(tables, person, pairs[person], mirrorAt);
    }
    for (int person = 0; person < people.count; person++) {
      int spare = start[person] + pairs[person];
      if (spare < start[person + 1]) {
        value[spare] = tables.length(person);
        partner[spare] = NOBODY;
      }
    }
  }

  /** Puts a right person's pairs in list order; {@code mirrorAt} is -1 before and after. */
  private void sortAndLink(Tables tables, int person, int pairs, int[] mirrorAt) {
    int position = Integer.MAX_VALUE;
    for (int entry = start[person]; entry < start[person] + pairs; entry++) {
      mirrorAt[value[entry]] = mirror[entry];
      position = Math.min(position, value[entry]);
    }
    for (int index = 0; index < pairs; position++) {
      if (mirrorAt[position] >= 0) {
        int entry = start[person] + index;
        value[entry] = position;
        partner[entry] = tables.partner(person, position);
        mirror[entry] = mirrorAt[position];
        mirror[opposite(entry)] = index++;
        mirrorAt[position] = -1;
      }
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
