package dev.stablematching.internal.propagator;

import dev.stablematching.internal.lists.Candidates;
import org.chocosolver.solver.variables.IntVar;

/** A two-sided constraint whose variables are ranks, one for each person, the left side's first. */
public interface Ranked extends Formulation {
  Candidates candidates();

  IntVar[] variables();
}
