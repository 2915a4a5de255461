package dev.stablematching.internal.search;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.clauses.Answer;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.walk.Goal;
import dev.stablematching.internal.walk.Walk;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives a solver stable matchings to steer by. It knows what the solver's other constraints have
 * ruled out so far, but not the constraints, so its matchings are only proposals. What it calls
 * impossible is so.
 */
public final class Adviser {
  private final Translation translation;
  private final TwoSided market;
  private final Effort effort;
  private final @Nullable Walk walk;

  /** The work of one spell, short enough for the solver's time limit to be kept. */
  private final long spell;

  /** Has no demands of its own, so that what it learns holds everywhere. */
  private @Nullable Prover mender;

  /** Searches under the demands and the limits that it was last given. */
  private @Nullable Prover judge;

  private Demands judged;
  private Targets judgedTargets = Targets.NONE;

  /** What the walk was started on, and the best that it has reached from there. */
  private Demands walked;

  private int[] walkedTo = {};
  private int aims;

  /** Whether every proposal is stable, as it is from the start if the walk serves. */
  private final boolean isSound;

  private int[] matching;

  /**
   * The bounds on a matching's size, and the most that may block it and that some measures may be.
   */
  public record Targets(int least, int most, int blocking, Map<Measure, Integer> ceilings) {
    static final Targets NONE = new Targets(0, Integer.MAX_VALUE, Integer.MAX_VALUE, Map.of());

    public boolean areMetBy(Translation translation, int[] matching) {
      return least <= translation.market.size(matching)
          && translation.market.size(matching) <= most
          && (translation.terms.isExact() || translation.blockers(matching).size() <= blocking)
          && ceilings.entrySet().stream()
              .allMatch(
                  each ->
                      translation.contracts.measure(matching, each.getKey()) <= each.getValue());
    }

    boolean include(Targets others) {
      return least >= others.least
          && most <= others.most
          && blocking <= others.blocking
          && others.ceilings.entrySet().stream()
              .allMatch(
                  each ->
                      ceilings.getOrDefault(each.getKey(), Integer.MAX_VALUE) <= each.getValue());
    }
  }

  public Adviser(Translation translation, long seed, Effort effort) {
    this.translation = translation;
    this.effort = effort;
    market = translation.market;
    long size = translation.contracts.count;
    spell = Math.max(100 * size, Math.min(2000 * size + 2000, 30_000_000));
    judged = new Demands(market);
    walked = judged;
    walk = translation.followsFlows() ? new Walk(market, seed, effort) : null;
    isSound = walk != null && translation.terms.isExact();
    matching = walk != null ? walk.matchingNear() : translation.open(true, seed, effort).matching;
  }

  /** Returns the present proposal. */
  public int[] matching() {
    return matching;
  }

  public void returnTo(int[] earlier) {
    matching = earlier;
  }

  /** Changes the proposal, as little as it can, so that it meets some demands. */
  public Answer mend(Demands demands) {
    if (demands.allow(matching) && (isSound || translation.admits(matching))) {
      return Answer.FOUND;
    }
    if (walk != null) {
      aims = 0;
      Optional<int[]> near = walk.mend(matching, demands);
      if (near.isPresent() && (isSound || translation.admits(near.get()))) {
        matching = near.get();
        return Answer.FOUND;
      }
    }
    if (mender == null) {
      mender = new Prover(translation, new Demands(market), effort);
    }
    if (!translation.admits(matching)
        && mender.bet(demands.facts.toArray(), 0, effort.after(8 * spell))) {
      matching = mender.found();
    }
    mender.prefer(matching);
    Answer answer = mender.solve(demands.facts.toArray(), effort.after(spell / 8));
    if (answer == Answer.IMPOSSIBLE) {
      return answer;
    }
    // The mender knows nothing of the limits on loads.
    Optional<int[]> found =
        Optional.of(mender.found()).filter(each -> answer == Answer.FOUND && demands.allow(each));
    if (found.isEmpty() && walk != null) {
      found =
          new Seeker(translation, demands, matching, effort.spent(), effort)
              .run(effort.after(spell));
    }
    matching = found.orElse(matching);
    return found.isPresent() ? Answer.FOUND : Answer.UNKNOWN;
  }

  /** Improves a proposal that meets the demands, for a spell or for a fraction of one. */
  public void improve(Demands demands, Goal goal, int wantedAims, int fraction) {
    if (walk == null || !(isSound || translation.blockers(matching).isEmpty())) {
      return;
    }
    boolean goesOn =
        aims == wantedAims
            && goal.equals(walk.goal())
            && Arrays.equals(matching, walkedTo)
            && demands.include(walked)
            && walked.include(demands);
    if (!goesOn) {
      walk.start(matching, demands, goal, wantedAims);
      walked = demands;
      aims = wantedAims;
    }
    walkedTo = walk.run(effort.after(spell / fraction), goal.enough());
    matching = demands.allow(walkedTo) ? walkedTo : matching;
  }

  /** Searches for a spell for a matching that meets demands and targets, to be the proposal. */
  public Answer judge(Demands demands, Targets targets) {
    if (judge == null || !demands.include(judged) || !targets.include(judgedTargets)) {
      judge = new Prover(translation, demands, effort);
      judge.prefer(matching);
      judged = demands;
    }
    judgedTargets = targets;
    judge.limitSize(targets.least, targets.most);
    if (!translation.terms.isExact()) {
      judge.limitBlocking(targets.blocking);
    }
    targets.ceilings.forEach(judge::limit);
    long until = effort.after(spell);
    Answer answer = Answer.UNKNOWN;
    while (answer == Answer.UNKNOWN && effort.isBefore(until)) {
      answer = judge.advance(until);
      if (answer == Answer.FOUND && !targets.areMetBy(translation, judge.found())) {
        answer = Answer.UNKNOWN;
      }
    }
    if (answer == Answer.FOUND) {
      matching = judge.found();
    }
    return answer;
  }
}
