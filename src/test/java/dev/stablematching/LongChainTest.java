package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Families;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** No thread takes more than a bounded number of steps in a launch, whatever the market. */
class LongChainTest {
  private static final Options GPU = Options.defaults().withBackend(Backend.GPU);
  private static final int STEPS = 1 << 15;

  /** Each man's second choice is the next man's first, so one refusal moves them all in turn. */
  private static int[][][] ring(int size) {
    int[][][] market = new int[2][size][];
    Arrays.setAll(market[0], man -> new int[] {man, (man + 1) % size});
    Arrays.setAll(market[1], woman -> new int[] {(woman + size - 1) % size, woman});
    return market;
  }

  @Test
  void theHostFinishesTheChainOfAManTooMany() throws ContradictionException {
    Setup.requireOpenCl();
    Preferences preferences = new Instance(Families.sparse(1001, 1000, 1000, 1)).preferences();
    Model model = new Model();
    try (MatchingConstraint stable = preferences.post(model, GPU)) {
      model.getSolver().propagate();
      assertThat(stable.statistics().finishedOnHost()).isEqualTo(1);
      assertThat(stable.statistics().toString()).contains("1 finished on the host");
      MatchingConstraint serial =
          preferences.post(
              new Model(), GPU.withBackend(Backend.SERIAL).withConsistency(Consistency.GS_LISTS));
      assertThat(domains(stable)).isEqualTo(domains(serial));
    }
  }

  private static List<?> domains(MatchingConstraint stable) throws ContradictionException {
    IntVar[] men = stable.ranks(Side.LEFT);
    men[0].getModel().getSolver().propagate();
    return Arrays.stream(men).map(Dives::domain).toList();
  }

  @Test
  void manyLongChainsGoOnInFurtherLaunches() {
    // With one list for all, the last man is refused 39 times.
    Instance market = new Instance(Families.master(40, 1));
    Statistics statistics =
        Dives.run(market, new JavaKernels(8).in(GPU), new Random(1), 1, () -> {});
    assertThat(statistics.continuations()).isGreaterThanOrEqualTo(39 / 8);
  }

  @Test
  void aLongChainInAPropagationGoesOnInFurtherLaunches() throws ContradictionException {
    Setup.requireOpenCl();
    int size = STEPS + 1000;
    Model model = new Model();
    Options options = GPU.withConsistency(Consistency.MGS_LISTS);
    try (MatchingConstraint stable = new Instance(ring(size)).preferences().post(model, options)) {
      model.getSolver().propagate();
      assertThat(stable.statistics().continuations()).isZero();
      stable.ranks(Side.LEFT)[0].removeValue(0, Cause.Null);
      model.getSolver().propagate();
      assertThat(stable.ranks(Side.LEFT)).allMatch(man -> man.getLB() == 1);
      // One more is for the report, which is too large for the usual mail.
      assertThat(stable.statistics().continuations()).isBetween(2L, 8L);
    }
  }

  @Test
  void theHostPropagatesWhereOneListIsTooLongForAThread() throws ContradictionException {
    Model model = new Model();
    MatchingConstraint stable =
        new Instance(Families.cyclic(8 * 32 + 1))
            .preferences()
            .post(model, new JavaKernels(8).in(GPU));
    model.getSolver().propagate();
    stable.ranks(Side.LEFT)[0].removeValue(0, Cause.Null);
    model.getSolver().propagate();
    assertThat(stable.ranks(Side.LEFT)).allMatch(man -> man.getLB() == 1);
    assertThat(stable.statistics().finishedOnHost()).isEqualTo(1);
  }
}
