package dev.stablematching.internal.rotation;

import dev.stablematching.internal.lists.People;

/** The arrays of a {@link Poset} that have a cell for each entry, while they are being filled. */
final class Entries {
  final People people;
  final int[] start;
  final int[] value;
  final int[] partner;
  final int[] partnerValue;
  final int[] gate;

  Entries(People people, int[] start, int[] value, int[] partner, int[] partnerValue, int[] gate) {
    this.people = people;
    this.start = start;
    this.value = value;
    this.partner = partner;
    this.partnerValue = partnerValue;
    this.gate = gate;
  }
}
