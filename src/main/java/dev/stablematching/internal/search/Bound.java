package dev.stablematching.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Something that is proved about one aim: among the matchings that keep the rules, and that score
 * at most so much at each aim before it, none scores less than so much. See {@link Criteria}.
 */
public final class Bound {
  private final long[] earlier;
  public final long least;

  /** The aim is the one after those that are limited. */
  public Bound(long[] earlier, long least) {
    this.earlier = earlier;
    this.least = least;
  }

  /** Says that at least so many groups block every matching. */
  public static Bound blocking(long least) {
    return new Bound(new long[0], least);
  }

  /** Says that no matching which at most so many groups block is larger than a size. */
  public static Bound size(long blocking, int most) {
    return new Bound(new long[] {blocking}, -most);
  }

  /** Says that no matching with at most so many blocking beats a score, from the size to an aim. */
  public static List<Bound> optimum(long[] score, int lastAim) {
    return IntStream.rangeClosed(Criteria.SIZE, lastAim)
        .mapToObj(aim -> new Bound(Arrays.copyOf(score, aim), score[aim]))
        .toList();
  }

  /** Returns whether it speaks of the aim after some limits, and of all that lies within those. */
  public boolean covers(long[] limits) {
    return limits.length == earlier.length
        && IntStream.range(0, limits.length).allMatch(aim -> limits[aim] <= earlier[aim]);
  }

  /** Tightens it, given that some number divides every size. */
  public Bound inSteps(int step) {
    return earlier.length == Criteria.SIZE
        ? new Bound(earlier, least + Math.floorMod(-least, step))
        : this;
  }

  public boolean implies(Bound other) {
    return least >= other.least && covers(other.earlier);
  }
}
