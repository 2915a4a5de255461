package dev.stablematching.internal.pruning;

import dev.stablematching.internal.clauses.Trail;
import java.util.Arrays;

/**
 * The language of a {@link Translation}, over {@link Literals}. It is either turned into
 * constraints or evaluated on a matching, so each kind of market states its definition once.
 */
public interface Logic {
  /** Returns whether a literal is already known to hold, which may spare stating something. */
  boolean holds(int literal);

  /** Returns a literal that holds exactly when one of some does. */
  int or(int... literals);

  int atLeast(int count, int[] literals);

  /** States that one of some literals holds. */
  void require(int... clause);

  default int and(int... literals) {
    return Trail.not(or(Arrays.stream(literals).map(Trail::not).toArray()));
  }

  default void equate(int first, int second) {
    require(Trail.not(first), second);
    require(first, Trail.not(second));
  }
}
