package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.stablematching.internal.Families;
import dev.stablematching.testing.Lcg;
import dev.stablematching.testing.Trials;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is particular to clause learning. The other conformance tests compare its solutions. */
class LearningConformanceTest {
  @BeforeAll
  static void requireLearning() {
    assumeTrue(Lcg.IS_AVAILABLE, "Choco 4 has no LCG");
  }

  @Test
  void onStrictListsEveryBoundIsThatOfAStableMatching() {
    Trials.repeat(
        12,
        random -> {
          Instance market =
              random.nextBoolean()
                  ? Instance.opposed(random, 14, 6, 1, new int[] {2, 3, 1, 2, 4, 2})
                  : new Instance(Families.swapped(Families.xor(8), 3, random.nextLong()));
          Model model = Lcg.model();
          IntVar[] variables = market.variables(model);
          market.constraint(variables, Options.defaults()).post();
          List<List<Integer>> left = new Oracle(market).solutions();
          while (!left.isEmpty()) {
            assertThatNoException().isThrownBy(model.getSolver()::propagate);
            for (int index = 0; index < market.people; index++) {
              int person = index;
              IntSummaryStatistics values =
                  left.stream().mapToInt(each -> each.get(person)).summaryStatistics();
              assertThat(List.of(variables[person].getLB(), variables[person].getUB()))
                  .containsExactly(values.getMin(), values.getMax());
            }
            int person = random.nextInt(market.people);
            int value = left.get(random.nextInt(left.size())).get(person);
            model.arithm(variables[person], "!=", value).post();
            left = left.stream().filter(each -> each.get(person) != value).toList();
          }
        });
  }

  /** These have sparse domains and long sums, which the markets for brute force lack. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void largerMarketsHaveThePropagatorsSolutionsAndCosts(boolean tied) {
    Instance lists = new Instance(Families.uniform(tied ? 40 : 120, 3));
    double ties = tied ? 0.03 : 0;
    Preferences market = TiedMarket.tie(lists, ties, ties, new Random(1)).preferences();
    assertThat(figures(Lcg.model(), market))
        .hasSizeGreaterThan(20)
        .containsExactlyInAnyOrderElementsOf(figures(new Model(), market));
  }

  /**
   * The running load of a large hospital has a bounded domain, whose literals Choco makes lazily.
   */
  @Test
  void largeHospitalsHaveThePropagatorsSolutionsAndCosts() {
    Trials.repeat(
        2,
        random -> {
          int[][][] lists = Families.sparse(115, 3, 2, random.nextLong());
          Instance large = new Instance(lists[0], lists[1], new int[] {35, 36, 37});
          Preferences market = TiedMarket.tie(large, 0.04, 0.3, random).preferences();
          assertThat(figures(Lcg.model(), market))
              .containsExactlyInAnyOrderElementsOf(figures(new Model(), market));
        });
  }

  private static List<List<Integer>> figures(Model model, Preferences market) {
    MatchingConstraint stable = market.post(model, Stability.WEAK);
    List<IntVar> figures = new ArrayList<>(List.of(stable.partners(Side.LEFT)));
    figures.addAll(List.of(stable.ranks(Side.RIGHT)));
    figures.add(stable.load(0));
    figures.add(stable.size());
    for (Objective objective : Objective.values()) {
      figures.add(stable.cost(objective));
    }
    return Solving.remaining(figures.toArray(IntVar[]::new));
  }

  @ParameterizedTest
  @EnumSource(names = {"LEFT", "RIGHT", "EGALITARIAN", "MIN_REGRET"})
  void theRotationSearchBeginsAtTheOptimum(Objective objective) {
    Preferences market = new Instance(Families.swapped(Families.xor(32), 16, 4)).preferences();
    Model model = Lcg.model();
    MatchingConstraint stable = market.post(model);
    model.setObjective(Model.MINIMIZE, stable.cost(objective));
    model.getSolver().setSearch(stable.rotationSearch(objective));
    model.getSolver().limitNode(500);
    assertThat(Solving.count(model)).isEqualTo(1);
    assertThat(model.getSolver().isObjectiveOptimal()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void theClausesBindOnlyWhereTheConstraintDoes(double ties) {
    Instance lists = new Instance(Families.cyclic(2));
    TiedMarket market = TiedMarket.tie(lists, ties, ties, new Random(4096));
    IntVar[] unbound = lists.variables(Lcg.model());
    market.constraint(unbound, Stability.WEAK).ignore();
    assertThat(Solving.remaining(unbound)).hasSize(81).doesNotHaveDuplicates();

    IntVar[] variables = lists.variables(Lcg.model());
    BoolVar wanted = variables[0].getModel().boolVar();
    market.constraint(variables, Stability.WEAK).impliedBy(wanted);
    assertThat(Solving.remaining(ArrayUtils.concat(variables, wanted)))
        .hasSize(81 + market.solutions(Stability.WEAK).size())
        .doesNotHaveDuplicates();
  }

  @Test
  void theKernelsServeTheOpeningOnly() {
    Model model = Lcg.model();
    Options gpu = new JavaKernels().in(Options.defaults().withBackend(Backend.GPU));
    try (MatchingConstraint stable = new Instance(Families.xor(8)).preferences().post(model, gpu)) {
      long opening = stable.statistics().launches();
      assertThat(Solving.count(model)).isEqualTo(268);
      assertThat(stable.statistics().launches()).isPositive().isEqualTo(opening);
      assertThat(stable.statistics().toString()).startsWith("GPU:CLAUSES");
    }
  }

  @Test
  void whatChocoWouldGetWrongIsRefused() {
    Model model = Lcg.model();
    IntVar[] variables = Instance.PAPER.variables(model);
    Instance.PAPER.constraint(variables, Options.defaults()).post();
    assertThat(model.getSolver().solve()).isTrue();
    assertThatThrownBy(() -> Instance.PAPER.constraint(variables, Options.defaults()))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("before solve()");
    assertThat(Solving.count(model)).isEqualTo(1);
    model.getSolver().reset();
    assertThatThrownBy(model.getSolver()::solve)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("new model");
  }
}
