package dev.stablematching.internal.search;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Answer;
import dev.stablematching.internal.clauses.LearningSearch;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.linear.Inequalities;
import dev.stablematching.internal.linear.LinearSum;
import dev.stablematching.internal.linear.Relaxation;
import dev.stablematching.internal.pruning.Literals;
import dev.stablematching.internal.pruning.Pruning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** A complete search in one stage that is bounded and guided by a linear relaxation. */
public final class BranchAndBound implements LearningSearch.Advice {
  // Before it branches it solves the root in ever longer spells, of so many steps.
  private static final int FIRST_SPELL = 50;
  private static final int LAST_SPELL = 400;

  private final Stage stage;
  private final Pruning pruning;
  private final Relaxation relaxation;
  private final LearningSearch search;

  /** The aim of each of the relaxation's sums. */
  private final IntList aims = new IntList();

  private int spell = FIRST_SPELL;
  private long asked = Long.MAX_VALUE;

  public BranchAndBound(Stage stage) {
    this.stage = stage;
    Inequalities rows = new Inequalities();
    pruning = new Pruning(stage.translation, stage.effort, rows);
    stage.demands.impose(pruning);
    List<LinearSum> sums = new ArrayList<>();
    for (int aim = 0; aim <= stage.aim; aim++) {
      for (LinearSum sum : sums(aim)) {
        sums.add(sum);
        aims.add(aim);
      }
    }
    relaxation = new Relaxation(pruning.trail, rows, sums);
    for (int aim = 0; aim < stage.aim; aim++) {
      limit(aim, stage.earlier[aim]);
    }
    int[] stages = new int[pruning.trail.variables()];
    search = new LearningSearch(pruning.trail, pruning.clauses, stages, this);
  }

  private List<LinearSum> sums(int aim) {
    if (aim == Criteria.BLOCKING) {
      return List.of(LinearSum.of(pruning.blocks.toArray()));
    }
    if (aim == Criteria.SIZE) {
      TwoSided market = stage.translation.market;
      return List.of(sum(contract -> -market.size(new int[] {contract})));
    }
    return pruning.sums(stage.criteria.measure(aim)).stream().map(this::sum).toList();
  }

  /** The sums of a measure are doubled, so that they can hold the mean of the two sides. */
  private static int scale(int aim) {
    return aim > Criteria.SIZE ? 2 : 1;
  }

  private LinearSum sum(IntToLongFunction costOfContract) {
    LinearSum sum = new LinearSum();
    for (int contract = 0; contract < stage.translation.contracts.count; contract++) {
      sum.plus(Math.toIntExact(costOfContract.applyAsLong(contract)), Literals.chosen(contract));
    }
    return sum;
  }

  private void limit(int aim, long atMost) {
    for (int sum = 0; sum < aims.size(); sum++) {
      if (aims.get(sum) == aim) {
        relaxation.limit(sum, scale(aim) * atMost);
      }
    }
    stage.limit(pruning, aim, atMost);
  }

  @Override
  public int revise(int literal) {
    return relaxation.valueOf(literal) >= 0.5 ? literal : Trail.not(literal);
  }

  @Override
  public int choose(IntToDoubleFunction activity) {
    return relaxation.mostDoubtful(variable -> (1 + activity.applyAsDouble(variable)));
  }

  /** Returns the literals of the contract model that all but hold at the relaxation's point. */
  public int[] likely() {
    stage.effort.spend(pruning.literals.end());
    return IntStream.range(2, pruning.literals.end())
        .filter(literal -> relaxation.valueOf(literal) >= Relaxation.NEARLY_TRUE)
        .toArray();
  }

  /** Works until it has a matching with at most some score, or knows that there is none. */
  public Shown seek(long atMost, long until) {
    if (atMost < asked) {
      search.rewind();
      asked = atMost;
      limit(stage.aim, atMost);
    }
    Answer answer = advance(until);

    List<Bound> bounds = new ArrayList<>();
    if (answer == Answer.IMPOSSIBLE) {
      bounds.add(new Bound(stage.earlier, asked + 1));
    } else if (aims.last() == stage.aim && Double.isFinite(relaxation.rootBound())) {
      long least = (long) Math.ceil(relaxation.rootBound() / scale(stage.aim));
      bounds.add(new Bound(stage.earlier, Math.min(asked + 1, least)));
    }
    return new Shown(answer == Answer.FOUND ? pruning.matching() : null, bounds);
  }

  private Answer advance(long until) {
    for (; spell <= LAST_SPELL; spell += spell / 5) {
      if (!stage.effort.isBefore(until)) {
        return Answer.UNKNOWN;
      }
      if (!pruning.settle() || !relaxation.solve(spell, 1)) {
        return Answer.IMPOSSIBLE;
      }
    }
    relaxation.followTheTrail();
    return pruning.trail.depth() > 0 || pruning.settle()
        ? search.run(new int[0], until)
        : Answer.IMPOSSIBLE;
  }
}
