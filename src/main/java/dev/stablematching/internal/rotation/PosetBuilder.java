package dev.stablematching.internal.rotation;

import static dev.stablematching.internal.lists.Candidates.NOBODY;

import dev.stablematching.internal.lists.CompactInts;
import dev.stablematching.internal.lists.HeapBudget;
import dev.stablematching.internal.lists.Pairs;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Tables;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Turns the record of a {@link RotationWalk} into entries, gates and precedences. */
final class PosetBuilder {
  final Entries entries;
  private final Tables tables;
  private final People people;
  private final int[] bound;
  private final RotationWalk walk;
  private final int[] firstMember;
  private final int rotations;
  private final int[] start;
  private final CompactInts gates;

  PosetBuilder(Tables tables, int[] bound, HeapBudget budget) {
    this.tables = tables;
    this.bound = bound;
    people = tables.people;
    walk = new RotationWalk(tables, bound, budget);
    firstMember = walk.firstMember.toArray();
    rotations = firstMember.length - 1;
    start = new int[people.count + 1];
    Arrays.setAll(start, next -> next == 0 ? 0 : start[next - 1] + walk.moves[next - 1] + 1);
    entries = new Entries(people, start, people.count, rotations, budget);
    gates = entries.gates;
  }

  Poset build() {
    // A replay writes to everybody's entries in turn, which is far faster for one array at a time.
    List<ObjIntConsumer<int[]>> replays =
        List.of(this::gateLeft, this::gateRight, this::lowerCutoffs);
    tables.forEach(0, replays.size(), index -> replay(replays.get(index)));
    Precedences[] halves = {new Precedences(rotations), new Precedences(rotations)};
    inHalves(people.left, people.count, halves, this::listRight);
    inHalves(0, people.left, halves, this::listLeft);
    return new Poset(entries, walk.members, firstMember, halves[0].implications(halves[1]));
  }

  /** Gives a step each rotation in turn, and the first entry of each person to count from. */
  private void replay(ObjIntConsumer<int[]> step) {
    int[] at = start.clone();
    IntStream.range(0, rotations).forEach(rotation -> step.accept(at, rotation));
  }

  private void gateLeft(int[] at, int rotation) {
    for (int member = firstMember[rotation]; member < firstMember[rotation + 1]; member += 2) {
      gates.set(++at[walk.members.get(member)], Poset.in(rotation));
    }
  }

  /** A right person's entries are filled from the end, which is the next person's start. */
  private void gateRight(int[] at, int rotation) {
    for (int member = firstMember[rotation]; member < firstMember[rotation + 1]; member += 2) {
      gates.set(--at[walk.members.get(member + 1) + 1], Poset.out(rotation));
    }
  }

  private void lowerCutoffs(int[] at, int rotation) {
    for (int member = firstMember[rotation]; member < firstMember[rotation + 1]; member += 2) {
      entries.values.set(--at[walk.members.get(member + 1) + 1] - 1, walk.cutoffs.get(member >> 1));
    }
  }

  private void inHalves(int from, int to, Precedences[] halves, ObjIntConsumer<Precedences> step) {
    int[] cuts = {from, (from + to) >>> 1, to};
    tables.forEach(
        0,
        2,
        half ->
            IntStream.range(cuts[half], cuts[half + 1])
                .forEach(person -> step.accept(halves[half], person)));
  }

  private void listRight(Precedences precedences, int person) {
    int last = start[person + 1] - 1;
    if (tables.atBound(person, bound) == NOBODY) {
      entries.values.set(last, tables.length(person));
      return;
    }
    entries.values.set(last, bound[person]);
    for (int entry = start[person]; entry <= last; entry++) {
      entries.partners.set(entry, tables.partner(person, entries.values.get(entry)));
    }
    for (int entry = start[person] + 1; entry < last; entry++) {
      precedences.add(gates.get(entry + 1), gates.get(entry));
    }
  }

  private void listLeft(Precedences precedences, int person) {
    Pairs pairs = walk.pairs;
    int entry = start[person];
    entries.values.set(entry, tables.length(person));
    for (int pair = walk.firstCutoff(person); pair < pairs.end[person]; pair++) {
      int position = pairs.position.get(pair);
      int other = pairs.partner.get(pair);
      int mirror = pairs.mirror.get(pair);
      if (position != RotationWalk.SKIPPED) {
        entries.set(entry++, position, other, mirror);
      } else {
        // He passes over her only after she has come to refuse him.
        int refusal = entries.values.ceiling(start[other], start[other + 1], mirror);
        precedences.add(gates.get(refusal), gates.get(entry));
      }
    }
    // With one place, the order of his rotations follows from that of his partners'.
    for (int later = start[person] + 2; people.capacity[person] > 1 && later < entry; later++) {
      precedences.add(gates.get(later - 1), gates.get(later));
    }
  }
}
