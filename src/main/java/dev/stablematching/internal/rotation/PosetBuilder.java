package dev.stablematching.internal.rotation;

import static dev.stablematching.internal.lists.Candidates.NOBODY;

import dev.stablematching.internal.lists.CompactInts;
import dev.stablematching.internal.lists.Cores;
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
    Arrays.setAll(start, next -> next == 0 ? 0 : start[next - 1] + walk.moves(next - 1) + 1);
    entries = new Entries(people, start, people.count, rotations, walk.pairs, budget);
    gates = entries.gates;
  }

  Poset build() {
    List<ObjIntConsumer<int[]>> replays = List.of(this::gateLeft, this::gateRight);
    Cores.forEach(start[people.count], 0, replays.size(), index -> replay(replays.get(index)));
    Precedences[] halves = {new Precedences(rotations), new Precedences(rotations)};
    inHalves(people.left, people.count, halves, this::listRight);
    inHalves(0, people.left, halves, this::listLeft);
    IntStream.range(0, people.left).forEach(person -> entries.take(walk.pairs, person));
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
    walk.cutoffs.list(person, entries.values, start[person]);
    for (int entry = start[person] + 1; entry < last; entry++) {
      precedences.add(gates.get(entry + 1), gates.get(entry));
    }
  }

  /** Leaves a pair for each of a left person's entries, from his first pair on. */
  private void listLeft(Precedences precedences, int person) {
    Pairs pairs = walk.pairs;
    int kept = pairs.start[person];
    if (kept == pairs.end[person]) {
      pairs.set(kept, tables.length(person), NOBODY, NOBODY);
    }
    for (int pair = walk.firstCutoff(person); pair < pairs.end[person]; pair++) {
      int position = pairs.position.get(pair);
      if (position == RotationWalk.SKIPPED) {
        // He passes over her only after she has come to refuse him.
        int other = pairs.partner.get(pair);
        int refusal = start[other] + walk.cutoffs.indexOf(other, pairs.mirror.get(pair));
        precedences.add(gates.get(refusal), gates.get(start[person] + kept - pairs.start[person]));
      } else if (kept++ < pair) {
        pairs.set(kept - 1, position, pairs.partner.get(pair), pairs.mirror.get(pair));
      }
    }
    // With one place, the order of his rotations follows from that of his partners'.
    for (int later = start[person] + 2;
        people.capacity[person] > 1 && later < start[person + 1];
        later++) {
      precedences.add(gates.get(later - 1), gates.get(later));
    }
  }
}
