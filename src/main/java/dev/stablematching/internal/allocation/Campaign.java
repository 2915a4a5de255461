package dev.stablematching.internal.allocation;

import dev.stablematching.internal.clauses.Answer;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.PairNetwork;
import dev.stablematching.internal.contracts.TiedProposals;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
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

  private final TwoSided market;
  private final Contracts contracts;
  private final Blocking blocking;
  private final Demands demands;
  private final Goal goal;
  private final Budget budget;
  private final Consumer<Standing> listener;
  private @Nullable Walk walk;
  private int @Nullable [] best;
  private int bound;
  private int proved;

  public Campaign(
      TwoSided market,
      Blocking blocking,
      Demands demands,
      List<Measure> measures,
      Budget budget,
      Consumer<Standing> listener) {
    this.market = market;
    this.blocking = blocking;
    this.demands = demands;
    this.budget = budget;
    this.listener = listener;
    contracts = market.contracts;
    goal = Goal.largestThen(measures);
    bound = market.leftPlaces();
  }

  public Standing run(long seed) {
    int[] hint = blocking == Blocking.WEAK ? openWeakly(seed) : openByProposals();
    for (int aim = proved; aim < goal.aims() && bound >= 0 && (aim == 0 || best != null); aim++) {
      pursue(aim, hint, seed);
    }
    return standing();
  }

  /** Each opening returns a stable matching, which may break the demands. */
  private int[] openWeakly(long seed) {
    Optional<Standing> flow = Indifference.solve(market, demands, goal.measures(), budget.effort);
    if (flow.isPresent()) {
      best = flow.get().matching;
      bound = flow.get().bound;
      proved = flow.get().proved;
    }
    if (proved == goal.aims()) {
      return new int[0];
    }
    Walk opened = new Walk(market, seed, budget.effort);
    walk = opened;
    int[] hint = opened.matchingNear();
    offer(hint);
    if (best == null) {
      bound = largestFlow();
      opened.start(hint, new Demands(market), goal, 1);
      hint = opened.run(budget.after(10 * FIRST_TURN * contracts.count), bound);
      offer(hint);
    } else if (proved == 0) {
      bound = largestFlow();
    }
    return hint;
  }

  private int largestFlow() {
    return new PairNetwork(market, budget.effort).network.maximise();
  }

  /** These matchings all have one size, and the proposals give the left side's best. */
  private int[] openByProposals() {
    Optional<int[]> found = TiedProposals.solve(market, blocking, budget.effort);
    bound = found.map(matching -> matching.length).orElse(-1);
    found.ifPresent(this::offer);
    if (best != null) {
      proved = goal.measures().indexOf(Measure.LEFT) == 0 ? 2 : 1;
    }
    return found.orElse(new int[0]);
  }

  private void pursue(int aim, int[] hint, long seed) {
    double used = budget.used();
    double end = aim + 1 == goal.aims() ? 1 : used + SHARE * (1 - used);
    Prover prover = null;
    Seeker seeker = null;
    int[] walked = null;
    long turn = FIRST_TURN * (contracts.count + 100L);
    // A later aim cannot be proved before the earlier ones are.
    boolean proving = aim == proved;
    while (isOpen(aim) && budget.used() < (best == null ? 1 : end) && (proving || walk != null)) {
      if (walk != null && best == null) {
        seeker = seeker != null ? seeker : new Seeker(market, demands, hint, seed, budget.effort);
        seeker.run(budget.after(turn)).ifPresent(this::offer);
      }
      if (walk != null && best != null) {
        if (walked == null || isBetter(best, walked, aim)) {
          walk.start(best, demands, goal, aim + 1);
        }
        walked = walk.run(budget.after(turn), bound);
        offer(walked);
        listener.accept(standing());
      }
      if (proving && isOpen(aim) && budget.used() < 1) {
        prover = prover != null ? prover : newProver(aim, hint);
        prove(prover, aim, budget.after(turn));
        listener.accept(standing());
      }
      turn = turn < LONGEST_TURN ? turn + turn / 2 : turn;
    }
    if (proved == 0 && best != null && best.length == bound) {
      proved = 1;
    }
  }

  private boolean isOpen(int aim) {
    return bound >= 0 && aim >= proved && (aim > 0 || best == null || best.length < bound);
  }

  private Prover newProver(int aim, int[] hint) {
    Prover prover = new Prover(market, blocking, demands, budget.effort);
    for (Measure measure : goal.measures().subList(0, Math.max(0, aim - 1))) {
      prover.limit(measure, contracts.measure(Objects.requireNonNull(best), measure));
    }
    prover.prefer(best != null ? best : hint);
    return prover;
  }

  private void prove(Prover prover, int aim, long until) {
    Answer answer = Answer.UNKNOWN;
    while (answer != Answer.IMPOSSIBLE && budget.effort.isBefore(until)) {
      if (best == null) {
        answer = prover.solve(new int[0], until);
      } else {
        prover.limitSize(best.length + (aim == 0 ? 1 : 0), Integer.MAX_VALUE);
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
      int size = best == null ? -1 : best.length;
      bound = answer == Answer.IMPOSSIBLE ? size : Math.min(bound, Math.max(size, prover.bound()));
    } else if (answer == Answer.IMPOSSIBLE) {
      proved = aim + 1;
    }
  }

  private void offer(int[] matching) {
    if ((best == null || isBetter(matching, best, goal.aims() - 1)) && demands.allow(matching)) {
      best = matching;
    }
  }

  private boolean isBetter(int[] first, int[] second, int lastAim) {
    long[] scores = goal.score(contracts, first);
    return Arrays.compare(scores, 0, lastAim + 1, goal.score(contracts, second), 0, lastAim + 1)
        < 0;
  }

  private Standing standing() {
    return new Standing(best, bound, proved);
  }
}
