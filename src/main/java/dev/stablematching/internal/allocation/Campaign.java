package dev.stablematching.internal.allocation;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.contracts.PairNetwork;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.search.Bound;
import dev.stablematching.internal.search.Criteria;
import dev.stablematching.internal.search.Proof;
import dev.stablematching.internal.search.Scored;
import dev.stablematching.internal.search.Seeker;
import dev.stablematching.internal.search.Shown;
import dev.stablematching.internal.search.Stage;
import dev.stablematching.internal.walk.Goal;
import dev.stablematching.internal.walk.Walk;
import java.util.Arrays;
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

  // The work of a turn for each contract: at first, and at most.
  private static final long FIRST_TURN = 100;
  private static final long LONGEST_TURN = 100_000_000;

  private final Request request;
  private final Criteria criteria;
  private final Translation translation;
  private final Demands demands;
  private final Findings findings;
  private final Budget budget;
  private final Effort effort;
  private final Runnable progress;
  private @Nullable Walk walk;

  /** The best that keeps the rules, even if too many block it. */
  private @Nullable Scored best;

  /** The best of those that nobody blocks, which alone a walk can start from. */
  private @Nullable Scored bestStable;

  /** A matching to start near, which may be blocked or break the rules. */
  private int[] hint = {};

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
    hint = opening.matching;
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
      offer(hint);
    }
    if (translation.followsFlows() && !findings.areComplete()) {
      take(Indifference.solve(translation, demands, criteria, budget.unmetered));
    }
    if (!findings.areComplete() && !(translation.terms.isExact() && opening.fixesSize())) {
      int most = new PairNetwork(translation.market, budget.unmetered).network.maximise();
      findings.add(Bound.size(translation.terms.allowance(), most));
    }
    if (translation.followsFlows() && !findings.areComplete()) {
      openWalk();
    }
  }

  private void openWalk() {
    Walk opened = new Walk(translation.market, request.seed(), effort);
    walk = opened;
    hint = opened.matchingNear();
    offer(hint);
    if (bestStable == null) {
      opened.start(hint, new Demands(translation.market), goal(), 1);
      hint =
          opened.run(
              effort.after(10 * FIRST_TURN * translation.contracts.count), findings.largestSize());
      offer(hint);
    }
  }

  private Goal goal() {
    return new Goal(criteria.largest() ? Integer.MAX_VALUE : 0, criteria.measures());
  }

  private boolean isOpen(int aim) {
    return findings.hasMatching()
        ? !findings.isMet(aim)
        : aim == Criteria.BLOCKING && findings.least(aim) <= mostBlocking();
  }

  private int mostBlocking() {
    return Math.min(request.allowance(), translation.terms.allowance());
  }

  /** Works on an aim for its share of the budget, or up to another while there is no matching. */
  private void pursue(int aim, double patience) {
    double used = budget.used();
    boolean isLast = IntStream.range(aim + 1, criteria.aims()).noneMatch(criteria::counts);
    double end = isLast ? 1 : used + SHARE * (1 - used);
    Turns turns = null;
    while (isOpen(aim) && budget.used() < (findings.hasMatching() ? end : patience)) {
      long[] earlier = findings.limitsBefore(aim);
      if (turns == null || !Arrays.equals(turns.stage.earlier, earlier)) {
        turns = new Turns(new Stage(translation, demands, criteria, earlier, effort));
      }
      turns.takeOneEach();
      progress.run();
    }
  }

  /** The searches of one stage, each of which is made when it is first needed. */
  private final class Turns {
    final Stage stage;
    private final int aim;
    private long length = FIRST_TURN * (translation.contracts.count + 100L);
    private @Nullable Seeker seeker;
    private @Nullable Scored walked;
    private @Nullable Proof proof;

    Turns(Stage stage) {
      this.stage = stage;
      aim = stage.earlier.length;
    }

    void takeOneEach() {
      if (walk != null && bestStable == null && findings.least(Criteria.BLOCKING) == 0) {
        seeker =
            seeker != null
                ? seeker
                : new Seeker(translation, demands, hint, request.seed(), effort);
        seeker.run(effort.after(length)).ifPresent(Campaign.this::offer);
      }
      if (walk != null && bestStable != null && isOpen(aim)) {
        walkOn(walk, bestStable);
      }
      if (isOpen(aim)
          && effort.remains()
          && (walk == null || IntStream.range(0, aim).allMatch(findings::isMet))) {
        prove();
      }
      length = length < LONGEST_TURN ? length + length / 2 : length;
    }

    private void walkOn(Walk walk, Scored start) {
      if (walked == null || Arrays.compare(start.score, 0, aim + 1, walked.score, 0, aim + 1) < 0) {
        walk.start(start.matching, demands, goal(), aim);
      }
      walked = offer(walk.run(effort.after(length), findings.largestSize()));
    }

    private void prove() {
      proof = proof != null ? proof : new Proof(stage, best != null ? best.matching : hint);
      if (best == null) {
        take(proof.bet(request.seed(), effort.after(length)));
      }
      long until = effort.after(length);
      while (isOpen(aim)
          && effort.isBefore(until)
          && Arrays.equals(stage.earlier, findings.limitsBefore(aim))) {
        take(proof.seek(findings.hasMatching() ? best.score[aim] - 1 : mostBlocking(), until));
      }
    }
  }

  private void take(Shown shown) {
    shown.bounds.forEach(findings::add);
    if (shown.matching != null) {
      offer(shown.matching);
    }
  }

  /** Takes a matching that the translation admits, if it keeps the rules and is better. */
  private Scored offer(int[] matching) {
    Scored scored = new Scored(matching, criteria.score(translation, matching));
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
            : criteria.isBetter(challenger.score, old.score);
    return wins ? challenger : old;
  }
}
