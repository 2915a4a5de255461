package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Families;
import dev.stablematching.internal.device.DeviceEngine;
import dev.stablematching.internal.device.OpenCl;
import dev.stablematching.internal.device.Session;
import dev.stablematching.internal.fixpoint.Engine;
import dev.stablematching.internal.fixpoint.SerialEngine;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Shortlists;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.propagator.FixpointPropagator;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The hybrid may switch engines at any node, and does so by its thresholds. */
class HybridTest {
  private static final long NEVER = Thresholds.NEVER;
  private static final Options GS = Options.defaults().withConsistency(Consistency.GS_LISTS);

  @ParameterizedTest
  @EnumSource(names = {"MGS_LISTS", "GS_LISTS"})
  void switchingAtRandomKeepsTheDomains(Consistency consistency) {
    Setup setup = new Setup("switching", GS, false, 1);
    setup.repeat(60, random -> dive(setup.instance(random), consistency, random, 40));
    setup.repeat(30, random -> dive(Instance.random(random, true), consistency, random, 40));
    setup.repeat(1, random -> dive(KernelRuns.patched(), consistency, random, 40));
  }

  private static Shortlists shortlists(Instance market, boolean bothSides) {
    Tables tables =
        Tables.of(market.left, market.right, market.capacities, Vocabulary.MEN, Vocabulary.WOMEN);
    return Shortlists.of(tables, Proposals.bounds(tables, bothSides), bothSides);
  }

  private static void dive(Instance market, Consistency consistency, Random random, int nodes) {
    Shortlists lists = shortlists(market, consistency == Consistency.GS_LISTS);
    Session session = new Session(Setup.hasOpenCl() ? OpenCl.select(null) : new JavaKernels());
    Engine serial = new SerialEngine(lists);
    List<Engine> engines = List.of(serial, new DeviceEngine(session, lists, serial));
    IntVar[] variables = market.variables(new Model());
    Engine either = (state, losses) -> engines.get(random.nextInt(2)).propagate(state, losses);
    Constraint constraint =
        new Constraint("either", new FixpointPropagator(variables, lists, either));
    new Dives(variables, constraint, new Oracle(market), consistency, random).run(nodes, () -> {});
    session.close();
  }

  @Test
  void theDeviceComparesOnlyThePeopleWhoChanged() {
    Instance market = KernelRuns.patched();
    Shortlists lists = shortlists(market, true);
    Engine device =
        new DeviceEngine(new Session(new JavaKernels()), lists, new SerialEngine(lists));
    List<Integer> backlogs = new ArrayList<>();
    Engine watched =
        (state, losses) -> {
          backlogs.add(state.rewritten().size());
          return device.propagate(state, losses);
        };
    Model model = new Model();
    model.post(
        new Constraint("watched", new FixpointPropagator(market.variables(model), lists, watched)));
    model.getSolver().setSearch(Search.inputOrderLBSearch(model.retrieveIntVars(true)));
    model.getSolver().limitSolution(100);
    assertThat(Solving.count(model)).isEqualTo(100);
    // After the root, a node changes one block of 16 people.
    assertThat(backlogs.subList(1, backlogs.size())).allMatch(size -> size > 0 && size <= 16);
  }

  /** In a Latin square of 8 the domains hold 128 values, and a lost first pair frees one man. */
  private static long launchesFor(Thresholds thresholds) throws ContradictionException {
    Model model = new Model();
    MatchingConstraint stable =
        new Instance(Families.cyclic(8))
            .preferences()
            .post(model, new JavaKernels().in(GS.withThresholds(thresholds)));
    model.getSolver().propagate();
    IntVar[] men = stable.ranks(Side.LEFT);
    model.post(men[0].ne(0).decompose(), men[1].ne(3).decompose());
    model.getSolver().propagate();
    Statistics statistics = stable.statistics();
    assertThat(statistics.backend())
        .isEqualTo(statistics.launches() > 0 ? Backend.AUTO : Backend.SERIAL);
    return statistics.launches();
  }

  @Test
  void eachThresholdDecidesAtItsValue() throws ContradictionException {
    assertThat(launchesFor(new Thresholds(128, NEVER, NEVER, NEVER))).isPositive();
    assertThat(launchesFor(new Thresholds(129, NEVER, NEVER, NEVER))).isZero();
    assertThat(launchesFor(new Thresholds(NEVER, 1, NEVER, 0))).isPositive();
    assertThat(launchesFor(new Thresholds(NEVER, 2, NEVER, 0))).isZero();
    assertThat(launchesFor(new Thresholds(NEVER, NEVER, 2, 128))).isPositive();
    assertThat(launchesFor(new Thresholds(NEVER, NEVER, 3, 128))).isZero();
    assertThat(launchesFor(new Thresholds(NEVER, NEVER, 2, 129))).isZero();
  }

  @Test
  void goesOnSeriallyWhenTheDeviceIsTooSmall() {
    JavaKernels small =
        new JavaKernels() {
          @Override
          public long memory() {
            return 100;
          }
        };
    Model model = new Model();
    MatchingConstraint stable =
        new Instance(Families.xor(8))
            .preferences()
            .post(model, small.in(GS.withThresholds(new Thresholds(0, 0, 0, 0))));
    assertThat(Solving.count(model)).isEqualTo(268);
    assertThat(stable.statistics().backend()).isEqualTo(Backend.SERIAL);
    assertThat(stable.statistics().device()).isEmpty();
  }
}
