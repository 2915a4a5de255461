package dev.stablematching.internal.rotation;

import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;

/**
 * Finds the <em>islands</em>: the groups of undecided rotations that precedences connect. What is
 * decided on one has no bearing on another, for a link joins only rotations that are ordered.
 */
public final class Islands {
  private final ClosedSets sets;
  private final Groups implied;

  /** The last survey that came to each rotation. */
  private final long[] seenIn;

  private final IntList found = new IntList();
  private long survey = 1;

  public Islands(ClosedSets sets) {
    this.sets = sets;
    implied = sets.poset.implied;
    seenIn = new long[sets.poset.rotations];
  }

  /** Begins a survey, in which each island is found once. */
  public void forget() {
    survey++;
  }

  /**
   * Returns a rotation's island, nearest first, in a list that the next call reuses. It is empty if
   * the rotation is decided, or this survey has found it before.
   */
  public IntList around(int rotation) {
    found.clear();
    visit(rotation);
    for (int index = 0; index < found.size(); index++) {
      int end = implied.start[Poset.out(found.get(index)) + 1];
      for (int arc = implied.start[Poset.in(found.get(index))]; arc < end; arc++) {
        visit(Poset.rotation(implied.items[arc]));
      }
    }
    return found;
  }

  private void visit(int rotation) {
    if (seenIn[rotation] != survey && sets.isFree(rotation)) {
      seenIn[rotation] = survey;
      found.add(rotation);
    }
  }
}
