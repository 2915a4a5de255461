package dev.stablematching.internal.lists;

import static dev.stablematching.internal.lists.Candidates.NOBODY;

/** Copies the pairs within both people's bounds out of the tables, as {@link Shortlists}. */
final class ShortlistCopier {
  final int[] start;
  final CompactInts values;
  final CompactInts partners;
  final CompactInts mirrors;
  private final Tables tables;
  private final People people;
  private final Pairs pairs;

  /** Where each person's next pair goes. */
  private final int[] filled;

  ShortlistCopier(Tables tables, int[] bound, boolean bothSides, HeapBudget budget) {
    this.tables = tables;
    people = tables.people;
    // The right side is bounded at either strength, so its lists are the ones to read.
    pairs = new Pairs(tables, bound, false, bothSides, budget);
    int[] counts = new int[people.count];
    for (int person = people.left; person < people.count; person++) {
      count(person, counts);
    }
    start = new int[people.count + 1];
    for (int person = 0; person < people.count; person++) {
      boolean maybeUnmatched = tables.atBound(person, bound) == NOBODY;
      start[person + 1] = start[person] + counts[person] + (maybeUnmatched ? 1 : 0);
    }
    int entries = start[people.count];
    budget.reserve(3L * entries, people.count);
    values = new CompactInts(entries, people.count);
    partners = new CompactInts(entries, people.count);
    mirrors = new CompactInts(entries, people.count);
    filled = start.clone();
    for (int person = people.left; person < people.count; person++) {
      listRight(person);
    }
    tables.forEach(0, people.count, this::finish);
  }

  private void count(int person, int[] counts) {
    int id = people.id(person);
    counts[person] = pairs.end[id] - pairs.start[id];
    for (int pair = pairs.start[id]; pair < pairs.end[id]; pair++) {
      counts[pairs.partner.get(pair)]++;
    }
  }

  /** Also hands each pair to its left person, in no order, with only a value and a mirror. */
  private void listRight(int person) {
    int id = people.id(person);
    for (int pair = pairs.start[id]; pair < pairs.end[id]; pair++) {
      int entry = filled[person]++;
      int other = pairs.partner.get(pair);
      values.set(entry, pairs.position.get(pair));
      partners.set(entry, other);
      values.set(filled[other], pairs.mirror.get(pair));
      mirrors.set(filled[other]++, entry - start[person]);
    }
  }

  private void finish(int person) {
    if (filled[person] < start[person + 1]) {
      values.set(filled[person], tables.length(person));
    }
    if (person < people.left) {
      sortAndLink(person);
    }
  }

  /** Puts a left person's pairs in list order: a pair's index is the count of smaller values. */
  private void sortAndLink(int person) {
    int[] positions = new int[filled[person] - start[person]];
    int[] indexes = new int[positions.length];
    long[] present = new long[(tables.length(person) >> 6) + 1];
    for (int pair = 0; pair < positions.length; pair++) {
      positions[pair] = values.get(start[person] + pair);
      indexes[pair] = mirrors.get(start[person] + pair);
      present[positions[pair] >> 6] |= 1L << positions[pair];
    }
    int[] before = new int[present.length];
    for (int word = 1; word < present.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(present[word - 1]);
    }
    for (int pair = 0; pair < positions.length; pair++) {
      int position = positions[pair];
      int index =
          before[position >> 6] + Long.bitCount(present[position >> 6] & ~(-1L << position));
      int other = tables.partner(person, position);
      values.set(start[person] + index, position);
      partners.set(start[person] + index, other);
      mirrors.set(start[person] + index, indexes[pair]);
      mirrors.set(start[other] + indexes[pair], index);
    }
  }
}
