package dev.stablematching.internal.rotation;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Tables;
import java.util.Arrays;

/** Turns the record of a {@link RotationWalk} into entries, gates and precedences. */
final class PosetBuilder {
  private final Tables tables;
  final People people;
  private final RotationWalk walk;
  final int[] start;
  final int[] value;
  final int[] partner;
  final int[] partnerValue;
  final int[] gate;
  private final IntList arcs = new IntList();

  PosetBuilder(Tables tables, RotationWalk walk) {
    this.tables = tables;
    this.walk = walk;
    people = tables.people;
    start = new int[people.count + 1];
    for (int person = 0; person < people.count; person++) {
      start[person + 1] = start[person] + walk.heldCount[person];
    }
    value = new int[start[people.count]];
    partner = new int[value.length];
    gate = new int[value.length];
    partnerValue = new int[start[people.left]];
  }

  Poset build() {
    for (int person = 0; person < people.count; person++) {
      listEntries(person);
    }
    Groups members = new Groups(walk.memberStart.toArray(), walk.members.toArray());
    int rotations = members.start.length - 1;
    placeGates(members, rotations);
    for (int index = 0; index < walk.skipped.size(); index += 2) {
      // A left person passes over a right person only after she has come to refuse him.
      int person = walk.skipped.get(index);
      int position = walk.skipped.get(index + 1);
      precede(
          rotationReaching(tables.partner(person, position), tables.mirror(person, position)),
          rotationReaching(person, position));
    }
    return new Poset(this, members, Groups.ofArcs(2 * rotations, arcs));
  }

  private void listEntries(int person) {
    int base = walk.bit(person, 0);
    int word = base >> 6;
    long bits = walk.held[word] & (-1L << base);
    for (int entry = start[person]; entry < start[person + 1]; entry++) {
      while (bits == 0) {
        bits = walk.held[++word];
      }
      int position = (word << 6) + Long.numberOfTrailingZeros(bits) - base;
      bits &= bits - 1;
      value[entry] = position;
      if (position == tables.length(person)) {
        partner[entry] = Candidates.NOBODY;
        continue;
      }
      partner[entry] = tables.partner(person, position);
      if (person < people.left) {
        partnerValue[entry] = tables.mirror(person, position);
      }
    }
  }

  /** Also orders each right person's rotations, which orders each left person's as well. */
  private void placeGates(Groups members, int rotations) {
    int[] moves = new int[people.count];
    int[] lastFollower = new int[rotations];
    for (int rotation = 0; rotation < rotations; rotation++) {
      for (int index = members.start[rotation]; index < members.start[rotation + 1]; index += 2) {
        int mover = members.items[index];
        gate[start[mover] + ++moves[mover]] = Poset.in(rotation);
        int receiver = members.items[index + 1];
        int entry = start[receiver + 1] - ++moves[receiver];
        gate[entry] = Poset.out(rotation);
        if (moves[receiver] > 1) {
          int earlier = Poset.rotation(gate[entry + 1]);
          if (lastFollower[earlier] != rotation) {
            lastFollower[earlier] = rotation;
            precede(earlier, rotation);
          }
        }
      }
    }
  }

  /** Returns the rotation at the gate before the person's first entry from this position on. */
  private int rotationReaching(int person, int position) {
    int found = Arrays.binarySearch(value, start[person], start[person + 1], position);
    return Poset.rotation(gate[found >= 0 ? found : -found - 1]);
  }

  private void precede(int earlier, int later) {
    arcs.add(Poset.in(later));
    arcs.add(Poset.in(earlier));
    arcs.add(Poset.out(earlier));
    arcs.add(Poset.out(later));
  }
}
