package dev.stablematching.internal.clauses;

import dev.stablematching.internal.IntList;
import java.util.Arrays;

/**
 * Given and learnt clauses, each watched at its first two literals. It must be the first theory.
 */
public final class Clauses extends Theory {
  /** In a watch, in place of a clause: it has two literals, and the other stands beside this. */
  private static final int BINARY = -1;

  // A clause in the arena: its length, its worth, and its literals.
  private static final int WORTH = 1;
  private static final int HEADER = 2;

  private static final int[] NO_WATCHES = {};

  private int[] arena = new int[64];
  private int used;

  /** Where the learnt clauses begin, once there are any. */
  private int firstLearnt = -1;

  private int learnt;

  /** For each literal: pairs of a clause, and another of its literals that may well hold. */
  private int[][] watches = {};

  private int[] watchCount = {};

  public Clauses(Trail trail) {
    super(trail);
  }

  /** Adds a clause for good, before any is learnt; returns false if it cannot hold. */
  public boolean add(int... literals) {
    int[] open = new int[literals.length];
    int count = 0;
    for (int literal : literals) {
      if (trail.holds(literal)) {
        return true;
      }
      if (trail.isOpen(literal) && (count != 1 || literal != open[0])) {
        open[count++] = literal;
      }
    }
    if (count < 2) {
      return count == 1 && trail.assume(open[0]);
    }
    store(open, count, 0);
    return true;
  }

  /**
   * Adds a clause whose first literal alone is not false, and implies that one.
   *
   * @param worth lower for a clause that is likelier to be of use again
   */
  void learn(int[] literals, int worth) {
    if (firstLearnt < 0) {
      firstLearnt = used;
    }
    if (literals.length == 1) {
      trail.assume(literals[0]);
    } else if (literals.length == 2) {
      store(literals, 2, worth);
      trail.follow(literals[0], Trail.not(literals[1]));
    } else {
      learnt++;
      trail.imply(literals[0], this, store(literals, literals.length, worth));
    }
  }

  int learnt() {
    return learnt;
  }

  private int store(int[] literals, int length, int worth) {
    int clause = BINARY;
    if (length > 2) {
      clause = used;
      used += HEADER + length;
      if (used > arena.length) {
        arena = Arrays.copyOf(arena, used + used / 2);
      }
      arena[clause] = length;
      arena[clause + WORTH] = worth;
      System.arraycopy(literals, 0, arena, clause + HEADER, length);
    }
    makeRoom();
    watch(literals[0], clause, literals[1]);
    watch(literals[1], clause, literals[0]);
    return clause;
  }

  private void makeRoom() {
    int known = watches.length;
    if (known < 2 * trail.variables()) {
      watches = Arrays.copyOf(watches, 2 * trail.variables() + known / 4);
      watchCount = Arrays.copyOf(watchCount, watches.length);
      Arrays.fill(watches, known, watches.length, NO_WATCHES);
    }
  }

  private void watch(int literal, int clause, int other) {
    int count = watchCount[literal];
    if (count == watches[literal].length) {
      watches[literal] = Arrays.copyOf(watches[literal], 2 * count + 4);
    }
    watches[literal][count] = clause;
    watches[literal][count + 1] = other;
    watchCount[literal] = count + 2;
  }

  @Override
  protected boolean propagate() {
    makeRoom();
    while (seen < trail.size()) {
      if (!visit(Trail.not(trail.get(seen++)))) {
        return false;
      }
    }
    return true;
  }

  private boolean visit(int lost) {
    int[] list = watches[lost];
    int count = watchCount[lost];
    trail.effort.spend(2L + count);
    int kept = 0;
    boolean consistent = true;
    for (int index = 0; index < count; index += 2) {
      int clause = list[index];
      int other = list[index + 1];
      if (consistent && !trail.holds(other)) {
        if (clause == BINARY) {
          consistent = trail.follow(other, Trail.not(lost));
        } else {
          other = arena[clause + HEADER] ^ arena[clause + HEADER + 1] ^ lost;
          if (!trail.holds(other)) {
            if (moveWatch(clause, lost, other)) {
              continue;
            }
            consistent = trail.imply(other, this, clause);
          }
        }
      }
      list[kept++] = clause;
      list[kept++] = other;
    }
    watchCount[lost] = kept;
    return consistent;
  }

  private boolean moveWatch(int clause, int lost, int other) {
    int first = clause + HEADER;
    int end = first + arena[clause];
    int index = first + 2;
    while (index < end && trail.fails(arena[index])) {
      index++;
    }
    trail.effort.spend(4L + index - first);
    if (index == end) {
      return false;
    }
    arena[first] = other;
    arena[first + 1] = arena[index];
    arena[index] = lost;
    watch(arena[first + 1], clause, other);
    return true;
  }

  @Override
  protected void explain(int literal, int clause, int before, IntList causes) {
    for (int index = clause + HEADER; index < clause + HEADER + arena[clause]; index++) {
      if (arena[index] != literal) {
        causes.add(Trail.not(arena[index]));
      }
    }
  }

  /** Drops the worse half of the learnt clauses. Call it at depth 0, where none is a reason. */
  void thin() {
    long[] ranking = new long[learnt];
    for (int clause = firstLearnt, index = 0; clause < used; clause += HEADER + arena[clause]) {
      ranking[index++] = (long) arena[clause + WORTH] << Integer.SIZE | (used - clause);
    }
    Arrays.sort(ranking);
    for (int literal = 0; literal < watches.length; literal++) {
      int[] list = watches[literal];
      int count = watchCount[literal];
      watchCount[literal] = 0;
      for (int index = 0; index < count; index += 2) {
        if (list[index] < firstLearnt) {
          watch(literal, list[index], list[index + 1]);
        }
      }
    }
    trail.effort.spend((long) watches.length + used);
    int[] old = Arrays.copyOfRange(arena, firstLearnt, used);
    used = firstLearnt;
    learnt /= 2;
    for (int index = 0; index < learnt; index++) {
      int clause = old.length - (int) ranking[index];
      int[] literals = Arrays.copyOfRange(old, clause + HEADER, clause + HEADER + old[clause]);
      store(literals, literals.length, old[clause + WORTH]);
    }
  }
}
