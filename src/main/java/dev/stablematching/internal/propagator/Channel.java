package dev.stablematching.internal.propagator;

import java.util.function.IntConsumer;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** Translates between some variables, which have numbers, and the literals of a pruning. */
interface Channel extends Partnering {
  IntVar[] variables();

  /** Returns the number of leading variables that decide the matching. */
  int deciding();

  /** Returns the first pair that one of those decides; the next one's is the end. */
  int firstPair(int variable);

  /** Names the variables that a literal bears on. */
  void concern(int literal, IntConsumer variables);

  /** Assumes what a domain says, and returns false if the opposite is known. */
  boolean read(int variable);

  /** Removes the values that the literals rule out, and returns whether there were any. */
  boolean write(int variable, ICause cause) throws ContradictionException;

  int[] valuesIn(int[] matching);

  /** Returns the pairs, once the variables have values. */
  int[] pairs();

  /** Says, exactly once they all have values, whether the translation admits them. */
  ESat isAdmitted();

  /** States the translation as clauses instead, for clause learning. */
  void encode(Encoding encoding);
}
