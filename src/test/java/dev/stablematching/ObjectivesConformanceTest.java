package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Families;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Predicate;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The cost variables equal their definitions, and their optima equal brute force. */
class ObjectivesConformanceTest {
  private static final String ALL = "dev.stablematching.Setup#withLearning";

  private static Instance instance(Setup setup, Random random) {
    if (random.nextInt(3) > 0) {
      return setup.instance(random);
    }
    if (setup.capacities()) {
      return Instance.opposed(random, 14, 6, 0.95, new int[] {2, 3, 1, 2, 4, 2});
    }
    return random.nextBoolean()
        ? Instance.opposed(random, 14, 14, 1, null)
        : new Instance(Families.swapped(Families.xor(8), 2 + random.nextInt(8), random.nextLong()));
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void optimaUnderSideConstraintsEqualBruteForce(Setup setup) {
    setup.repeat(
        32,
        random -> {
          Instance market = instance(setup, random);
          List<List<Integer>> all = new Oracle(market).solutions();
          for (Objective objective : Objective.values()) {
            Model model = setup.model();
            IntVar[] variables = market.variables(model);
            Predicate<List<Integer>> rules = Solving.postSideConstraints(variables, all, random);
            int sign = random.nextInt(4) == 0 ? -1 : 1;
            try (MatchingConstraint stable = market.constraint(variables, setup.options())) {
              stable.post();
              IntVar cost = stable.cost(objective);
              model.setObjective(sign > 0 ? Model.MINIMIZE : Model.MAXIMIZE, cost);
              model
                  .getSolver()
                  .setSearch(
                      random.nextInt(3) > 0
                          ? stable.rotationSearch(objective)
                          : Search.randomSearch(variables, random.nextLong()));
              OptionalInt best = OptionalInt.empty();
              while (model.getSolver().solve()) {
                assertThat(cost.getValue())
                    .isEqualTo(BruteForce.cost(market, Solving.values(variables), objective))
                    .isEqualTo(stable.matching().cost(objective));
                best = OptionalInt.of(sign * cost.getValue());
              }
              assertThat(best)
                  .as("%s", objective)
                  .isEqualTo(
                      all.stream()
                          .filter(rules)
                          .mapToInt(values -> sign * BruteForce.cost(market, values, objective))
                          .min());
            }
          }
        });
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void limitsOnTwoCostsLoseNoSolution(Setup setup) {
    setup.repeat(
        60,
        random -> {
          Instance market = instance(setup, random);
          List<List<Integer>> all = new Oracle(market).solutions();
          Model model = setup.model();
          IntVar[] variables = market.variables(model);
          Predicate<List<Integer>> rules = Solving.postSideConstraints(variables, all, random);
          try (MatchingConstraint stable = market.constraint(variables, setup.options())) {
            stable.post();
            List<Integer> example = all.get(random.nextInt(all.size()));
            for (int count = 0; count < 2; count++) {
              Objective objective = List.of(Objective.values()).get(random.nextInt(6));
              int limit = BruteForce.cost(market, example, objective);
              model.arithm(stable.cost(objective), "<=", limit).post();
              rules = rules.and(values -> BruteForce.cost(market, values, objective) <= limit);
            }
            assertThat(Solving.inRandomOrder(random, variables))
                .containsExactlyInAnyOrderElementsOf(all.stream().filter(rules).toList());
          }
        });
  }

  @Test
  void theEgalitarianBoundIsExactEvenWithForbiddenPairs() {
    Setup serial = new Setup("serial", Options.defaults(), false, 1);
    serial.repeat(
        150,
        random -> {
          Instance market = instance(serial, random);
          List<List<Integer>> left = new Oracle(market).solutions();
          Model model = new Model();
          IntVar[] variables = market.variables(model);
          MatchingConstraint stable = market.constraint(variables, serial.options());
          stable.post();
          IntVar cost = stable.cost(Objective.EGALITARIAN);
          while (!left.isEmpty()) {
            try {
              model.getSolver().propagate();
            } catch (ContradictionException failure) {
              throw new AssertionError(failure);
            }
            assertThat(cost.getLB())
                .isEqualTo(
                    left.stream()
                        .mapToInt(values -> BruteForce.cost(market, values, Objective.EGALITARIAN))
                        .min()
                        .orElseThrow());
            int person = random.nextInt(market.people);
            int value = left.get(random.nextInt(left.size())).get(person);
            model.arithm(variables[person], "!=", value).post();
            left = left.stream().filter(values -> values.get(person) != value).toList();
          }
        });
  }

  /** The market has far too many stable matchings to list. */
  @ParameterizedTest
  @EnumSource(Objective.class)
  void optimaAreProvedWithoutListing(Objective objective) {
    Model model = new Model();
    MatchingConstraint stable =
        new Instance(Families.swapped(Families.xor(64), 32, 4)).preferences().post(model);
    model.setObjective(Model.MINIMIZE, stable.cost(objective));
    model.getSolver().setSearch(stable.rotationSearch(objective));
    model.getSolver().limitNode(500);
    assertThat(Solving.count(model)).isPositive();
    assertThat(model.getSolver().isStopCriterionMet()).isFalse();
  }
}
