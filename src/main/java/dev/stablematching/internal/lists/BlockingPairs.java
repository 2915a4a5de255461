package dev.stablematching.internal.lists;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;

/**
 * Finds the pairs that block an assignment, which need not be a matching, reading each list once.
 */
public final class BlockingPairs {
  /** The cutoff of somebody who has room, or a partner who is not on the list. */
  private static final int NONE = Integer.MAX_VALUE;

  private BlockingPairs() {}

  /**
   * Returns the left and the right id of each pair in turn, ordered by both.
   *
   * @param partners for each left person the id of a right person, or -1
   */
  public static int[] of(Tables tables, Ties ties, Blocking blocking, int[] partners) {
    People people = tables.people;
    int[] cutoff = cutoffs(tables, ties, partners);
    IntList pairs = new IntList();
    for (int person = people.left; person < people.count; person++) {
      for (int position = 0; position < tables.length(person); position++) {
        int left = tables.partner(person, position);
        if (people.capacity[person] > 0
            && partners[left] != people.id(person)
            && tables.isReturned(person, position)
            && blocking.blocks(
                Integer.compare(cutoff[person], ties.rankAt(person, position)),
                Integer.compare(
                    cutoff[left], ties.rankAt(left, tables.mirror(person, position))))) {
          pairs.add(left);
          pairs.add(people.id(person));
        }
      }
    }
    Groups byLeft = Groups.of(people.left, pairs);
    pairs.clear();
    for (int left = 0; left < people.left; left++) {
      for (int index = byLeft.start[left]; index < byLeft.start[left + 1]; index++) {
        pairs.add(left);
        pairs.add(byLeft.items[index]);
      }
    }
    return pairs.toArray();
  }

  /** Returns the rank that each person gives the worst partner. */
  private static int[] cutoffs(Tables tables, Ties ties, int[] partners) {
    People people = tables.people;
    int[] taken = taken(people, partners);
    int[] cutoff = new int[people.count];
    for (int person = 0; person < people.count; person++) {
      int listed = 0;
      for (int position = 0; position < tables.length(person); position++) {
        int id = tables.lists[person][position];
        if (person < people.left ? partners[person] == id : partners[id] == people.id(person)) {
          cutoff[person] = ties.rankAt(person, position);
          listed++;
        }
      }
      if (listed < taken[person] || listed < people.capacity[person]) {
        cutoff[person] = NONE;
      }
    }
    return cutoff;
  }

  private static int[] taken(People people, int[] partners) {
    if (partners.length != people.left) {
      throw new IllegalArgumentException(
          "there are %d partners for %d left people: pass one for each, or Matching.UNMATCHED"
              .formatted(partners.length, people.left));
    }
    int[] taken = new int[people.count];
    for (int left = 0; left < partners.length; left++) {
      if (partners[left] < -1 || partners[left] >= people.right()) {
        throw new IllegalArgumentException(
            "partners[%d] is %d, but the ids of the right side are 0..%d"
                .formatted(left, partners[left], people.right() - 1));
      }
      if (partners[left] >= 0) {
        taken[people.left + partners[left]]++;
      }
    }
    return taken;
  }
}
