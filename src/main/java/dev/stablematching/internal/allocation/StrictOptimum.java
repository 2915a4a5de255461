package dev.stablematching.internal.allocation;

import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.propagator.Enumeration;
import dev.stablematching.internal.search.Bound;
import dev.stablematching.internal.search.Criteria;
import java.util.Arrays;

/**
 * Finds the best stable matching of a strict two-sided or many-to-many market: by proposals where
 * they are enough, and otherwise by the constraint, whose costs follow the rotations.
 */
final class StrictOptimum {
  private final Request request;
  private final Criteria criteria;
  private final Tables tables;
  private final Findings findings;
  private final Budget budget;
  private final Runnable progress;

  /** The first measure; with none, the left side's best will do as well as any. */
  private final Measure first;

  StrictOptimum(Request request, Findings findings, Budget budget, Runnable progress) {
    this.request = request;
    tables = request.market().tables;
    this.findings = findings;
    this.budget = budget;
    this.progress = progress;
    criteria = request.criteria();
    first = criteria.measures().isEmpty() ? Measure.LEFT : criteria.measures().get(0);
  }

  /** Returns false, having done nothing, if the market is not one for these methods. */
  boolean run() {
    Blueprint market = request.market();
    boolean isFree = request.rules().isEmpty();
    if ((tables.people.count == 0 && market.hasRotations())
        || (isFree && market.proposalsFindBest(first) && !request.propagation().isDemanded())) {
      findings.note("Gale-Shapley alone; name a backend to run a propagator");
      propose();
      return true;
    }
    if (!market.hasRotations()) {
      return false;
    }
    try {
      int aim = Criteria.FIRST_MEASURE;
      while (search(aim) && !findings.areComplete()) {
        aim++;
      }
    } finally {
      if (isFree && !findings.hasMatching()) {
        propose();
      }
    }
    return true;
  }

  private void propose() {
    take(
        request.market().bestFor(first != Measure.RIGHT),
        request.market().proposalsFindBest(first) || tables.entries() == 0);
  }

  /** Returns whether the search for an aim came to its end. */
  private boolean search(int aim) {
    try (Enumeration search = request.enumerate(0, budget.effort)) {
      // Unless a rule links two people, the matchings form a lattice, in which one is best for a
      // whole side.
      boolean isLattice = request.rules().stream().noneMatch(Condition::linksTwo);
      boolean firstIsBest =
          criteria.measures().isEmpty()
              || (request.market().proposalsFindBest(first)
                  && isLattice
                  && search.startFromBestFor(first == Measure.LEFT));
      long[] limits = findings.limitsBefore(Math.min(aim + 1, criteria.aims()));
      if (!firstIsBest) {
        for (int each = Criteria.FIRST_MEASURE; findings.hasMatching() && each <= aim; each++) {
          search.limit(criteria.measure(each), limits[each]);
        }
        search.minimise(criteria.measure(aim));
      }
      long[] last = null;
      while ((last == null || !firstIsBest) && search.next()) {
        last = take(search.matching(), firstIsBest);
      }
      findings.note(search.toString());
      if (search.isComplete() && !firstIsBest && last != null) {
        findings.add(new Bound(Arrays.copyOf(last, aim), last[aim]));
      } else if (search.isComplete() && last == null) {
        findings.add(Bound.blocking(1));
      }
      return search.isComplete() && last != null;
    }
  }

  /**
   * All stable matchings have one size. No other costs a side as little as its best, so that one
   * leaves later aims no choice.
   */
  private long[] take(Placements matching, boolean isBestForSide) {
    long[] score = criteria.score(0, matching.size(), measure -> measure.of(matching));
    findings.add(score, () -> matching);
    Bound.optimum(score, isBestForSide ? criteria.aims() - 1 : Criteria.SIZE)
        .forEach(findings::add);
    progress.run();
    return score;
  }
}
