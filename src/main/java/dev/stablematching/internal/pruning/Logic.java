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

  /**
   * Returns, for each of some counts, a literal that holds exactly when the weights of the literals
   * that hold, among the first so many, add up to that count or more.
   *
   * @param ends how many of the literals each count takes in; ascending
   */
  int[] reach(int[] literals, int[] weights, int[] ends, int[] counts);

  /** States that one of some literals holds. */
  void require(int... clause);

  default int and(int... literals) {
    return Trail.not(or(Arrays.stream(literals).map(Trail::not).toArray()));
  }

  /** Returns a literal that holds exactly when one of some clauses fails. */
  default int fails(int[]... clauses) {
    return Trail.not(and(Arrays.stream(clauses).mapToInt(this::or).toArray()));
  }

  default void equate(int first, int second) {
    require(Trail.not(first), second);
    require(first, Trail.not(second));
  }
}
