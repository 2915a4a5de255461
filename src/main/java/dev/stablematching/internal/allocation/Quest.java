package dev.stablematching.internal.allocation;

import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.walk.Goal;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One search for the best matching: for the fewest blocking groups if asked, and then for a goal.
 */
public final class Quest {
  // Of the budget: by when to give up on a stable matching, and on fewer blocking groups.
  private static final double STABLE_SHARE = 0.3;
  private static final double FEWEST_SHARE = 0.7;

  private final IntFunction<Translation> translations;
  private final List<Condition> rules;
  private final Goal goal;
  private final Budget budget;
  private final long seed;
  private final BiConsumer<Translation, Standing> listener;

  /**
   * Prepares a search, whose last word to the listener is its result.
   *
   * @param translations gives the market with so many blocking groups allowed
   */
  public Quest(
      IntFunction<Translation> translations,
      List<Condition> rules,
      Goal goal,
      Budget budget,
      long seed,
      BiConsumer<Translation, Standing> listener) {
    this.translations = translations;
    this.rules = rules;
    this.goal = goal;
    this.budget = budget;
    this.seed = seed;
    this.listener = listener;
  }

  public void runWithin(int allowance) {
    finish(translations.apply(allowance), null, standing -> standing);
  }

  /** In what it reports, the number of blocking groups is an aim before the goal's. */
  public void runForFewest(int allowance) {
    Translation exact = translations.apply(0);
    Standing stable =
        new Campaign(exact, rules, new Goal(0, List.of()), budget, unused -> {})
            .run(seed, allowance == 0 ? 1 : STABLE_SHARE);
    if (stable.matching != null) {
      finish(exact, stable.matching, standing -> standing.after(true));
      return;
    }
    if (allowance == 0) {
      listener.accept(exact, stable);
      return;
    }
    Translation loose = translations.apply(allowance);
    FewestBlocking fewest = new FewestBlocking(loose, rules, stable.isImpossible() ? 1 : 0, budget);
    fewest.run(goal.enough() == 0 ? 1 : FEWEST_SHARE, seed);
    boolean isProved = fewest.least >= fewest.count;
    if (fewest.best == null) {
      listener.accept(loose, new Standing(null, isProved ? -1 : loose.market.leftPlaces(), 0));
    } else {
      Translation tight = translations.apply((int) fewest.count);
      finish(tight, tight.at(loose.positions(fewest.best)), standing -> standing.after(isProved));
    }
  }

  private void finish(
      Translation translation, int @Nullable [] start, UnaryOperator<Standing> view) {
    Consumer<Standing> report = standing -> listener.accept(translation, view.apply(standing));
    Campaign campaign = new Campaign(translation, rules, goal, budget, report);
    if (start != null) {
      campaign.offer(start);
    }
    report.accept(campaign.run(seed, 1));
  }
}
