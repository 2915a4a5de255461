package dev.stablematching.flatzinc;

import java.util.List;
import java.util.function.Consumer;
import org.chocosolver.solver.variables.IntVar;

/**
 * What a constraint says of its variables' bounds. Not a record, whose hash would read them all.
 */
final class BoundsRule {
  final List<IntVar> scope;

  /** Shrinks an interval for each variable of the scope, in place, without losing a solution. */
  final Consumer<Interval[]> narrowing;

  BoundsRule(List<IntVar> scope, Consumer<Interval[]> narrowing) {
    this.scope = scope;
    this.narrowing = narrowing;
  }
}
