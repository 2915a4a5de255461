package dev.stablematching.internal.propagator;

import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.objective.Measure;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/** One matching constraint as Choco sees it: its variables, its propagator, and what it can add. */
public interface Formulation {
  Candidates candidates();

  /** Returns a variable for each person, the left side's first. */
  IntVar[] variables();

  Propagator<IntVar> propagator();

  long propagations();

  /** Returns a variable that equals a cost, which it makes at the first call. */
  IntVar cost(Measure measure);

  /** Returns a search over all the matchings. */
  AbstractStrategy<IntVar> search();

  /** Returns a search that reaches a low cost early. */
  AbstractStrategy<IntVar> search(Measure measure);
}
