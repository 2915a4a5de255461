package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stablematching.testing.Trials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The allocator, and the polynomial algorithms behind it, against brute force. */
class AllocatorTest {
  @ParameterizedTest
  @EnumSource(Stability.class)
  void provesWhatBruteForceFinds(Stability stability) {
    Trials.repeat(
        400,
        random -> {
          TiedMarket market = TiedMarket.random(random);
          List<TiedMarket.Demand> rules = market.someRules(random);
          List<Aim> aims = new ArrayList<>(List.of(Aim.LARGEST));
          random
              .ints(random.nextInt(4), 0, 6)
              .forEach(each -> aims.add(Aim.lowest(List.of(Objective.values()).get(each))));
          Allocation result =
              Allocator.of(market.preferences(), stability)
                  .withAims(aims)
                  .withRules(rules.stream().map(TiedMarket.Demand::rule).toList())
                  .withSeed(random.nextLong())
                  .solve();
          List<int[]> allowed = market.keeping(rules, stability);
          assertThat(result.isImpossible()).as("%s", market).isEqualTo(allowed.isEmpty());
          if (!allowed.isEmpty()) {
            Function<int[], int[]> figures =
                partners -> aims.stream().mapToInt(aim -> market.figure(partners, aim)).toArray();
            int[] found = result.matching().orElseThrow().partners();
            assertThat(allowed).contains(found);
            assertThat(figures.apply(found))
                .isEqualTo(allowed.stream().map(figures).min(Arrays::compare).orElseThrow());
            assertThat(result.isProved()).isTrue();
            assertThat(result.bound()).isEqualTo(TiedMarket.size(found));
          }
        });
  }

  /**
   * Too large for brute force, so the two searches judge each other: they share no bound on costs.
   */
  @Test
  void agreesWithChocosPlainSearchOnLargerMarkets() {
    Trials.repeat(
        30,
        random -> {
          int[] capacities = random.nextBoolean() ? null : random.ints(7, 1, 4).toArray();
          Instance lists =
              Instance.opposed(random, 14, capacities == null ? 14 : 7, 0.45, capacities);
          Preferences preferences = TiedMarket.tie(lists, 0.3, 0.5, random).preferences();
          Allocation result = Allocator.of(preferences, Stability.WEAK).solve();
          Model model = new Model();
          MatchingConstraint stable = preferences.post(model, Stability.WEAK);
          long best = Long.MAX_VALUE;
          while (model.getSolver().solve()) {
            Matching each = stable.matching();
            best = Math.min(best, each.cost(Objective.LEFT) - 1000L * each.size());
          }
          Matching found = result.matching().orElseThrow();
          assertThat(found.cost(Objective.LEFT) - 1000L * found.size()).isEqualTo(best);
          assertThat(result.isProved()).isTrue();
        });
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void provesTheConstraintsOptimumOnLongStrictLists(Objective objective) {
    Random random = new Random(3);
    Preferences preferences =
        TiedMarket.tie(Instance.opposed(random, 150, 150, 1, null), 0, 0, random).preferences();
    Model model = new Model();
    MatchingConstraint stable = preferences.post(model, Stability.WEAK);
    IntVar cost = stable.cost(objective);
    model.getSolver().setSearch(stable.search(Aim.lowest(objective)));
    int least = model.getSolver().findOptimalSolution(cost, Model.MINIMIZE).getIntVal(cost);
    Allocation best =
        Allocator.of(preferences, Stability.WEAK).withAims(List.of(Aim.lowest(objective))).solve();
    assertThat(best.isProved()).isTrue();
    assertThat(best.matching().orElseThrow().cost(objective)).isEqualTo(least);
  }

  /** With no work to spend, nothing but the polynomial algorithms can give these answers. */
  @ParameterizedTest
  @EnumSource(names = {"STRONG", "SUPER"})
  void existenceNeedsNoSearch(Stability stability) {
    int[] outcomes = new int[2];
    Trials.repeat(
        1500,
        random -> {
          TiedMarket market = TiedMarket.random(random);
          List<int[]> all = market.stable(stability);
          Allocation result = Allocator.of(market.preferences(), stability).withWork(0).solve();
          assertThat(result.isImpossible()).as("%s", market).isEqualTo(all.isEmpty());
          outcomes[all.isEmpty() ? 0 : 1]++;
          Aim left = Aim.lowest(Objective.LEFT);
          for (int[] other : all) {
            int[] found = result.matching().orElseThrow().partners();
            assertThat(all).contains(found);
            assertThat(result.isProved()).isTrue();
            assertThat(result.bound()).isEqualTo(TiedMarket.size(other));
            assertThat(market.figure(found, left)).isLessThanOrEqualTo(market.figure(other, left));
          }
        });
    assertThat(outcomes).doesNotContain(0);
  }

  @ParameterizedTest
  @EnumSource(names = {"LEFT", "RIGHT", "EGALITARIAN", "MIN_REGRET"})
  void anIndifferentSideNeedsNoSearch(Objective objective) {
    Trials.repeat(
        100,
        random -> {
          Instance lists = Instance.opposed(random, 6, 4, 1, random.ints(4, 0, 3).toArray());
          boolean leftCares = random.nextBoolean();
          TiedMarket market =
              TiedMarket.tie(lists, leftCares ? 0.2 : 1, leftCares ? 1 : 0.2, random);
          Aim aim = Aim.lowest(objective);
          Allocation result =
              Allocator.of(market.preferences(), Stability.WEAK)
                  .withAims(List.of(aim))
                  .withWork(0)
                  .solve();
          ToIntFunction<int[]> score = got -> market.figure(got, aim) - 1000 * TiedMarket.size(got);
          List<int[]> all = market.stable(Stability.WEAK);
          int[] found = result.matching().orElseThrow().partners();
          assertThat(all).contains(found);
          assertThat(score.applyAsInt(found))
              .isEqualTo(all.stream().mapToInt(score).min().orElseThrow());
          assertThat(result.isProved()).isTrue();
        });
  }

  @ParameterizedTest
  @EnumSource(Stability.class)
  void blockingPairsAndCostsEqualTheDefinition(Stability stability) {
    Trials.repeat(
        200,
        random -> {
          TiedMarket market = TiedMarket.random(random);
          List<int[]> all = BruteForce.matchings(market.lists);
          int[] partners =
              market.partners(BruteForce.values(market.lists, all.get(random.nextInt(all.size()))));
          Preferences preferences = market.preferences();
          assertThat(preferences.blockingPairs(stability, partners))
              .isEqualTo(market.blockingPairs(partners, stability));
          for (Objective objective : Objective.values()) {
            assertThat(preferences.matching(partners).cost(objective))
                .isEqualTo(market.figure(partners, Aim.lowest(objective)));
          }
        });
  }

  @Test
  void aSearchThatEndsEarlyClaimsNothingAndIsRepeatable() {
    Random random = new Random(5);
    Instance lists = Instance.opposed(random, 300, 30, 0.4, random.ints(30, 8, 12).toArray());
    TiedMarket market = TiedMarket.tie(lists, 0.2, 0.7, random);
    Allocator brief =
        Allocator.of(market.preferences(), Stability.WEAK)
            .withAims(List.of(Aim.lowest(Objective.BALANCED)))
            .withWork(0.02);
    Allocation first = brief.solve();
    assertThat(first.isProved()).isFalse();
    assertThat(market.blockingPairs(first.matching().orElseThrow().partners(), Stability.WEAK))
        .isEmpty();
    assertThat(brief.solve().matching()).isEqualTo(first.matching());
    Allocation stopped = brief.withStop(() -> true).solve();
    assertThat(stopped.isProved()).isFalse();
    assertThat(stopped.bound()).isGreaterThanOrEqualTo(first.matching().orElseThrow().size());
  }

  @Test
  void refusesWhatMakesNoSense() {
    Preferences tied = TiedMarket.tie(Instance.PAPER, 1, 0, new Random(0)).preferences();
    Allocator allocator = Allocator.of(tied, Stability.WEAK);
    assertThatThrownBy(() -> allocator.withRules(List.of(Rule.minimum(5, 1))))
        .hasMessageContaining("no id 5");
    assertThatThrownBy(() -> Rule.apart(2, 2)).hasMessageContaining("one person twice");
    assertThatThrownBy(() -> allocator.withWork(-1)).hasMessageContaining("0 or more");
    assertThatThrownBy(() -> tied.post(new Model())).hasMessageContaining("pass a Stability");
    assertThatThrownBy(() -> tied.bestFor(Side.LEFT)).hasMessageContaining("breakTiesAsListed");
    assertThatThrownBy(
            () ->
                tied.post(new Model(), Stability.WEAK, Options.defaults().withBackend(Backend.GPU)))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("does not serve ties");
  }
}
