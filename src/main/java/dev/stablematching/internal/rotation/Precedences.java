package dev.stablematching.internal.rotation;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import java.util.Arrays;

/** Collects which rotations must come before which. Most are found many times over. */
final class Precedences {
  /** (later, earlier) for each one. */
  private final IntList found = new IntList();

  /** The last predecessor that was added for each rotation. */
  private final int[] newest;

  Precedences(int rotations) {
    newest = new int[rotations];
    Arrays.fill(newest, -1);
  }

  /** Orders the rotations of two gates. */
  void add(int earlierGate, int laterGate) {
    int earlier = Poset.rotation(earlierGate);
    int later = Poset.rotation(laterGate);
    if (newest[later] != earlier) {
      newest[later] = earlier;
      found.add(later);
      found.add(earlier);
    }
  }

  /** Returns the literals that each literal implies, by these and some more, each once. */
  Groups implications(Precedences more) {
    found.addAll(more.found);
    Groups earlier = Groups.ofArcs(newest.length, found);
    IntList arcs = new IntList();
    for (int later = 0; later < newest.length; later++) {
      imply(later, earlier, arcs);
    }
    return Groups.of(2 * newest.length, arcs);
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
