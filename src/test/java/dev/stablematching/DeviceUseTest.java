package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stablematching.internal.Families;
import dev.stablematching.internal.device.DeviceFailure;
import dev.stablematching.internal.device.OpenCl;
import dev.stablematching.internal.device.Target;
import dev.stablematching.internal.kernel.BaseKernel;
import java.util.List;
import java.util.Locale;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Choosing a device, holding its memory, and the launches and bytes that the work costs. */
class DeviceUseTest {
  private static final Options GPU = Options.defaults().withBackend(Backend.GPU);
  private static final Preferences XOR = new Instance(Families.xor(4)).preferences();

  /** One launch, and one mail each way. */
  private static final List<Long> SMALL = List.of(1L, 16_384L, 16_384L);

  private static Options onOpenCl() {
    Setup.requireOpenCl();
    return GPU;
  }

  @Test
  void deviceIsChosenByNumberOrName() {
    Setup.requireOpenCl();
    Device device = Device.all().get(0);
    for (String wanted : List.of("0", device.name().substring(1).toUpperCase(Locale.ROOT))) {
      Statistics statistics = XOR.post(new Model(), GPU.withDevice(wanted)).statistics();
      assertThat(statistics.backend()).isEqualTo(Backend.GPU);
      assertThat(statistics.device().orElseThrow().name()).isEqualTo(device.name());
    }
    assertThatThrownBy(() -> XOR.post(new Model(), GPU.withDevice("abacus")))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll("abacus", "0 = " + device.name());
  }

  /** Aparapi cannot translate an allocation, and would run this on Java threads. */
  static final class Untranslatable extends BaseKernel {
    int[] runs = new int[1];

    @Override
    public void run() {
      runs[0] = new StringBuilder("ran").length();
    }

    @Override
    public void unload() {}
  }

  @Test
  void failedLaunchNeverFallsBackToJavaThreads() {
    Setup.requireOpenCl();
    Target target = OpenCl.select(null);
    Untranslatable kernel = new Untranslatable();
    assertThatThrownBy(() -> target.acquire(Untranslatable.class, () -> kernel))
        .isInstanceOf(DeviceFailure.class);
    assertThat(kernel.runs).containsExactly(0);
  }

  @Test
  void marketTooLargeForTheDeviceIsRefusedWithTheFigures() {
    JavaKernels small =
        new JavaKernels() {
          @Override
          public long memory() {
            return 150;
          }
        };
    assertThatThrownBy(() -> XOR.post(new Model(), small.in(GPU)))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll("needs 344 bytes", "takes 150");
  }

  @Test
  void closeReleasesTheKernelForGood() {
    JavaKernels target = new JavaKernels();
    Model model = new Model();
    MatchingConstraint stable = XOR.post(model, target.in(GPU));
    assertThat(model.getSolver().solve()).isTrue();
    assertThat(target.held).hasValue(1);
    stable.close();
    stable.close();
    assertThat(target.held).hasValue(0);
    assertThatThrownBy(() -> model.getSolver().solve()).hasMessageContaining("closed");
  }

  @Test
  void theCleanerReleasesAForgottenConstraint() throws InterruptedException {
    JavaKernels target = new JavaKernels();
    solveAndForget(target);
    for (int tries = 0; tries < 500 && target.held.get() > 0; tries++) {
      System.gc();
      Thread.sleep(10);
    }
    assertThat(target.held).hasValue(0);
  }

  private static void solveAndForget(JavaKernels target) {
    Model model = new Model();
    XOR.post(model, target.in(GPU));
    model.getSolver().solve();
    assertThat(target.held).hasValue(1);
    assertThat(Solving.count(model)).isEqualTo(9);
  }

  @Test
  void openingIsOneLaunchAndOneToSealItsAnswer() throws ContradictionException {
    int size = 100;
    Model model = new Model();
    MatchingConstraint stable =
        new Instance(Families.uniform(size, 1)).preferences().post(model, onOpenCl());
    model.getSolver().propagate();
    Statistics statistics = stable.statistics();
    assertThat(statistics.propagations()).isEqualTo(1);
    assertThat(statistics.launches()).isEqualTo(2);
    // For each person a bound and a chain. Aparapi sends a new array twice.
    long mail = 20 + 16L * 2 * size;
    // For each entry an id and a rank of 2 bytes; for each person a start and a capacity of 4.
    assertThat(statistics.bytesToDevice())
        .isEqualTo(4L * 2 * size * size + 8L * 2 * size + 4 + 2 * mail);
    assertThat(statistics.bytesFromDevice()).isEqualTo(mail);
  }

  /** The same change costs the same launches and bytes in a market 16 times as large. */
  @ParameterizedTest
  @ValueSource(ints = {128, 512})
  void trafficFollowsTheChangeAndNotTheMarket(int size) throws ContradictionException {
    Model model = new Model();
    int[][][] market = Families.cyclic(size);
    MatchingConstraint stable = new Instance(market).preferences().post(model, onOpenCl());
    IntVar[] men = stable.ranks(Side.LEFT);
    model.getSolver().propagate();
    costOfRemoving(stable, men[0], 5); // Brings the shortlists to the device.
    model.getEnvironment().worldPush();
    assertThat(costOfRemoving(stable, men[1], 5)).isEqualTo(SMALL);
    model.getEnvironment().worldPop();
    assertThat(costOfRemoving(stable, men[2], 5)).as("after a backtrack").isEqualTo(SMALL);
    stable.close();
  }

  @Test
  void proposalsAndTheirOverflowStayInTheOneLaunch() throws ContradictionException {
    Model model = new Model();
    MatchingConstraint stable =
        new Instance(Families.cyclic(100)).preferences().post(model, onOpenCl());
    IntVar[] men = stable.ranks(Side.LEFT);
    model.getSolver().propagate();
    costOfRemoving(stable, men[20], 2);
    // A free man moves every man on.
    assertThat(costOfRemoving(stable, men[9], 0)).isEqualTo(SMALL);
    // His next choice is missing, so the man whom that displaces overflows to a second round.
    assertThat(costOfRemoving(stable, men[20], 1)).isEqualTo(SMALL);
    assertThat(men).allMatch(man -> man.getLB() == 3);
    stable.close();
  }

  @Test
  void hospitalsAnswerInTheOneLaunch() throws ContradictionException {
    Model model = new Model();
    int[][] residents = {{0, 1}, {0, 1}, {1, 0}, {1, 0}};
    int[][] hospitals = {{2, 3, 0, 1}, {0, 1, 2, 3}};
    MatchingConstraint stable =
        Preferences.of(residents, hospitals, new int[] {2, 2}).post(model, onOpenCl());
    IntVar[] ranks = stable.ranks(Side.LEFT);
    model.getSolver().propagate();
    costOfRemoving(stable, ranks[1], 0);
    assertThat(costOfRemoving(stable, ranks[0], 0)).isEqualTo(SMALL);
    assertThat(ranks).allMatch(rank -> rank.isInstantiatedTo(1));
    stable.close();
  }

  private static List<Long> costOfRemoving(MatchingConstraint stable, IntVar variable, int value)
      throws ContradictionException {
    Statistics before = stable.statistics();
    variable.removeValue(value, Cause.Null);
    variable.getModel().getSolver().propagate();
    Statistics after = stable.statistics();
    return List.of(
        after.launches() - before.launches(),
        after.bytesToDevice() - before.bytesToDevice(),
        after.bytesFromDevice() - before.bytesFromDevice());
  }
}
