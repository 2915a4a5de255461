package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Families;
import dev.stablematching.testing.Trials;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorOpenNode;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A node looks only at what changed, and what it carries over from its parent is right. */
class IncrementalConformanceTest {
  @ParameterizedTest
  @EnumSource(Consistency.class)
  void aNodeLeavesTheOtherVariablesAlone(Consistency consistency) throws ContradictionException {
    Instance market = new Instance(Families.blocks(2100));
    Model model = new Model();
    IntVar[] variables = market.variables(model);
    AtomicLong calls = new AtomicLong();
    IntVar[] watched =
        Arrays.stream(variables).map(each -> counting(each, calls)).toArray(IntVar[]::new);
    MatchingConstraint stable =
        market.constraint(watched, Options.defaults().withConsistency(consistency));
    stable.post();
    IntVar cost = stable.cost(Objective.LEFT);
    model.getSolver().propagate();

    calls.set(0);
    variables[4198].instantiateTo(1, Cause.Null);
    model.getSolver().propagate();
    assertThat(variables[market.people - 1].getValue()).isZero();
    assertThat(cost.getLB()).isEqualTo(4202);
    assertThat(calls.get()).isLessThan(200);
  }

  private static IntVar counting(IntVar variable, AtomicLong calls) {
    return (IntVar)
        Proxy.newProxyInstance(
            IntVar.class.getClassLoader(),
            new Class<?>[] {IntVar.class},
            (proxy, method, arguments) -> {
              calls.incrementAndGet();
              return method.invoke(variable, arguments);
            });
  }

  @Test
  void theBoundsHoldAtEveryNode() {
    Trials.repeat(
        6,
        random -> {
          Instance market =
              new Instance(
                  Families.swapped(Families.xor(8), 4 + random.nextInt(6), random.nextLong()));
          List<List<Integer>> all = new Oracle(market).solutions();
          for (Objective objective : Objective.values()) {
            listWatching(objective, market, all, random.nextLong());
          }
        });
  }

  private static void listWatching(
      Objective objective, Instance market, List<List<Integer>> all, long seed) {
    boolean isSum =
        List.of(Objective.LEFT, Objective.RIGHT, Objective.EGALITARIAN).contains(objective);
    int[] costs = all.stream().mapToInt(each -> BruteForce.cost(market, each, objective)).toArray();
    Model model = new Model();
    IntVar[] variables = market.variables(model);
    MatchingConstraint stable = market.constraint(variables, Options.defaults());
    stable.post();
    IntVar cost = stable.cost(objective);
    model.getSolver().setSearch(Search.randomSearch(variables, seed));
    IMonitorOpenNode check =
        new IMonitorOpenNode() {
          @Override
          public void beforeOpenNode() {
            IntSummaryStatistics left =
                IntStream.range(0, costs.length)
                    .filter(index -> isWithin(all.get(index), variables))
                    .map(index -> costs[index])
                    .summaryStatistics();
            assertThat(cost.getLB()).isBetween(isSum ? left.getMin() : 0, left.getMin());
            assertThat(cost.getUB()).isGreaterThanOrEqualTo(left.getMax());
          }
        };
    model.getSolver().plugMonitor(check);
    assertThat(Solving.count(model)).isEqualTo(all.size());
  }

  private static boolean isWithin(List<Integer> values, IntVar[] variables) {
    return IntStream.range(0, variables.length)
        .allMatch(person -> variables[person].contains(values.get(person)));
  }
}
