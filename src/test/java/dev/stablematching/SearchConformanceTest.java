package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Families;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.ParallelPortfolio;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.limits.NodeCounter;
import org.chocosolver.solver.search.loop.lns.INeighborFactory;
import org.chocosolver.solver.search.loop.monitors.IMonitorInitialize;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solutions are right whatever the solver does to the search. */
class SearchConformanceTest {
  private static final String ALL = "dev.stablematching.Setup#all";
  private static final String ONE_TO_ONE = "dev.stablematching.Setup#oneToOne";
  private static final Instance RICH = new Instance(Families.swapped(Families.xor(8), 3, 2));
  private static final List<List<Integer>> RICH_SOLUTIONS = new Oracle(RICH).solutions();

  @ParameterizedTest
  @MethodSource(ALL)
  void resetInMidSearchAndUnpost(Setup setup) {
    setup.repeat(
        24,
        random -> {
          Instance market = setup.instance(random);
          List<List<Integer>> all = BruteForce.solutions(market);
          Model model = new Model();
          IntVar[] variables = market.variables(model);
          try (MatchingConstraint constraint = market.constraint(variables, setup.options())) {
            constraint.post();
            var ban = model.arithm(variables[0], "!=", all.get(0).get(0));
            ban.post();
            model.getSolver().solve();
            model.getSolver().reset();
            model.unpost(ban);
            assertThat(Solving.remaining(variables)).containsExactlyInAnyOrderElementsOf(all);
            model.getSolver().hardReset();
            assertThat(Solving.remaining(variables)).containsExactlyInAnyOrderElementsOf(all);
          }
        });
  }

  @ParameterizedTest
  @MethodSource(ALL)
  void postedDuringSearch(Setup setup) {
    setup.repeat(
        24,
        random -> {
          Instance market = setup.instance(random);
          IntVar[] variables = market.variables(new Model());
          Solver solver = variables[0].getModel().getSolver();
          solver.setSearch(Search.randomSearch(variables, random.nextLong()));
          assertThat(solver.solve()).isTrue();
          List<List<Integer>> expected = BruteForce.solutions(market);
          expected.remove(Solving.values(variables));
          try (MatchingConstraint constraint = market.constraint(variables, setup.options())) {
            constraint.post();
            assertThat(Solving.remaining(variables)).containsExactlyInAnyOrderElementsOf(expected);
          }
        });
  }

  @ParameterizedTest
  @MethodSource(ONE_TO_ONE)
  void restarts(Setup setup) {
    Model model = new Model();
    IntVar[] variables = RICH.variables(model);
    RICH.constraint(variables, setup.options()).post();
    Solver solver = model.getSolver();
    solver.setSearch(Search.randomSearch(variables, 3));
    solver.addRestarter(new Restarter(new LubyCutoff(4), new NodeCounter(model, 4), 30, false));
    assertThat(new HashSet<>(Solving.remaining(variables)))
        .isEqualTo(new HashSet<>(RICH_SOLUTIONS));
    assertThat(solver.getRestartCount()).isPositive();
  }

  @ParameterizedTest
  @MethodSource(ONE_TO_ONE)
  void largeNeighbourhoodSearch(Setup setup) {
    Model model = new Model();
    IntVar[] variables = RICH.variables(model);
    RICH.constraint(variables, setup.options()).post();
    model.setObjective(Model.MAXIMIZE, leftSum(variables));
    Solver solver = model.getSolver();
    solver.setSearch(Search.inputOrderLBSearch(variables));
    solver.setLNS(INeighborFactory.random(Arrays.copyOf(variables, 8)));
    solver.limitNode(1500);
    List<List<Integer>> found = Solving.remaining(variables);
    assertThat(RICH_SOLUTIONS).containsAll(found);
    // The neighbourhoods are random, so the search improves but need not reach the optimum.
    assertThat(found).hasSizeGreaterThan(2);
    assertThat(solver.getRestartCount()).isGreaterThan(2);
  }

  @ParameterizedTest
  @MethodSource(ONE_TO_ONE)
  void parallelPortfolio(Setup setup) {
    ParallelPortfolio portfolio = new ParallelPortfolio();
    List<Model> models = new ArrayList<>();
    List<IntVar[]> scopes = new ArrayList<>();
    // Once a worker has refuted the bound at its root, Choco would run it again with no
    // propagation.
    AtomicBoolean refuted = new AtomicBoolean();
    IMonitorInitialize watch =
        new IMonitorInitialize() {
          @Override
          public void afterInitialize(boolean consistent) {
            refuted.compareAndSet(false, !consistent);
          }
        };
    for (int worker = 0; worker < 3; worker++) {
      Model model = new Model();
      IntVar[] variables = RICH.variables(model);
      RICH.constraint(variables, setup.options()).post();
      model.setObjective(Model.MAXIMIZE, leftSum(variables));
      model.getSolver().setSearch(Search.randomSearch(variables, worker));
      model.getSolver().plugMonitor(watch);
      portfolio.addModel(model);
      models.add(model);
      scopes.add(variables);
    }
    int best = -1;
    while (!refuted.get() && portfolio.solve()) {
      List<Integer> values = Solving.values(scopes.get(models.indexOf(portfolio.getBestModel())));
      assertThat(RICH_SOLUTIONS).contains(values);
      best = Math.max(best, leftSum(values));
    }
    assertThat(best).isEqualTo(largestLeftSum());
  }

  private static IntVar leftSum(IntVar[] variables) {
    Model model = variables[0].getModel();
    IntVar sum = model.intVar(0, 64);
    model.sum(Arrays.copyOf(variables, 8), "=", sum).post();
    return sum;
  }

  private static int leftSum(List<Integer> values) {
    return values.subList(0, 8).stream().mapToInt(value -> value).sum();
  }

  private static int largestLeftSum() {
    return RICH_SOLUTIONS.stream().mapToInt(SearchConformanceTest::leftSum).max().orElseThrow();
  }

  @Test
  void everyBackendGrowsTheSameTree() {
    for (Consistency consistency : Consistency.values()) {
      Set<List<Object>> trees = new HashSet<>();
      for (Setup setup : Setup.oneToOne()) {
        if (setup.options().consistency() == consistency) {
          Model model = new Model();
          IntVar[] variables = RICH.variables(model);
          RICH.constraint(variables, setup.options()).post();
          model.arithm(leftSum(variables), "=", 27).post();
          model.getSolver().setSearch(Search.domOverWDegSearch(variables));
          trees.add(List.of(Solving.remaining(variables), model.getSolver().getNodeCount()));
        }
      }
      assertThat(trees).hasSize(1);
    }
  }
}
