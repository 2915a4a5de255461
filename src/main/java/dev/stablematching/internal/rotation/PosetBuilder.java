package dev.stablematching.internal.rotation;

import static dev.stablematching.internal.lists.Candidates.NOBODY;
import static dev.stablematching.internal.lists.Pairs.MIRROR;
import static dev.stablematching.internal.lists.Pairs.PAIR;
import static dev.stablematching.internal.lists.Pairs.PARTNER;
import static dev.stablematching.internal.lists.Pairs.POSITION;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Tables;
import java.util.Arrays;

/** Turns the record of a {@link RotationWalk} into entries, gates and precedences. */
final class PosetBuilder {
  private final People people;
  private final int[] start;
  private final int[] value;
  private final int[] partner;
  private final int[] partnerValue;
  private final int[] gate;
  private final Tables tables;
  private final int[] bound;
  private final RotationWalk walk;

  /** The entry at which each person stands as the walk is replayed. */
  private final int[] at;

  /** The last rotation, so far, of each right person. */
  private final int[] latest;

  private int cutoffsRead;

  /** (later, earlier) for each precedence found. */
  private final IntList precedences = new IntList();

  PosetBuilder(Tables tables, int[] bound) {
    this.tables = tables;
    this.bound = bound;
    people = tables.people;
    walk = new RotationWalk(tables, bound);
    start = new int[people.count + 1];
    for (int person = 0; person < people.count; person++) {
      start[person + 1] = start[person] + walk.moves[person] + 1;
    }
    value = new int[start[people.count]];
    partner = new int[value.length];
    gate = new int[value.length];
    partnerValue = new int[start[people.left]];
    at = new int[people.count];
    latest = new int[people.count];
    Arrays.fill(latest, -1);
  }

  Poset build() {
    tables.forEach(0, people.left, this::listLeft);
    tables.forEach(people.left, people.count, this::beginRight);
    int[][] members = walk.rotations.toArray(int[][]::new);
    for (int rotation = 0; rotation < members.length; rotation++) {
      replay(rotation, members[rotation]);
    }
    for (int person = 0; person < people.left; person++) {
      orderSkips(person);
    }
    return new Poset(
        new Entries(people, start, value, partner, partnerValue, gate),
        members,
        implications(members.length));
  }

  private void listLeft(int person) {
    int entry = start[person];
    at[person] = entry;
    value[entry] = tables.length(person);
    partner[entry] = NOBODY;
    int[] pairs = walk.pairs[person];
    for (int pair = walk.firstCutoff(person); pair < pairs.length; pair += PAIR) {
      if (pairs[pair + POSITION] != RotationWalk.SKIPPED) {
        value[entry] = pairs[pair + POSITION];
        partner[entry] = pairs[pair + PARTNER];
        partnerValue[entry++] = pairs[pair + MIRROR];
      }
    }
  }

  private void beginRight(int person) {
    int entry = start[person + 1] - 1;
    at[person] = entry;
    partner[entry] = tables.atBound(person, bound);
    value[entry] = partner[entry] == NOBODY ? tables.length(person) : bound[person];
  }

  /** Also orders each right person's rotations, which orders those of a left one with one place. */
  private void replay(int rotation, int[] members) {
    int previous = -1;
    for (int index = 0; index < members.length; index += 2) {
      int mover = members[index];
      int receiver = members[index + 1];
      if (people.capacity[mover] > 1 && at[mover] > start[mover]) {
        precede(Poset.rotation(gate[at[mover]]), rotation);
      }
      gate[++at[mover]] = Poset.in(rotation);
      gate[at[receiver]] = Poset.out(rotation);
      int entry = --at[receiver];
      if (people.capacity[receiver] == 1) {
        value[entry] = partnerValue[at[mover]];
        partner[entry] = mover;
      } else {
        value[entry] = walk.cutoffs.get(cutoffsRead++);
        partner[entry] = tables.partner(receiver, value[entry]);
      }
      if (latest[receiver] != previous && latest[receiver] >= 0) {
        previous = latest[receiver];
        precede(previous, rotation);
      }
      latest[receiver] = rotation;
    }
  }

  /** A left person passes over a right person only after she has come to refuse him. */
  private void orderSkips(int person) {
    int[] pairs = walk.pairs[person];
    int entry = start[person];
    for (int pair = walk.firstCutoff(person); pair < pairs.length; pair += PAIR) {
      if (pairs[pair + POSITION] != RotationWalk.SKIPPED) {
        entry++;
        continue;
      }
      int other = pairs[pair + PARTNER];
      int found = Arrays.binarySearch(value, start[other], start[other + 1], pairs[pair + MIRROR]);
      precede(Poset.rotation(gate[found >= 0 ? found : -found - 1]), Poset.rotation(gate[entry]));
    }
  }

  private void precede(int earlier, int later) {
    precedences.add(later);
    precedences.add(earlier);
  }

  private Groups implications(int rotations) {
    Groups earlier = Groups.ofArcs(rotations, precedences);
    IntList arcs = new IntList();
    for (int later = 0; later < rotations; later++) {
      imply(later, earlier, arcs);
    }
    return Groups.ofArcs(2 * rotations, arcs);
  }

  private static void imply(int later, Groups earlier, IntList arcs) {
    for (int arc = earlier.start[later]; arc < earlier.start[later + 1]; arc++) {
      arcs.add(Poset.in(later));
      arcs.add(Poset.in(earlier.items[arc]));
      arcs.add(Poset.out(earlier.items[arc]));
      arcs.add(Poset.out(later));
    }
  }
}
