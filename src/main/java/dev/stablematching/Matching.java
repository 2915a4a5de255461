package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Placements;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Who is matched with whom, and how each ranks the other. Immutable. */
public final class Matching {
  /** The partner, and the rank, of a person who has no partner. */
  public static final int UNMATCHED = -1;

  private final Placements pairs;

  Matching(Placements pairs) {
    this.pairs = pairs;
  }

  /**
   * Returns the id of a left person's partner, or {@link #UNMATCHED}. Of several, it is the best.
   */
  public int partnerOf(int left) {
    return ofBest(left, pairs.right);
  }

  /** Returns the ids of all of a left person's partners, best first. */
  public int[] partnersOf(int left) {
    return pairs.right.slice(pairs.first(left), pairs.first(left + 1));
  }

  /** Returns the ids of a right person's partners, ascending. It looks at every left person. */
  public int[] assignedTo(int right) {
    return IntStream.range(0, pairs.leftCount()).filter(left -> find(left, right) >= 0).toArray();
  }

  /** Returns {@link #partnerOf} for every left person. */
  public int[] partners() {
    return IntStream.range(0, pairs.leftCount()).map(this::partnerOf).toArray();
  }

  /** Returns every pair, by left person and best first. */
  public List<Pair> pairs() {
    return IntStream.range(0, pairs.leftCount())
        .boxed()
        .flatMap(left -> IntStream.of(partnersOf(left)).mapToObj(right -> new Pair(left, right)))
        .toList();
  }

  /** Returns the partner's position in a left person's list, from 0, or {@link #UNMATCHED}. */
  public int rankOf(int left) {
    return ofBest(left, pairs.position);
  }

  /** Returns a left person's position in the partner's list, from 0, or {@link #UNMATCHED}. */
  public int rankByPartner(int left) {
    return ofBest(left, pairs.positionThere);
  }

  /**
   * Returns which choice one of a pair is for the other, from 1. Where the lists keep their ties, a
   * tie is one choice. It is 0 if they are no pair, or if that side does not rank.
   *
   * @param chooser the side whose list is meant
   */
  public int choice(Side chooser, int left, int right) {
    int pair = find(left, right);
    return pair < 0
        ? 0
        : (Arguments.given(chooser, "chooser") == Side.LEFT ? pairs.rank : pairs.rankThere)
                .get(pair)
            + 1;
  }

  /** Returns the number of pairs, a team counting as its size. */
  public int size() {
    return pairs.size();
  }

  /**
   * Returns the category in whose reserve a left person sits. A reserved seat that went to somebody
   * outside its category counts as an open one.
   */
  public Optional<String> reserveOf(int left) {
    return Optional.ofNullable(pairs.reserveOf(left));
  }

  /** Returns the value of an objective. Where the lists keep their ties, a tie is one rank. */
  public long cost(Objective objective) {
    return objective.measure().of(pairs);
  }

  private int ofBest(int left, IntList column) {
    return pairs.first(left) < pairs.first(left + 1) ? column.get(pairs.first(left)) : UNMATCHED;
  }

  private int find(int left, int right) {
    for (int pair = pairs.first(left); pair < pairs.first(left + 1); pair++) {
      if (pairs.right.get(pair) == right) {
        return pair;
      }
    }
    return -1;
  }

  /** Two matchings are equal when every left person has the same partners in both. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matching matching
        && Arrays.equals(partners(), matching.partners())
        && size() == matching.size()
        && IntStream.range(0, pairs.leftCount())
            .allMatch(
                left ->
                    IntStream.of(partnersOf(left))
                        .allMatch(right -> matching.find(left, right) >= 0));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(partners());
  }

  /** Returns the partners of the left side, as in {@code [2, 0, -1]}, or {@code [2+0, -1]}. */
  @Override
  public String toString() {
    return IntStream.range(0, pairs.leftCount())
        .mapToObj(
            left ->
                IntStream.of(partnersOf(left))
                    .mapToObj(Integer::toString)
                    .reduce((one, other) -> one + "+" + other)
                    .orElse("-1"))
        .toList()
        .toString();
  }
}
