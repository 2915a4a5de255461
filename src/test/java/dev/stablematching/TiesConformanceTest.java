package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.propagator.Learning;
import dev.stablematching.testing.Lcg;
import dev.stablematching.testing.Trials;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The constraint with its ties kept, against brute force. Some of the markets are strict. */
class TiesConformanceTest {
  @ParameterizedTest
  @EnumSource(Stability.class)
  void eachMatchingIsOneSolutionOnAnyVariables(Stability stability) {
    Trials.repeat(
        150,
        random -> {
          TiedMarket market = TiedMarket.random(random);
          List<List<Integer>> all = market.solutions(stability);
          IntVar[] variables = oddVariables(market, random);
          Predicate<List<Integer>> kept =
              all.isEmpty() ? values -> true : Solving.postSideConstraints(variables, all, random);
          int first = random.nextInt(variables.length);
          int second = random.nextInt(5) == 0 ? random.nextInt(variables.length) : first;
          IntVar[] scope = variables.clone();
          scope[second] = scope[first];
          variables[first].eq(variables[second]).post();
          market.constraint(scope, stability).post();
          assertThat(Solving.inRandomOrder(random, variables))
              .containsExactlyInAnyOrderElementsOf(
                  all.stream()
                      .filter(kept)
                      .filter(each -> each.get(first).equals(each.get(second)))
                      .toList());
        });
  }

  /** Enumerated, bounded, too wide, or a view. */
  private static IntVar[] oddVariables(TiedMarket market, Random random) {
    Model model = Lcg.orPlain(random);
    IntVar[] variables = new IntVar[market.lists.people];
    for (int person = 0; person < variables.length; person++) {
      int length = market.lists.list(person).length;
      variables[person] =
          switch (random.nextInt(5)) {
            case 0 -> model.intVar(-2, length + 2, true);
            case 1 -> model.intVar(-2, length + 2, false);
            case 2 -> model.intVar(3, length + 3, false).sub(3).intVar();
            default -> model.intVar(0, length, false);
          };
    }
    return variables;
  }

  @ParameterizedTest
  @EnumSource(Stability.class)
  void reified(Stability stability) {
    Trials.repeat(
        25,
        random -> {
          int[] capacities = random.nextBoolean() ? null : new int[] {2, random.nextInt(3)};
          Instance lists = Instance.opposed(random, 3, 2, 0.9, capacities);
          TiedMarket market = TiedMarket.tie(lists, 0.4, 0.4, random);
          IntVar[] variables = lists.variables(Lcg.orPlain(random));
          BoolVar holds = market.constraint(variables, stability).reify();
          List<List<Integer>> stable = market.solutions(stability);
          List<List<Integer>> found =
              Solving.inRandomOrder(random, ArrayUtils.concat(variables, holds));
          assertThat(found)
              .doesNotHaveDuplicates()
              .hasSize(
                  Arrays.stream(lists.variables(new Model()))
                      .mapToInt(IntVar::getDomainSize)
                      .reduce(1, Math::multiplyExact))
              .allMatch(
                  each ->
                      stable.contains(each.subList(0, lists.people))
                          == (each.get(lists.people) == 1));
        });
  }

  @ParameterizedTest
  @EnumSource(Stability.class)
  void everyAddedVariableHasItsMeaningAndCanBeConstrained(Stability stability) {
    Trials.repeat(
        100,
        random -> {
          TiedMarket market = TiedMarket.random(random);
          Model model = Lcg.orPlain(random);
          MatchingConstraint stable = market.preferences().post(model, stability);
          Map<IntVar, ToIntFunction<int[]>> meanings = meanings(market, stable);
          List<IntVar> added = new ArrayList<>(meanings.keySet());
          List<int[]> all = market.stable(stability);
          IntVar limited = added.get(random.nextInt(added.size()));
          ToIntFunction<int[]> meaning = meanings.get(limited);
          int limit = all.isEmpty() ? 0 : meaning.applyAsInt(all.get(random.nextInt(all.size())));
          int sign = random.nextBoolean() ? 1 : -1;
          model.arithm(limited, sign > 0 ? ">=" : "<=", limit).post();
          model
              .getSolver()
              .setSearch(
                  random.nextBoolean()
                      ? stable.search()
                      : Search.randomSearch(model.retrieveIntVars(true), random.nextLong()));
          List<int[]> found = new ArrayList<>();
          while (model.getSolver().solve()) {
            int[] partners = stable.matching().partners();
            meanings.forEach(
                (variable, value) ->
                    assertThat(variable.isInstantiatedTo(value.applyAsInt(partners)))
                        .as("%s", variable)
                        .isTrue());
            found.add(partners);
          }
          assertThat(found)
              .containsExactlyInAnyOrderElementsOf(
                  all.stream()
                      .filter(each -> sign * (meaning.applyAsInt(each) - limit) >= 0)
                      .toList());
        });
  }

  private static Map<IntVar, ToIntFunction<int[]>> meanings(
      TiedMarket market, MatchingConstraint stable) {
    Map<IntVar, ToIntFunction<int[]>> meanings = new LinkedHashMap<>();
    meanings.put(stable.size(), TiedMarket::size);
    for (Objective objective : Objective.values()) {
      meanings.put(stable.cost(objective), got -> market.figure(got, Aim.lowest(objective)));
    }
    for (int id = 0; id < market.lists.right.length; id++) {
      int right = id;
      meanings.put(stable.load(right), got -> TiedMarket.load(got, right));
      if (id < market.left()) {
        meanings.put(stable.pair(right, right), got -> got[right] == right ? 1 : 0);
        meanings.put(stable.partners(Side.LEFT)[right], got -> got[right]);
      }
    }
    return meanings;
  }

  @ParameterizedTest
  @EnumSource(Stability.class)
  void theReadySearchIsCompleteUnderRulesAndWrappers(Stability stability) {
    Trials.repeat(
        150,
        random -> {
          TiedMarket market = TiedMarket.random(random);
          List<TiedMarket.Demand> rules = market.someRules(random);
          IntVar[] variables =
              random.nextBoolean()
                  ? market.lists.variables(Lcg.orPlain(random))
                  : oddVariables(market, random);
          MatchingConstraint stable = market.constraint(variables, stability);
          stable.post();
          rules.forEach(each -> stable.require(each.rule()));
          Aim aim =
              random.nextBoolean()
                  ? Aim.LARGEST
                  : Aim.lowest(List.of(Objective.values()).get(random.nextInt(6)));
          IntVar objective =
              aim.objective().map(stable::cost).orElseGet(() -> stable.size().neg().intVar());
          Solver solver = variables[0].getModel().getSolver();
          solver.setSearch(Solving.wrapped(stable.search(aim), random));
          List<int[]> allowed = market.keeping(rules, stability);
          // A model that learns clauses has only one search.
          boolean learns = Learning.isLazy(solver.getModel());
          if (!learns || random.nextBoolean()) {
            List<int[]> listed = new ArrayList<>();
            while (solver.solve()) {
              listed.add(stable.matching().partners());
            }
            assertThat(listed).containsExactlyInAnyOrderElementsOf(allowed);
            if (learns) {
              return;
            }
            solver.reset();
          }
          // The search must stay complete when the objective is the opposite of its aim.
          boolean upwards = random.nextInt(4) == 0;
          Solution best = solver.findOptimalSolution(objective, upwards);
          IntSummaryStatistics figures =
              allowed.stream().mapToInt(each -> market.figure(each, aim)).summaryStatistics();
          assertThat(best == null ? null : market.figure(stable.matching(best).partners(), aim))
              .isEqualTo(
                  allowed.isEmpty()
                      ? null
                      : Integer.valueOf(upwards ? figures.getMax() : figures.getMin()));
        });
  }

  @ParameterizedTest
  @EnumSource(Stability.class)
  void survivesResetsAndAPostDuringSearch(Stability stability) {
    Trials.repeat(
        40,
        random -> {
          TiedMarket market = TiedMarket.random(random);
          Model model = new Model();
          IntVar[] variables = market.lists.variables(model);
          Solver solver = model.getSolver();
          solver.setSearch(Search.randomSearch(variables, random.nextLong()));
          assertThat(solver.solve()).isTrue();
          List<List<Integer>> all = market.solutions(stability);
          List<List<Integer>> others = new ArrayList<>(all);
          others.remove(Solving.values(variables));
          MatchingConstraint stable = market.constraint(variables, stability);
          stable.post();
          assertThat(Solving.remaining(variables)).containsExactlyInAnyOrderElementsOf(others);
          solver.reset();
          solver.solve();
          solver.reset();
          Constraint large = model.arithm(stable.size(), ">", market.left() - 1);
          large.post();
          solver.setSearch(stable.search());
          assertThat(Solving.remaining(variables))
              .containsExactlyInAnyOrderElementsOf(
                  all.stream()
                      .filter(each -> TiedMarket.size(market.partners(each)) == market.left())
                      .toList());
          solver.reset();
          model.unpost(large);
          assertThat(Solving.remaining(variables)).containsExactlyInAnyOrderElementsOf(all);
          solver.hardReset();
          assertThat(Solving.remaining(variables)).containsExactlyInAnyOrderElementsOf(all);
        });
  }
}
