package dev.stablematching.internal.kinds;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.rotation.Poset;
import java.util.Arrays;

/**
 * The rotations of the doubled market of some roommates, with their ties broken as listed. They
 * come in mirror images, and a roommates' matching eliminates exactly one of each two. So one that
 * must come before its image is eliminated in all; Gusfield and Irving call those singular. One
 * that is its own image is an odd party (Tan, 1991), which leaves no stable matching.
 */
final class MirroredRotations {
  private final Poset poset;
  private final int people;
  private final int[] image;
  private final boolean[] isSingular;

  /** For each rotation, the last search that came to it. */
  private final int[] searchedBy;

  MirroredRotations(Tables doubled) {
    poset = Poset.of(doubled, Proposals.bounds(doubled, true));
    isSingular = new boolean[poset.rotations];
    searchedBy = new int[poset.rotations];
    Arrays.fill(searchedBy, -1);
    people = doubled.people.left;
    image = new int[poset.rotations];
    // A person has the same entries on both sides, and the two gates at one place are images.
    int across = poset.start[people];
    for (int person = 0; person < people; person++) {
      for (int entry = poset.start[person] + 1; entry < poset.start[person + 1]; entry++) {
        image[Poset.rotation(poset.gate(entry))] = Poset.rotation(poset.gate(across + entry));
      }
    }
  }

  /**
   * Returns a stable partition. It eliminates the earlier of each two images, and those form a
   * closed set.
   */
  Partition partition() {
    int[] next = new int[people];
    for (int person = 0; person < people; person++) {
      int entry = poset.start[person];
      while (entry + 1 < poset.start[person + 1]
          && precedesImage(Poset.rotation(poset.gate(entry + 1)))) {
        entry++;
      }
      next[person] = poset.partner(entry) == Candidates.NOBODY ? -1 : poset.partner(entry) - people;
    }
    return new Partition(next);
  }

  private boolean precedesImage(int rotation) {
    return rotation < image[rotation];
  }

  /** Returns the last position that everybody keeps, on both sides of the doubled market. */
  int[] bounds() {
    for (int rotation = poset.rotations - 1; rotation >= 0; rotation--) {
      judge(rotation);
    }
    int[] bound = new int[2 * people];
    for (int person = 0; person < people; person++) {
      int entry = poset.start[people + person + 1] - 1;
      while (entry > poset.start[people + person]
          && isSingular[Poset.rotation(poset.gate(entry))]) {
        entry--;
      }
      bound[person] = poset.value(people + person, entry);
      bound[people + person] = poset.value(people + person, entry);
    }
    return bound;
  }

  /** Later rotations are judged first, and whatever precedes a singular one is singular. */
  private void judge(int rotation) {
    IntList waiting = new IntList();
    if (!isSingular[rotation] && precedesImage(rotation)) {
      waiting.add(image[rotation]);
    }
    while (!waiting.isEmpty() && searchedBy[rotation] != rotation) {
      for (int literal : poset.implied.get(Poset.in(waiting.pop()))) {
        int before = Poset.rotation(literal);
        if (before >= rotation && searchedBy[before] != rotation) {
          searchedBy[before] = rotation;
          waiting.add(before);
        }
      }
    }
    isSingular[rotation] |= searchedBy[rotation] == rotation;
    if (isSingular[rotation]) {
      for (int literal : poset.implied.get(Poset.in(rotation))) {
        isSingular[Poset.rotation(literal)] = true;
      }
    }
  }
}
