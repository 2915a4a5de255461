package dev.stablematching.internal.allocation;

import dev.stablematching.internal.clauses.Answer;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.PairNetwork;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.walk.Goal;
import dev.stablematching.internal.walk.Walk;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the largest stable matching, and among those the best by some measures in order. For each
 * aim, a {@link Walk} looks for better matchings and a {@link Prover} for a proof, in turns that
 * are measured in work. So the result does not depend on the machine.
 */
public final class Campaign {
  /** The share of what is left that an aim may use when others follow. */
  private static final double SHARE = 0.7;

  // The work of a turn for each contract: at first, and at most.
  private static final long FIRST_TURN = 100;
  private static final long LONGEST_TURN = 100_000_000;

  private final Translation translation;
  private final TwoSided market;
  private final Contracts contracts;
  private final Demands demands;
  private final Goal goal;
  private final Budget budget;
  private final Consumer<Standing> listener;
  private @Nullable Walk walk;
  private int @Nullable [] best;

  /** The best of those that nobody blocks, which alone a walk can start from. */
  private int @Nullable [] bestStable;

  private int bound;
  private int proved;

  public Campaign(
      Translation translation,
      List<Condition> rules,
      Goal goal,
      Budget budget,
      Consumer<Standing> listener) {
    this.translation = translation;
    this.goal = goal;
    this.budget = budget;
    this.listener = listener;
    market = translation.market;
    contracts = market.contracts;
    demands = Demands.of(market, rules);
    bound = market.leftPlaces();
  }

  /** Uses the budget up to a share. */
  public Standing run(long seed, double share) {
    int[] hint = open(seed);
    for (int aim = 0; aim < goal.aims() && bound >= 0 && (aim == 0 || best != null); aim++) {
      double used = budget.used();
      pursue(
          aim, aim + 1 == goal.aims() ? share : used + SHARE * (share - used), share, hint, seed);
    }
    return standing();
  }

  /** Does what needs no search, and returns a matching, which may be blocked or break the rules. */
  private int[] open(long seed) {
    Measure first = goal.measures().isEmpty() ? Measure.LEFT : goal.measures().get(0);
    Opening opening = translation.open(first != Measure.RIGHT, seed, budget.effort);
    boolean exact = translation.terms.isExact();
    if (opening.isStable()
        || (opening.finding == Opening.Finding.NOTHING && translation.admits(opening.matching))) {
      offer(opening.matching);
    }
    if (exact && opening.finding == Opening.Finding.IMPOSSIBLE) {
      bound = -1;
    } else if (exact && opening.fixesSize()) {
      bound = market.size(opening.matching);
      boolean served = opening.finding == Opening.Finding.BEST_FOR_SIDE && first.isSide();
      // On strict lists no other matching costs that side as little, so later aims have no choice.
      proved =
          best == null || !served
              ? 0
              : Math.min(goal.aims(), translation.terms.tied() ? 2 : goal.aims());
    } else if (translation.followsFlows() && (best == null || goal.enough() > 0)) {
      return openWalk(seed);
    }
    return opening.matching;
  }

  private int[] openWalk(long seed) {
    Optional<Standing> flow =
        Indifference.solve(translation, demands, goal.measures(), budget.effort);
    if (flow.isPresent()) {
      offer(Objects.requireNonNull(flow.get().matching));
      bound = flow.get().bound;
      proved = flow.get().proved;
    } else {
      bound = new PairNetwork(market, budget.effort).network.maximise();
    }
    if (proved == goal.aims()) {
      return new int[0];
    }
    Walk opened = new Walk(market, seed, budget.effort);
    walk = opened;
    int[] hint = opened.matchingNear();
    offer(hint);
    if (bestStable == null) {
      opened.start(hint, new Demands(market), goal, 1);
      hint = opened.run(budget.after(10 * FIRST_TURN * contracts.count), bound);
      offer(hint);
    }
    return hint;
  }

  /** Works on an aim until one share of the budget is gone, or another if there is no matching. */
  private void pursue(int aim, double end, double last, int[] hint, long seed) {
    Prover prover = null;
    Seeker seeker = null;
    int[] walked = null;
    long turn = FIRST_TURN * (contracts.count + 100L);
    // A later aim cannot be proved before the earlier ones are.
    boolean proving = aim == proved;
    while (isOpen(aim)
        && budget.used() < (best == null ? last : end)
        && (proving || walk != null)) {
      if (walk != null && best == null) {
        seeker =
            seeker != null ? seeker : new Seeker(translation, demands, hint, seed, budget.effort);
        seeker.run(budget.after(turn)).ifPresent(this::offer);
      }
      if (walk != null && bestStable != null) {
        if (walked == null || isBetter(bestStable, walked, aim)) {
          walk.start(bestStable, demands, goal, aim + 1);
        }
        walked = walk.run(budget.after(turn), bound);
        offer(walked);
        listener.accept(standing());
      }
      if (proving && isOpen(aim) && budget.used() < 1) {
        prover = prover != null ? prover : newProver(aim, hint);
        if (best == null && prover.bet(new int[0], seed, budget.after(turn))) {
          offer(prover.found());
        }
        prove(prover, aim, budget.after(turn));
        listener.accept(standing());
      }
      turn = turn < LONGEST_TURN ? turn + turn / 2 : turn;
    }
    if (proved == 0 && best != null && !isOpen(0)) {
      proved = 1;
    }
  }

  private boolean isOpen(int aim) {
    return bound >= 0
        && aim >= proved
        && (aim > 0 || best == null || market.size(best) < Math.min(bound, goal.enough()));
  }

  private Prover newProver(int aim, int[] hint) {
    Prover prover = new Prover(translation, demands, budget.effort);
    for (Measure measure : goal.measures().subList(0, Math.max(0, aim - 1))) {
      prover.limit(measure, contracts.measure(Objects.requireNonNull(best), measure));
    }
    prover.prefer(best != null ? best : hint);
    return prover;
  }

  private void prove(Prover prover, int aim, long until) {
    Answer answer = Answer.UNKNOWN;
    while (answer != Answer.IMPOSSIBLE && isOpen(aim) && budget.effort.isBefore(until)) {
      if (best == null) {
        answer = prover.solve(new int[0], until);
      } else {
        prover.limitSize(market.size(best) + (aim == 0 ? 1 : 0), Integer.MAX_VALUE);
        if (aim > 0) {
          Measure measure = goal.measures().get(aim - 1);
          prover.limit(measure, contracts.measure(best, measure) - 1);
        }
        answer = prover.advance(until);
      }
      if (answer == Answer.FOUND) {
        offer(prover.found());
      }
    }
    if (aim == 0) {
      int size = best == null ? -1 : market.size(best);
      bound = answer == Answer.IMPOSSIBLE ? size : Math.min(bound, Math.max(size, prover.bound()));
    } else if (answer == Answer.IMPOSSIBLE) {
      proved = aim + 1;
    }
  }

  /** Takes a matching that the translation admits, if it keeps the rules and is better. */
  void offer(int[] matching) {
    if (translation.terms.isExact() && translation.hasOneSize()) {
      bound = market.size(matching);
    }
    int last = goal.aims() - 1;
    if ((bestStable == null || isBetter(matching, bestStable, last)) && demands.allow(matching)) {
      best = best == null || isBetter(matching, best, last) ? matching : best;
      if (translation.terms.isExact() || translation.blockers(matching).isEmpty()) {
        bestStable = matching;
      }
    }
  }

  private boolean isBetter(int[] first, int[] second, int lastAim) {
    long[] scores = goal.score(market, first);
    return Arrays.compare(scores, 0, lastAim + 1, goal.score(market, second), 0, lastAim + 1) < 0;
  }

  private Standing standing() {
    return new Standing(best, bound, proved);
  }
}
