package dev.stablematching;

import java.util.List;

/**
 * A kind of {@link ContractMarket}, and what its two sides are. It is not an enum, so that a later
 * release can add kinds.
 */
public final class MarketKind {
  /** Left people with one place each, and right people with any number. */
  public static final MarketKind TWO_SIDED = new MarketKind("two-sided", true);

  /** Places on both sides. Two people are matched at most once. */
  public static final MarketKind MANY_TO_MANY = new MarketKind("many-to-many", true);

  /** Everybody is on both sides, so two who room together are two pairs. */
  public static final MarketKind ROOMMATES = new MarketKind("roommates", false);

  /** Students are on the left, and projects on the right, with their supervisors' ranks. */
  public static final MarketKind SUPERVISED = new MarketKind("supervisors", true);

  /** The singles and then each couple's two members are on the left, and hospitals on the right. */
  public static final MarketKind COUPLES = new MarketKind("couples", true);

  /**
   * Everybody is on both sides, numbered over the three groups in turn. A person's partner is the
   * next in the triple, so a triple is three pairs.
   */
  public static final MarketKind THREE_SIDED = new MarketKind("three-sided", false);

  private final String name;
  private final boolean hasTwoSides;

  private MarketKind(String name, boolean hasTwoSides) {
    this.name = name;
    this.hasTwoSides = hasTwoSides;
  }

  /**
   * Returns whether the two sides are different people. If not, nothing applies that sets one side
   * against the other, and no rule but to force or forbid a pair.
   */
  public boolean hasTwoSides() {
    return hasTwoSides;
  }

  /** Returns the costs that make sense here. */
  public List<Objective> objectives() {
    return hasTwoSides
        ? List.of(Objective.values())
        : List.of(Objective.EGALITARIAN, Objective.MIN_REGRET);
  }

  @Override
  public String toString() {
    return name;
  }
}
