package dev.stablematching.internal.propagator;

import org.chocosolver.solver.variables.IntVar;

/**
 * A variable that equals some figure of the matching. Its bounds are exact once that is decided.
 */
abstract class Gauge {
  final IntVar variable;

  Gauge(IntVar variable) {
    this.variable = variable;
  }

  /** Passes the variable's bounds to the pruning, and returns false if they cannot hold. */
  abstract boolean read();

  /** Takes note of a literal that has come to hold. What it notes must backtrack with Choco. */
  void see(int literal) {}

  abstract long least();

  abstract long most();

  abstract long valueIn(int[] matching);

  /** States what the variable equals as clauses and sums instead, for clause learning. */
  abstract void encode(ContractClauses clauses);
}
