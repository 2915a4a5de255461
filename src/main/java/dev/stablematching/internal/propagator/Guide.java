package dev.stablematching.internal.propagator;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.clauses.Answer;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.search.Adviser;
import dev.stablematching.internal.walk.Goal;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The matching that a {@link GuidedSearch} steers by, kept in step with constraints that it cannot
 * see. Those show only when they rule out a part of it, and the people concerned are then
 * <em>watched</em>. An episode decides the watched first, so that the solver has vouched for them
 * before the walk arranges everybody else; and it lets only a few of them change, since each change
 * may need mending.
 */
final class Guide {
  /** What share of a spell the walk has to recover in, after each mending. */
  private static final int RECOVERY = 32;

  private final ContractFormulation formulation;
  private final Translation translation;
  private final Channel channel;
  private final Trail trail;
  private final IntVar[] variables;
  private final boolean largestFirst;
  private final List<Measure> measures;
  private final Adviser adviser;
  private final Dice dice = new Dice(0);
  private final boolean[] isWatched;

  /** The people, or the pairs, in the order to decide them, the watched first. */
  final int[] order;

  int watched;

  /** The best matching whose watched people the solver has accepted. */
  private int @Nullable [] accepted;

  private int @Nullable [] lastSolution;
  private int[] values = {};
  private boolean[] truth = {};
  private boolean wasMended;

  /** The number of literals on the trail that are known to hold in the matching. */
  private int checked;

  Guide(ContractFormulation formulation, boolean largestFirst, List<Measure> measures) {
    this.formulation = formulation;
    this.largestFirst = largestFirst;
    this.measures = measures;
    translation = formulation.translation;
    channel = formulation.channel;
    trail = formulation.propagator.pruning.trail;
    variables = formulation.variables();
    adviser = new Adviser(translation, 0, formulation.effort);
    order = IntStream.range(0, channel.deciding()).toArray();
    isWatched = new boolean[order.length];
    adopt();
  }

  int valueOf(int person) {
    return values[person];
  }

  /** Finds a new matching for a new episode. */
  Answer renew(boolean judging) {
    Demands demands = formulation.demands();
    Answer answer = judging ? adviser.judge(demands, formulation.targets()) : Answer.UNKNOWN;
    wasMended = false;
    if (answer == Answer.UNKNOWN || (answer == Answer.FOUND && watched > 0 && dice.below(4) > 0)) {
      if (accepted != null) {
        adviser.returnTo(accepted);
      }
      answer = adviser.mend(demands);
      if (answer == Answer.FOUND) {
        pinMostWatched(demands);
        improve(demands, 1);
      }
    }
    adopt();
    return answer;
  }

  /** Searches for a spell for any matching that the solver's node allows. */
  Answer judge() {
    Answer answer = adviser.judge(formulation.demands(), formulation.targets());
    adopt();
    return answer;
  }

  private void pinMostWatched(Demands demands) {
    if (accepted == null || watched == 0) {
      return;
    }
    dice.shuffle(order, 0, watched);
    int free =
        Math.min(watched, 1 << dice.below(Integer.SIZE - Integer.numberOfLeadingZeros(watched)));
    boolean[] holds = translation.literals.truth(adviser.matching());
    for (int index = 0; index < watched - free; index++) {
      int person = order[index];
      for (int pair = channel.firstPair(person); pair < channel.firstPair(person + 1); pair++) {
        int chosen = Literals.chosen(pair);
        demands.facts.add(holds[chosen] ? chosen : Trail.not(chosen));
      }
    }
  }

  /** Returns whether the solver's node allows the matching. */
  boolean fits(boolean hasBacktracked) {
    checked = hasBacktracked ? 0 : checked;
    while (checked < trail.size()
        && (trail.get(checked) >= truth.length || truth[trail.get(checked)])) {
      checked++;
    }
    return checked == trail.size();
  }

  /** Mends the matching after the decision about a person, or -1, has ruled out a part of it. */
  Answer mend(int decided) {
    for (int person = 0; person < order.length; person++) {
      if (!isWatched[person]
          && (person == decided || !variables[person].contains(values[person]))) {
        watch(person);
      }
    }
    wasMended = true;
    Demands demands = formulation.demands();
    Answer answer = adviser.mend(demands);
    if (answer == Answer.FOUND) {
      improve(demands, RECOVERY);
    }
    adopt();
    return answer;
  }

  private void watch(int person) {
    int index = watched;
    while (order[index] != person) {
      index++;
    }
    order[index] = order[watched];
    order[watched++] = person;
    isWatched[person] = true;
    accepted = lastSolution;
  }

  /** Once the watched are decided: arranges the rest, and returns whether it meets the targets. */
  boolean complete() {
    if (wasMended) {
      improve(formulation.demands(), 2);
      adopt();
    }
    if (accepted == null || goal().compare(translation.market, adviser.matching(), accepted) <= 0) {
      accepted = adviser.matching();
    }
    return formulation.targets().areMetBy(translation, adviser.matching());
  }

  void noteSolution(int[] matching) {
    lastSolution = matching;
    accepted = matching;
  }

  private Goal goal() {
    Adviser.Targets targets = formulation.targets();
    return new Goal(largestFirst ? targets.most() : targets.least(), measures);
  }

  /** The measures wait until the size is what it must be. */
  private void improve(Demands demands, int fraction) {
    Goal goal = goal();
    if (translation.market.size(adviser.matching()) < goal.enough()) {
      adviser.improve(demands, goal, 1, fraction);
    }
    if (!measures.isEmpty()
        && translation.market.size(adviser.matching()) >= formulation.targets().least()) {
      adviser.improve(demands, goal, goal.aims(), fraction);
    }
  }

  private void adopt() {
    values = channel.valuesIn(adviser.matching());
    truth = translation.literals.truth(adviser.matching());
    checked = 0;
    // The flow then needs no repair on the way down.
    formulation.propagator.pruning.flows.imitate(truth);
  }
}
