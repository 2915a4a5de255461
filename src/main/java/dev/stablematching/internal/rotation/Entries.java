package dev.stablematching.internal.rotation;

import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.CompactInts;
import dev.stablematching.internal.lists.HeapBudget;
import dev.stablematching.internal.lists.Pairs;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Shortlists;
import org.jspecify.annotations.Nullable;

/** The arrays of a {@link Poset} that have a cell for each entry, while they are being filled. */
final class Entries {
  final People people;
  final int[] start;
  final CompactInts values;
  final CompactInts gates;

  // Of the left side only.
  final CompactInts partners;
  final CompactInts partnerValues;

  /**
   * Makes room for the entries.
   *
   * @param largest a number that no value and no person exceeds
   * @param source the pairs to {@link #take}, whose arrays are used again unless a copy is much
   *     shorter
   */
  Entries(
      People people,
      int[] start,
      int largest,
      int rotations,
      @Nullable Pairs source,
      HeapBudget budget) {
    this.people = people;
    this.start = start;
    int count = start[people.count];
    int left = start[people.left];
    budget.reserve(count, largest);
    budget.reserve(count, 2 * rotations);
    if (source != null && left > source.start[people.left] / 4 * 3) {
      partners = source.partner;
      partnerValues = source.mirror;
    } else {
      budget.reserve(2L * left, largest);
      partners = new CompactInts(left, largest);
      partnerValues = new CompactInts(left, largest);
    }
    values = new CompactInts(count, largest);
    gates = new CompactInts(count, 2 * rotations);
  }

  /**
   * Describes a left person's entries by his first pairs. In the pairs' own arrays they move
   * towards the front, so the people must come in order.
   */
  void take(Pairs source, int person) {
    int length = start[person + 1] - start[person];
    values.copy(source.position, source.start[person], start[person], length);
    partners.copy(source.partner, source.start[person], start[person], length);
    partnerValues.copy(source.mirror, source.start[person], start[person], length);
  }

  /** Describes an entry of the left side. */
  void set(int entry, int value, int partner, int partnerValue) {
    values.set(entry, value);
    partners.set(entry, partner);
    partnerValues.set(entry, partnerValue);
  }

  /** Turns indexes in some shortlists into positions in the full lists. */
  void translate(Shortlists lists) {
    for (int person = 0; person < people.count; person++) {
      for (int entry = start[person]; entry < start[person + 1]; entry++) {
        int original = lists.start[person] + values.get(entry);
        values.set(entry, lists.value(person, original));
        if (person < people.left && partners.get(entry) != Candidates.NOBODY) {
          partnerValues.set(entry, lists.partnerValue(person, original));
        }
      }
    }
  }
}
