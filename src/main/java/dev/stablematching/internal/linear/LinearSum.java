package dev.stablematching.internal.linear;

import dev.stablematching.internal.IntList;

/** A weighted sum of literals, each of which counts as 1 if it holds and otherwise as 0. */
public final class LinearSum {
  final IntList literals = new IntList(4);
  final IntList weights = new IntList(4);

  public static LinearSum of(int... literals) {
    LinearSum sum = new LinearSum();
    for (int literal : literals) {
      sum.plus(1, literal);
    }
    return sum;
  }

  public LinearSum plus(int weight, int literal) {
    if (weight != 0) {
      literals.add(literal);
      weights.add(weight);
    }
    return this;
  }
}
