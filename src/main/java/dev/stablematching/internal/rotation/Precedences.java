package dev.stablematching.internal.rotation;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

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
    // Each precedence gives two implications, which are sorted without being listed first.
    int[] start = new int[2 * newest.length + 1];
    IntStream.range(0, newest.length).forEach(later -> count(later, earlier, start));
    Arrays.setAll(start, literal -> start[literal] + (literal == 0 ? 0 : start[literal - 1]));
    Groups implied = new Groups(start, new int[2 * earlier.items.length]);
    for (int later = newest.length - 1; later >= 0; later--) {
      imply(later, earlier, implied);
    }
    return implied;
  }

  private static void count(int later, Groups earlier, int[] counts) {
    counts[Poset.in(later)] = earlier.start[later + 1] - earlier.start[later];
    for (int arc = earlier.start[later]; arc < earlier.start[later + 1]; arc++) {
      counts[Poset.out(earlier.items[arc])]++;
    }
  }

  /** Fills each group from its end, which so becomes its start. */
  private static void imply(int later, Groups earlier, Groups implied) {
    for (int arc = earlier.start[later + 1] - 1; arc >= earlier.start[later]; arc--) {
      implied.items[--implied.start[Poset.in(later)]] = Poset.in(earlier.items[arc]);
      implied.items[--implied.start[Poset.out(earlier.items[arc])]] = Poset.out(later);
    }
  }
}
