package dev.stablematching.internal.allocation;

import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.search.Bound;
import dev.stablematching.internal.search.Criteria;
import dev.stablematching.internal.search.Scored;
import dev.stablematching.internal.search.Shown;
import org.jspecify.annotations.Nullable;

/** The best matchings of one translation, through which all that its searches show must pass. */
final class Leaders {
  private final Request request;
  private final Translation translation;
  private final Demands demands;
  private final Findings findings;

  /** The best that keeps the rules, even if too many block it. */
  @Nullable Scored best;

  /** The best of those that nobody blocks, which alone a walk can start from. */
  @Nullable Scored bestStable;

  /** A matching to start near until there is a best, which may be blocked or break the rules. */
  int[] hint = {};

  Leaders(Request request, Translation translation, Demands demands, Findings findings) {
    this.request = request;
    this.translation = translation;
    this.demands = demands;
    this.findings = findings;
  }

  int[] near() {
    return best != null ? best.matching : hint;
  }

  /** Returns whether an aim can still be improved or proved. */
  boolean isOpen(int aim) {
    return findings.hasMatching()
        ? !findings.isMet(aim)
        : aim == Criteria.BLOCKING && findings.least(aim) <= target(aim);
  }

  /** Returns the highest score at an open aim that would be news. */
  long target(int aim) {
    return best != null && findings.hasMatching()
        ? best.score[aim] - (aim == Criteria.SIZE ? translation.sizeStep() : 1)
        : Math.min(request.allowance(), translation.terms.allowance());
  }

  void take(Shown shown) {
    shown.bounds.forEach(this::take);
    if (shown.matching != null) {
      offer(shown.matching);
    }
  }

  void take(Bound bound) {
    findings.add(bound.inSteps(translation.sizeStep()));
  }

  /** Takes a matching that the translation admits, if it keeps the rules and is better. */
  Scored offer(int[] matching) {
    Scored scored = new Scored(matching, request.criteria().score(translation, matching));
    boolean isStable = scored.score[Criteria.BLOCKING] == 0;
    if (isStable && translation.hasOneSize()) {
      findings.add(Bound.size(0, translation.market.size(matching)));
    }
    if (demands.allow(matching)) {
      findings.add(scored.score, () -> request.market().place(translation.positions(matching)));
      best = better(best, scored);
      bestStable = isStable ? better(bestStable, scored) : bestStable;
    }
    return scored;
  }

  /** Until few enough block, nothing else counts. */
  private Scored better(@Nullable Scored old, Scored challenger) {
    if (old == null) {
      return challenger;
    }
    long before = old.score[Criteria.BLOCKING];
    long now = challenger.score[Criteria.BLOCKING];
    boolean wins =
        Math.max(before, now) > request.allowance()
            ? now < before
            : request.criteria().isBetter(challenger.score, old.score);
    return wins ? challenger : old;
  }
}
