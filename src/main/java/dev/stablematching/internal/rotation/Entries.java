package dev.stablematching.internal.rotation;

import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.CompactInts;
import dev.stablematching.internal.lists.HeapBudget;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Shortlists;

/** The arrays of a {@link Poset} that have a cell for each entry, while they are being filled. */
final class Entries {
  final People people;
  final int[] start;
  final CompactInts values;
  final CompactInts partners;

  /** Of the left side only. */
  final CompactInts partnerValues;

  final CompactInts gates;

  /** Takes a number that no value and no person exceeds. */
  Entries(People people, int[] start, int largest, int rotations, HeapBudget budget) {
    this.people = people;
    this.start = start;
    int count = start[people.count];
    budget.reserve(2L * count + start[people.left], largest);
    budget.reserve(count, 2 * rotations);
    values = new CompactInts(count, largest);
    partners = new CompactInts(count, largest);
    partnerValues = new CompactInts(start[people.left], largest);
    gates = new CompactInts(count, 2 * rotations);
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
