package dev.stablematching.internal.kinds;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.rotation.Poset;
import java.util.Arrays;

/**
 * Cuts roommates' lists as far as every stable matching allows. The rotations of the doubled market
 * come in mirror images, and a roommates' matching eliminates exactly one of each two. So one that
 * must come before its image is eliminated in all; Gusfield and Irving call those singular.
 */
final class SingularRotations {
  private final Poset poset;
  private final boolean[] isSingular;

  /** For each rotation, the last search that came to it. */
  private final int[] searchedBy;

  private SingularRotations(Poset poset) {
    this.poset = poset;
    isSingular = new boolean[poset.rotations];
    searchedBy = new int[poset.rotations];
    Arrays.fill(searchedBy, -1);
  }

  /** Returns the last position that everybody keeps, on both sides of the doubled market. */
  static int[] bounds(Tables doubled) {
    Poset poset = Poset.of(doubled, Proposals.bounds(doubled, true));
    int people = doubled.people.left;
    int[] image = new int[poset.rotations];
    // A person has the same entries on both sides, and the two gates at one place are images.
    int across = poset.start[people];
    for (int person = 0; person < people; person++) {
      for (int entry = poset.start[person] + 1; entry < poset.start[person + 1]; entry++) {
        image[Poset.rotation(poset.gate(entry))] = Poset.rotation(poset.gate(across + entry));
      }
    }
    SingularRotations rotations = new SingularRotations(poset);
    for (int rotation = poset.rotations - 1; rotation >= 0; rotation--) {
      rotations.judge(rotation, image[rotation]);
    }
    int[] bound = new int[2 * people];
    for (int person = 0; person < people; person++) {
      int entry = poset.start[people + person + 1] - 1;
      while (entry > poset.start[people + person]
          && rotations.isSingular[Poset.rotation(poset.gate(entry))]) {
        entry--;
      }
      bound[person] = poset.value(people + person, entry);
      bound[people + person] = poset.value(people + person, entry);
    }
    return bound;
  }

  /** Later rotations are judged first, and whatever precedes a singular one is singular. */
  private void judge(int rotation, int image) {
    IntList waiting = new IntList();
    if (!isSingular[rotation] && rotation < image) {
      waiting.add(image);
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
