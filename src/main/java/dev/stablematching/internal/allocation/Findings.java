package dev.stablematching.internal.allocation;

import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.search.Bound;
import dev.stablematching.internal.search.Criteria;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best matching and the bounds that the methods have shown, and all that follows from them. No
 * other class decides what is proved: an aim is <em>met</em> when the best matching's score there
 * equals a bound, and <em>proved</em> when it and all before it are met.
 */
public final class Findings {
  private final Criteria criteria;
  private final int allowance;
  private final List<Bound> bounds = new ArrayList<>();
  private final List<String> methods = new ArrayList<>();
  private @Nullable Supplier<Placements> best;
  private long[] score = {};

  Findings(Request request) {
    criteria = request.criteria();
    allowance = request.allowance();
    add(Bound.size(Long.MAX_VALUE, request.market().mostPairs()));
  }

  /** Takes a matching that keeps the rules, unless too many groups block it or it is no better. */
  void add(long[] scored, Supplier<Placements> matching) {
    if (scored[Criteria.BLOCKING] <= allowance
        && (best == null || criteria.isBetter(scored, score))) {
      best = matching;
      score = scored;
    }
  }

  void add(Bound bound) {
    if (bounds.stream().noneMatch(known -> known.implies(bound))) {
      bounds.removeIf(bound::implies);
      bounds.add(bound);
    }
  }

  /** Takes a line that says what ran. */
  void note(String method) {
    methods.add(method);
  }

  public List<String> methods() {
    return List.copyOf(methods);
  }

  boolean hasMatching() {
    return best != null;
  }

  public Optional<Placements> matching() {
    return Optional.ofNullable(best).map(Supplier::get);
  }

  /** Returns the most that a matching may score before an aim, if that aim is to decide. */
  long[] limitsBefore(int aim) {
    return IntStream.range(0, aim)
        .mapToLong(
            each ->
                best != null && criteria.counts(each)
                    ? score[each]
                    : each == Criteria.BLOCKING ? allowance : Long.MAX_VALUE)
        .toArray();
  }

  /** Returns the least score that an aim can have within those limits. */
  long least(int aim) {
    long[] limits = limitsBefore(aim);
    return bounds.stream()
        .filter(bound -> bound.covers(limits))
        .mapToLong(bound -> bound.least)
        .reduce(aim == Criteria.SIZE ? Long.MIN_VALUE : 0, Math::max);
  }

  /** An aim that does not count is met by any matching. */
  boolean isMet(int aim) {
    if (best != null && score[aim] < least(aim)) {
      throw new AssertionError(
          "the score %s beats a bound of %d on aim %d"
              .formatted(Arrays.toString(score), least(aim), aim));
    }
    return best != null && (!criteria.counts(aim) || score[aim] == least(aim));
  }

  /** Returns the number of leading aims that are proved, of those that count. */
  public int proved() {
    return (int)
        IntStream.range(0, criteria.aims()).takeWhile(this::isMet).filter(criteria::counts).count();
  }

  public boolean isImpossible() {
    return least(Criteria.BLOCKING) > allowance;
  }

  /** Returns whether nothing is left to find. */
  boolean areComplete() {
    return isImpossible() || IntStream.range(0, criteria.aims()).allMatch(this::isMet);
  }

  public int largestSize() {
    return isImpossible() ? 0 : (int) Math.max(0, -least(Criteria.SIZE));
  }
}
