package dev.stablematching;

import org.chocosolver.solver.Solution;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * What a posted matching constraint of any kind offers to its model. It is not meant to be
 * implemented elsewhere, and may gain methods.
 *
 * <p>The methods that return a variable or a search add to the model at their first call. So the
 * constraint must have been posted, not reified, and the first call must come before the search, or
 * they throw {@link IllegalStateException}.
 */
public interface MatchingVariables {
  /** Returns a variable for the number of pairs. */
  IntVar size();

  /** Returns a variable for the number of a right person's partners. */
  IntVar load(int right);

  /** Returns a variable that is true when two people are matched. */
  BoolVar pair(int left, int right);

  /**
   * Returns a variable that equals an objective, to minimise or to use in other constraints. On
   * strict lists of two sides its bounds come from the rotations, and bring the pruning of {@link
   * Consistency#DOMAIN} with them. Elsewhere they come from flows, and a tie counts as one rank.
   */
  IntVar cost(Objective objective);

  /** Posts a rule. */
  void require(Rule rule);

  /**
   * Returns a search that reaches early a matching which is good for some aims, under whatever
   * other constraints the model has. It is complete, and sets no objective.
   *
   * <p>On strict lists of two sides it decides rotations. Elsewhere it steers by a local search or
   * by clause learning, and restarts the solver: until the first solution, or throughout if the
   * model has an objective. With Choco's LCG on, it follows one matching, found at the root.
   *
   * @param aims in order; with none, {@link Aim#LARGEST}. With costs alone, the size is left to the
   *     bounds of {@link #size}
   */
  AbstractStrategy<IntVar> search(Aim... aims);

  /**
   * Returns the matching of the solution that the solver stands at.
   *
   * @throws IllegalStateException if it stands at none
   */
  Matching matching();

  /** Returns the matching of a solution that recorded the constraint's variables. */
  Matching matching(Solution solution);
}
