package dev.stablematching.internal.allocation;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.contracts.PairNetwork;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.search.Bound;
import dev.stablematching.internal.search.Criteria;
import dev.stablematching.internal.search.Stage;
import dev.stablematching.internal.walk.Walk;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best matching on the contract model, one aim after another. For each, the searches that
 * improve a matching and the one that proves take turns, which are measured in work. So the result
 * does not depend on the machine.
 */
final class Campaign {
  /** The share of what is left that an aim may use when others follow. */
  private static final double SHARE = 0.7;

  /** The work, for each contract, of the walk that gives a first matching to start near. */
  private static final long FIRST_WALK = 1000;

  private final Request request;
  private final Criteria criteria;
  private final Translation translation;
  private final Demands demands;
  private final Findings findings;
  private final Budget budget;
  private final Effort effort;
  private final Runnable progress;
  private final Leaders leaders;
  private @Nullable Walk walk;

  /** Looks among the stable matchings alone if it is exact, and otherwise among all. */
  Campaign(Request request, boolean isExact, Findings findings, Budget budget, Runnable progress) {
    this.request = request;
    this.findings = findings;
    this.budget = budget;
    this.progress = progress;
    criteria = request.criteria();
    effort = budget.effort;
    translation = request.market().translate(request.blocking(), isExact ? 0 : Integer.MAX_VALUE);
    demands = Demands.of(translation.market, request.rules());
    leaders = new Leaders(request, translation, demands, findings);
    findings.note(
        "searches on %d contracts, and no propagator".formatted(translation.contracts.count));
  }

  /** Uses the whole budget, but gives up at a share of it if there is still no matching. */
  void run(double patience) {
    open();
    pursue(Criteria.BLOCKING, patience);
    while (findings.hasMatching() && !findings.areComplete() && budget.used() < 1) {
      for (int aim = 0; aim < criteria.aims(); aim++) {
        pursue(aim, 1);
      }
    }
  }

  /** Does what needs no search. */
  private void open() {
    Measure first = criteria.measures().isEmpty() ? Measure.LEFT : criteria.measures().get(0);
    Opening opening = translation.open(first != Measure.RIGHT, request.seed(), budget.unmetered);
    int[] hint = opening.matching;
    leaders.hint = hint;
    if (opening.finding == Opening.Finding.IMPOSSIBLE) {
      findings.add(Bound.blocking(1));
    } else if (opening.fixesSize()) {
      // On strict lists no other matching costs that side as little, so later aims have no choice.
      boolean isBest = opening.finding == Opening.Finding.BEST_FOR_SIDE && first.isSide();
      int last = translation.terms.tied() ? Criteria.FIRST_MEASURE : Integer.MAX_VALUE;
      Bound.optimum(
              criteria.score(translation, hint),
              isBest ? Math.min(last, criteria.aims() - 1) : Criteria.SIZE)
          .forEach(findings::add);
    }
    if (opening.isStable() || translation.admits(hint)) {
      leaders.offer(hint);
    }
    if (translation.followsFlows() && !findings.areComplete()) {
      leaders.take(Indifference.solve(translation, demands, criteria, budget.unmetered));
    }
    if (!findings.areComplete() && !(translation.terms.isExact() && opening.fixesSize())) {
      int most = new PairNetwork(translation.market, budget.unmetered).network.maximise();
      leaders.take(Bound.size(translation.terms.allowance(), most));
    }
    if (translation.followsFlows() && !findings.areComplete()) {
      openWalk();
    }
  }

  private void openWalk() {
    Walk opened = new Walk(translation.market, request.seed(), effort);
    walk = opened;
    leaders.hint = opened.matchingNear();
    leaders.offer(leaders.hint);
    if (leaders.bestStable == null) {
      opened.start(leaders.hint, new Demands(translation.market), criteria.goal(), 1);
      long until = effort.after(FIRST_WALK * translation.contracts.count);
      leaders.hint = opened.run(until, findings.largestSize());
      leaders.offer(leaders.hint);
    }
  }

  /** Works on an aim for its share of the budget, or up to another while there is no matching. */
  private void pursue(int aim, double patience) {
    double used = budget.used();
    boolean isLast = IntStream.range(aim + 1, criteria.aims()).noneMatch(criteria::counts);
    double end = isLast ? 1 : used + SHARE * (1 - used);
    Turns turns = null;
    while (leaders.isOpen(aim) && budget.used() < (findings.hasMatching() ? end : patience)) {
      if (turns == null || !turns.isOpen()) {
        Stage stage = new Stage(translation, demands, criteria, findings.limitsBefore(aim), effort);
        turns = new Turns(stage, leaders, findings, walk, request.seed());
      }
      turns.takeOneEach(budget.mark(findings.hasMatching() ? end : patience));
      progress.run();
    }
  }
}
