package dev.stablematching;

import dev.stablematching.internal.lists.Ties;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Who is matched with whom, and how each ranks the other. Immutable. */
public final class Matching {
  /** The partner, and the rank, of a person who has no partner. */
  public static final int UNMATCHED = -1;

  // All indexed by the left person.
  private final int[] partners;
  private final int[] leftRanks;
  private final int[] rightRanks;

  private final Ties ties;

  /** Starts with nobody matched; {@link #match} is for the code that builds it. */
  Matching(int leftCount, Ties ties) {
    this.ties = ties;
    partners = new int[leftCount];
    Arrays.fill(partners, UNMATCHED);
    leftRanks = partners.clone();
    rightRanks = partners.clone();
  }

  void match(int left, int right, int leftRank, int rightRank) {
    partners[left] = right;
    leftRanks[left] = leftRank;
    rightRanks[left] = rightRank;
  }

  /** Returns the id of a left person's partner, or {@link #UNMATCHED}. */
  public int partnerOf(int left) {
    return partners[left];
  }

  /** Returns the ids of a right person's partners, ascending. It looks at every left person. */
  public int[] assignedTo(int right) {
    return IntStream.range(0, partners.length).filter(left -> partners[left] == right).toArray();
  }

  /** Returns {@link #partnerOf} for every left person. */
  public int[] partners() {
    return partners.clone();
  }

  /** Returns the partner's position in a left person's list, from 0, or {@link #UNMATCHED}. */
  public int rankOf(int left) {
    return leftRanks[left];
  }

  /** Returns a left person's position in the partner's list, from 0, or {@link #UNMATCHED}. */
  public int rankByPartner(int left) {
    return rightRanks[left];
  }

  /** Returns the number of pairs. */
  public int size() {
    return (int) Arrays.stream(partners).filter(partner -> partner != UNMATCHED).count();
  }

  /** Returns the value of an objective. Where the lists keep their ties, a tie is one rank. */
  public long cost(Objective objective) {
    long left = 0;
    long right = 0;
    long worst = 0;
    for (int person = 0; person < partners.length; person++) {
      if (partners[person] != UNMATCHED) {
        long own = ties.rankAt(person, leftRanks[person]) + 1L;
        long theirs = ties.rankAt(partners.length + partners[person], rightRanks[person]) + 1L;
        left += own;
        right += theirs;
        worst = Math.max(worst, Math.max(own, theirs));
      }
    }
    return objective.measure().of(left, right, worst);
  }

  /** Two matchings are equal when every left person has the same partner in both. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matching matching && Arrays.equals(partners, matching.partners);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(partners);
  }

  /** Returns the partners of the left side, as in {@code [2, 0, -1]}. */
  @Override
  public String toString() {
    return Arrays.toString(partners);
  }
}
