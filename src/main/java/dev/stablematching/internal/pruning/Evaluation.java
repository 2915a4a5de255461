package dev.stablematching.internal.pruning;

import dev.stablematching.internal.clauses.Trail;
import java.util.Arrays;

/** The logic of one matching, in which every literal is known. */
final class Evaluation implements Logic {
  private final boolean[] truth;
  boolean meetsRequirements = true;

  Evaluation(Literals literals, int[] matching) {
    truth = literals.truth(matching);
  }

  @Override
  public boolean holds(int literal) {
    return truth[literal];
  }

  @Override
  public int or(int... literals) {
    for (int literal : literals) {
      if (truth[literal]) {
        return Trail.TRUE;
      }
    }
    return Trail.FALSE;
  }

  @Override
  public int atLeast(int count, int[] literals) {
    return Arrays.stream(literals).filter(this::holds).count() >= count ? Trail.TRUE : Trail.FALSE;
  }

  @Override
  public int[] reach(int[] literals, int[] weights, int[] ends, int[] counts) {
    int[] reached = new int[counts.length];
    for (int each = 0, term = 0, total = 0; each < counts.length; each++) {
      for (; term < ends[each]; term++) {
        total += truth[literals[term]] ? weights[term] : 0;
      }
      reached[each] = total >= counts[each] ? Trail.TRUE : Trail.FALSE;
    }
    return reached;
  }

  @Override
  public void require(int... clause) {
    meetsRequirements &= holds(or(clause));
  }
}
