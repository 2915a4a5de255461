package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Families;
import dev.stablematching.internal.kernel.BaseKernel;
import dev.stablematching.internal.kernel.Buffers;
import dev.stablematching.internal.kernel.OpeningKernel;
import dev.stablematching.internal.kernel.PropagationKernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** Neither a thread nor a launch takes more than a bounded number of steps, whatever the market. */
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

  /** No chain is too long for its thread, and together they are too long for a launch. */
  @Test
  void theChainsOfASharedListShareTheStepsOfALaunch() {
    int size = 1200;
    int[] shared = IntStream.range(0, size).toArray();
    int[][] lists = Collections.nCopies(size, shared).toArray(int[][]::new);
    List<Integer> proposals = new ArrayList<>();
    JavaKernels device =
        new JavaKernels(size) {
          @Override
          public void launch(BaseKernel kernel, int threads, int passes) {
            super.launch(kernel, threads, passes);
            if (kernel instanceof OpeningKernel opening) {
              // Every step takes somebody one position further.
              proposals.add(
                  IntStream.range(0, opening.proposers)
                      .map(chain -> kernel.mail[opening.chains + OpeningKernel.CHAIN * chain + 1])
                      .sum());
            }
          }
        };
    Preferences.of(lists, lists).post(new Model(), device.in(GPU)).close();
    assertThat(proposals.get(0)).isLessThanOrEqualTo((512 + 2 * OpeningKernel.OWN_STEPS) * size);
    assertThat(proposals).hasSizeGreaterThan(2).endsWith(size * (size - 1));
  }

  @Test
  void aWidePassTakesOnlyTheItemsThatItHasStepsFor() throws ContradictionException {
    List<Integer> postponed = new ArrayList<>();
    JavaKernels device =
        new JavaKernels(8) {
          @Override
          public void launch(BaseKernel kernel, int threads, int passes) {
            if (kernel instanceof PropagationKernel && kernel.mail[Buffers.FROM] > 0) {
              postponed.add(kernel.mail[Buffers.PHASE]);
              assertThat(threads).isLessThanOrEqualTo(512);
            }
            super.launch(kernel, threads, passes);
          }
        };
    Model model = new Model();
    Preferences market = new Instance(ring(2000)).preferences();
    MatchingConstraint stable = market.post(model, device.in(GPU));
    MatchingConstraint serial = market.post(new Model(), GPU.withBackend(Backend.SERIAL));
    for (MatchingConstraint each : List.of(stable, serial)) {
      domains(each);
      for (int man = 0; man < 2000; man += 2) {
        each.ranks(Side.LEFT)[man].removeValue(0, Cause.Null);
      }
    }
    assertThat(domains(stable)).isEqualTo(domains(serial));
    assertThat(postponed)
        .contains(Buffers.COHERENCY, Buffers.PROPOSAL, Buffers.SWEEP, Buffers.FINALIZE);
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
