package dev.stablematching;

import dev.stablematching.internal.contracts.Condition;

/**
 * A side constraint, by ids, for an {@link Allocator} or for {@link MatchingConstraint#require}. A
 * rule picks among the stable matchings. It does not change who blocks, so it may leave none.
 */
public final class Rule {
  final Condition condition;

  private Rule(Condition.Kind kind, int first, int second) {
    condition = new Condition(kind, first, second);
    if (condition.linksTwo() && first == second) {
      throw new IllegalArgumentException(condition + " names one person twice: name two");
    }
  }

  /** The two must be matched. */
  public static Rule force(int left, int right) {
    return new Rule(Condition.Kind.FORCE, left, right);
  }

  /** The two must not be matched, though they can still block. */
  public static Rule forbid(int left, int right) {
    return new Rule(Condition.Kind.FORBID, left, right);
  }

  /** Two left people must have the same partner, or both none. */
  public static Rule together(int left, int otherLeft) {
    return new Rule(Condition.Kind.TOGETHER, left, otherLeft);
  }

  /** Two left people must not have the same partner. Both may have none. */
  public static Rule apart(int left, int otherLeft) {
    return new Rule(Condition.Kind.APART, left, otherLeft);
  }

  /** A right person must have at least a number of partners. */
  public static Rule minimum(int right, int partners) {
    if (partners < 0) {
      throw new IllegalArgumentException(
          "a minimum of " + partners + " is negative: use 0 or more");
    }
    return new Rule(Condition.Kind.MINIMUM, right, partners);
  }

  @Override
  public String toString() {
    return condition.toString();
  }
}
