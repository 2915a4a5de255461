package dev.stablematching.bench;

import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;

/** Lets the benchmarks reach the paper's propagator, which the product does not export. */
public final class Baseline {
  private Baseline() {}

  public static Constraint of(IntVar[] men, IntVar[] women, int[][][] lists) {
    return new Contender("textbook", null).constraint(men, women, lists);
  }
}
