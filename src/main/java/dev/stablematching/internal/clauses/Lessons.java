package dev.stablematching.internal.clauses;

import dev.stablematching.internal.IntList;
import java.util.Arrays;
import java.util.BitSet;

/** Turns a failure into a clause, cut at the first point through which all of its causes pass. */
final class Lessons {
  private static final byte UNSEEN = 0;
  private static final byte IMPLIED = 1;
  private static final byte NEEDED = 2;

  /** How far back to look for a proof that a literal adds nothing to a clause. */
  private static final int LOOK_BACK = 200;

  private final Trail trail;
  private final Agenda agenda;
  private final byte[] marks;
  private final IntList marked = new IntList();
  private final IntList causes = new IntList();
  private final IntList earlier = new IntList();
  private final BitSet depths = new BitSet();

  Lessons(Trail trail, Agenda agenda) {
    this.trail = trail;
    this.agenda = agenda;
    marks = new byte[trail.variables()];
  }

  /** Reads the last failure, and returns the greatest depth of its causes. */
  int study() {
    causes.clear();
    trail.explainFailure(causes);
    int deepest = 0;
    for (int index = 0; index < causes.size(); index++) {
      deepest = Math.max(deepest, depthOf(causes.get(index)));
    }
    return deepest;
  }

  /**
   * Returns the clause that the failure teaches. Its first literal is false only at that depth, and
   * its second is the last of the others to have become so.
   */
  int[] draw(int depth) {
    earlier.clear();
    depths.clear();
    int pending = 0;
    int index = trail.sizeAt(depth);
    int last;
    while (true) {
      pending += absorb(depth);
      do {
        last = trail.get(--index);
      } while (marks[last >> 1] == UNSEEN);
      marks[last >> 1] = UNSEEN;
      if (--pending == 0) {
        break;
      }
      trail.explain(last, causes);
    }
    int[] clause = shortened(last);
    unmark();
    agenda.age();
    return clause;
  }

  /** Returns the assumptions from which the failure follows. */
  int[] assumptions() {
    IntList found = new IntList();
    while (!causes.isEmpty()) {
      int cause = causes.pop();
      trail.effort.spend(4);
      if (marks[cause >> 1] == UNSEEN && depthOf(cause) > 0) {
        mark(cause, IMPLIED);
        trail.explain(cause, causes);
        if (trail.source[cause >> 1] == Trail.ASSUMED) {
          found.add(cause);
        }
      }
    }
    unmark();
    return found.toArray();
  }

  private void unmark() {
    while (!marked.isEmpty()) {
      marks[marked.pop()] = UNSEEN;
    }
  }

  /** Returns the number of depths that a clause spans, which says how often it will act. */
  int worth(int[] clause) {
    depths.clear();
    for (int literal : clause) {
      depths.set(depthOf(literal));
    }
    return depths.cardinality();
  }

  /** Marks the causes, and returns how many new ones lie at the depth. */
  private int absorb(int depth) {
    trail.effort.spend(4L * causes.size());
    int deep = 0;
    while (!causes.isEmpty()) {
      int cause = causes.pop();
      if (marks[cause >> 1] == UNSEEN && depthOf(cause) > 0) {
        mark(cause, IMPLIED);
        agenda.promote(cause >> 1);
        if (depthOf(cause) == depth) {
          deep++;
        } else {
          earlier.add(cause);
          depths.set(depthOf(cause));
        }
      }
    }
    return deep;
  }

  private int[] shortened(int last) {
    int[] clause = new int[earlier.size() + 1];
    clause[0] = Trail.not(last);
    int length = 1;
    for (int index = 0; index < earlier.size(); index++) {
      int cause = earlier.get(index);
      if (!followsFromOthers(cause, LOOK_BACK)) {
        clause[length++] = Trail.not(cause);
        if (depthOf(cause) > depthOf(clause[1])) {
          clause[length - 1] = clause[1];
          clause[1] = Trail.not(cause);
        }
      }
    }
    return Arrays.copyOf(clause, length);
  }

  private boolean followsFromOthers(int literal, int patience) {
    if (trail.source[literal >> 1] == Trail.ASSUMED || patience == 0) {
      return false;
    }
    int from = causes.size();
    trail.explain(literal, causes);
    int to = causes.size();
    trail.effort.spend(2L * (to - from));
    boolean follows = true;
    for (int index = from; follows && index < to; index++) {
      int cause = causes.get(index);
      if (depthOf(cause) > 0) {
        if (marks[cause >> 1] == UNSEEN) {
          boolean implied = depths.get(depthOf(cause)) && followsFromOthers(cause, patience - 1);
          mark(cause, implied ? IMPLIED : NEEDED);
        }
        follows = marks[cause >> 1] == IMPLIED;
      }
    }
    causes.truncate(from);
    return follows;
  }

  private void mark(int literal, byte mark) {
    marks[literal >> 1] = mark;
    marked.add(literal >> 1);
  }

  private int depthOf(int literal) {
    return trail.depthOf[literal >> 1];
  }
}
