package dev.stablematching.internal.rotation;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Tables;
import java.util.Arrays;

/** Turns the record of a {@link RotationWalk} into entries, gates and precedences. */
final class PosetBuilder {
  final People people;
  final int[] start;
  final int[] value;
  final int[] partner;
  final int[] partnerValue;
  final int[] gate;
  private final Tables tables;
  private final RotationWalk walk;

  /** (later, earlier) for each precedence found. */
  private final IntList precedences = new IntList();

  PosetBuilder(Tables tables, RotationWalk walk) {
    this.tables = tables;
    this.walk = walk;
    people = tables.people;
    start = walk.held.starts();
    value = new int[start[people.count]];
    partner = new int[value.length];
    gate = new int[value.length];
    partnerValue = new int[start[people.left]];
  }

  Poset build() {
    tables.forEach(0, people.count, this::listEntries);
    int[][] members = walk.rotations.toArray(int[][]::new);
    // The entry at which each person stands before any rotation.
    int[] at = Arrays.copyOf(start, people.count);
    for (int person = people.left; person < people.count; person++) {
      at[person] = start[person + 1] - 1;
    }
    int[] latest = new int[people.count];
    Arrays.fill(latest, -1);
    for (int rotation = 0; rotation < members.length; rotation++) {
      placeGates(rotation, members[rotation], at, latest);
    }
    for (int index = 0; index < walk.skipped.size(); index += 4) {
      orderSkip(walk.skipped, index);
    }
    return new Poset(this, members, implications(members.length));
  }

  private void listEntries(int person) {
    walk.held.list(tables, person, start[person], value, partner);
    if (person < people.left && partner[start[person]] != Candidates.NOBODY) {
      for (int entry = start[person]; entry < start[person + 1]; entry++) {
        partnerValue[entry] = tables.mirror(person, value[entry]);
      }
    }
  }

  /** Also orders each right person's rotations, which orders each left person's as well. */
  private void placeGates(int rotation, int[] members, int[] at, int[] latest) {
    int previous = -1;
    for (int index = 0; index < members.length; index += 2) {
      int receiver = members[index + 1];
      gate[++at[members[index]]] = Poset.in(rotation);
      gate[at[receiver]--] = Poset.out(rotation);
      if (latest[receiver] != previous && latest[receiver] >= 0) {
        previous = latest[receiver];
        precedences.add(rotation);
        precedences.add(previous);
      }
      latest[receiver] = rotation;
    }
  }

  /** A left person passes over a right person only after she has come to refuse him. */
  private void orderSkip(IntList skipped, int index) {
    int other = skipped.get(index + 2);
    int found = Arrays.binarySearch(value, start[other], start[other + 1], skipped.get(index + 3));
    precedences.add(Poset.rotation(gate[start[skipped.get(index)] + skipped.get(index + 1) + 1]));
    precedences.add(Poset.rotation(gate[found >= 0 ? found : -found - 1]));
  }

  private Groups implications(int rotations) {
    Groups earlier = Groups.ofArcs(rotations, precedences);
    IntList arcs = new IntList();
    for (int later = 0; later < rotations; later++) {
      for (int arc = earlier.start[later]; arc < earlier.start[later + 1]; arc++) {
        arcs.add(Poset.in(later));
        arcs.add(Poset.in(earlier.items[arc]));
        arcs.add(Poset.out(earlier.items[arc]));
        arcs.add(Poset.out(later));
      }
    }
    return Groups.ofArcs(2 * rotations, arcs);
  }
}
