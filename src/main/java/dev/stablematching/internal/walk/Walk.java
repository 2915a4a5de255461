package dev.stablematching.internal.walk;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.Effort;
import dev.stablematching.internal.Luby;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Wanders among the weakly stable matchings that meet some demands, and keeps the best.
 *
 * <p>A <em>step</em> draws some {@link SafeMoves}, improves the matching by them, and shuffles; it
 * never makes the score worse. When steps bring nothing, a <em>kick</em> breaks a few ties anew.
 * Most kicks are small and soon given up, and a few are neither. If the steps after it do not
 * regain the best score, the next kick starts from the best again.
 */
public final class Walk {
  private static final int PATIENCE = 2;
  private static final int[] RESTRAINTS = {50, 90, 97};
  private static final int MENDING_TRIES = 4;

  /** Makes an earlier aim outweigh a later one in a flow. */
  private static final long PRECEDENCE = 1 << 20;

  private final Contracts contracts;
  private final Effort effort;
  private final Dice dice;
  private final Pairing pairing;
  private final Growth growth;
  private final Shuffle shuffle;
  private final TieBreak tieBreak;
  private @Nullable Reflow reflow;
  private SafeMoves moves;
  private List<int[]> groups = List.of();
  private Goal goal = Goal.largestThen(List.of());

  // Scores for the aims that are pursued: the present one, the one before a move, and the best's.
  private long[] score = {};
  private long[] previous = {};
  private long[] bestScore = {};
  private int[] best = {};

  private long kicks;
  private long idle;

  /** The worst rank for which the flow has its costs; -1 if it needs new ones. */
  private int chargedFor = -1;

  public Walk(TwoSided market, long seed, Effort effort) {
    this.effort = effort;
    contracts = market.contracts;
    dice = new Dice(seed);
    pairing = new Pairing(market);
    growth = new Growth(pairing);
    shuffle = new Shuffle(pairing, dice);
    shuffle.restraint = RESTRAINTS[1];
    tieBreak = new TieBreak(pairing);
    moves = new SafeMoves(pairing, new Demands(market));
  }

  /**
   * Returns the left side's best matching, whatever the demands, when ties go to the contracts of
   * another matching and otherwise by lot.
   */
  public int[] matchingNear(int... other) {
    pairing.become(other);
    effort.spend(tieBreak.run(0, true, dice));
    return pairing.matching();
  }

  /** Starts afresh from a matching that meets the demands, pursuing the goal's first few aims. */
  public void start(int[] matching, Demands demands, Goal wanted, int aims) {
    obey(demands);
    goal = wanted;
    score = new long[aims];
    previous = new long[aims];
    bestScore = new long[aims];
    best = matching;
    pairing.become(matching);
    pairing.score(goal, bestScore);
    pairing.score(goal, score);
    chargedFor = -1;
  }

  public Goal goal() {
    return goal;
  }

  private void obey(Demands demands) {
    moves = new SafeMoves(pairing, demands);
    groups = demands.groups();
    effort.spend(4L * contracts.count);
  }

  /** Returns a stable matching near another that meets demands with no links, if one is at hand. */
  public Optional<int[]> mend(int[] matching, Demands demands) {
    obey(demands);
    pairing.become(matching);
    for (int tried = 0; tried < MENDING_TRIES; tried++) {
      effort.spend(moves.draw(dice));
      if (reflow().find(moves, 0, Integer.MAX_VALUE)) {
        return Optional.of(reflow().matching()).filter(demands::allow);
      }
    }
    return Optional.empty();
  }

  /** Walks on until the work reaches a mark or the size a limit, and returns the best so far. */
  public int[] run(long until, int largest) {
    while (effort.isBefore(until) && (score.length > 1 || best.length < largest)) {
      long[] before = score.clone();
      step();
      idle = Arrays.compare(score, before) < 0 ? 0 : idle + 1;
      keepIfBest();
      if (idle > PATIENCE * Luby.term(kicks + 1)) {
        kick();
      }
    }
    return best;
  }

  private void keepIfBest() {
    if (Arrays.compare(score, bestScore) <= 0) {
      best = pairing.matching();
      bestScore = score.clone();
      effort.spend(2L * best.length);
    }
  }

  private void step() {
    effort.spend(moves.draw(dice));
    effort.spend(growth.grow(moves, goal.enough()));
    pairing.score(goal, score);
    if (score.length > 1 || (!groups.isEmpty() && dice.below(4) == 0)) {
      flow();
    }
    effort.spend(shuffle.run(moves, this::isNoWorse));
  }

  private boolean isNoWorse() {
    System.arraycopy(score, 0, previous, 0, score.length);
    pairing.score(goal, score);
    if (Arrays.compare(score, previous) <= 0) {
      return true;
    }
    System.arraycopy(previous, 0, score, 0, score.length);
    return false;
  }

  private void flow() {
    List<Measure> measures = goal.measures().subList(0, score.length - 1);
    int worst = measures.contains(Measure.MIN_REGRET) ? pairing.worst() : Integer.MAX_VALUE;
    if (!measures.isEmpty() && worst != chargedFor) {
      chargedFor = worst;
      reflow().charge(contract -> price(contract, measures, worst));
    }
    if (reflow().find(moves, Math.min(goal.enough(), pairing.size), worst)) {
      reflow().moveGroups(moves, groups, dice);
      int[] before = pairing.matching();
      int[] after = reflow().matching();
      pairing.become(after);
      effort.spend(24L * after.length + contracts.count);
      if (!moves.demands.keepLinks(contract -> pairing.chosen[contract]) || !isNoWorse()) {
        pairing.become(before);
      }
      if (!groups.isEmpty()) {
        // Those who must keep away from a group that has moved have other places to avoid now.
        effort.spend(moves.draw(dice));
      }
    }
  }

  /** A sum that tends to fall with the measures. The score decides whether it really has. */
  private long price(int contract, List<Measure> measures, int worst) {
    long earlier = 0;
    long last = 0;
    for (Measure measure : measures) {
      earlier += last;
      Measure heavier = pairing.leftTotal > pairing.rightTotal ? Measure.LEFT : Measure.RIGHT;
      last =
          switch (measure) {
            case LEFT, RIGHT, EGALITARIAN -> contracts.cost(contract, measure);
            case MIN_REGRET -> contracts.regret[contract] < worst ? 0 : 1;
            case SEX_EQUAL, BALANCED -> contracts.cost(contract, heavier);
          };
    }
    return PRECEDENCE * earlier + last;
  }

  private void kick() {
    kicks++;
    idle = 0;
    shuffle.restraint = RESTRAINTS[dice.below(RESTRAINTS.length)];
    pairing.become(best);
    effort.spend(
        tieBreak.run(1 + dice.below(2 * (int) Luby.term(kicks + 1)), dice.below(2) == 0, dice));
    if (!moves.demands.allow(pairing.matching())) {
      pairing.become(best);
    }
    effort.spend(8L * contracts.count);
    pairing.score(goal, score);
    keepIfBest();
    chargedFor = goal.measures().stream().allMatch(Measure::isSum) ? chargedFor : -1;
  }

  private Reflow reflow() {
    if (reflow == null) {
      reflow = new Reflow(pairing, effort);
    }
    return reflow;
  }
}
