package dev.stablematching.internal.propagator;

import dev.stablematching.internal.IntList;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * The variables that say who is with whom, however they say it. People are numbered over both
 * sides.
 */
public interface Partnering {
  /** Returns the right people whom a left person might be with. */
  int[] options(int left);

  /** Makes a variable that is true when two people are matched. */
  BoolVar pair(int left, int right);

  /** Makes a variable for the id of the partner of somebody with one place, or -1. */
  IntVar partner(int person);

  /**
   * Returns each pair of a solution in turn, as a left person and a position in that one's list.
   */
  IntList decode(ToIntFunction<IntVar> valueOf);
}
