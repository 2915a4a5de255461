package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stablematching.internal.kernel.BaseKernel;
import dev.stablematching.testing.Trials;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernels count just what Java counts. */
class DeviceOddsTest {
  private static void compareAtRandom(Options options, int mostPeople, Random random) {
    int left = 1 + random.nextInt(mostPeople);
    int right = 1 + random.nextInt(8);
    TiedMarket market = OddsRuns.market(random, left, right, left / right + 1);
    OddsRuns.compare(market, random.nextBoolean(), options, 1 + random.nextInt(12), () -> {});
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 1 << 15})
  void inTheirJavaForm(int steps) {
    JavaKernels device = new JavaKernels(steps);
    Trials.repeat(60, random -> compareAtRandom(device.in(OddsRuns.GPU), 60, random));
    assertThat(device.held).hasValue(0);
  }

  @Test
  void inOpenCl() {
    Setup.requireOpenCl();
    Trials.repeat(
        30, random -> compareAtRandom(OddsRuns.GPU, random.nextBoolean() ? 9 : 900, random));
  }

  /** Mesa's llvmpipe leaves the loops of so long a launch early, and reports nothing. */
  @Test
  void aLaunchThatTheDriverCutsShortIsRefused() {
    Setup.requireOpenCl();
    TiedMarket market = OddsRuns.city(new Random(1), 300, 6);
    Runnable draws = () -> OddsRuns.compare(market, false, OddsRuns.GPU, 1001, () -> {});
    System.setProperty("stablematching.launchSteps", "1000000");
    try {
      if (Device.all().get(0).name().startsWith("llvmpipe")) {
        assertThatThrownBy(draws::run).hasMessageContaining("missing or damaged");
      } else {
        draws.run();
      }
    } finally {
      System.clearProperty("stablematching.launchSteps");
    }
    draws.run();
  }

  @Test
  void whereNothingIsLeftToDraw() {
    Setup.requireOpenCl();
    ContractMarket nobody = ContractMarket.of(Preferences.of(new int[1][0], new int[1][0]));
    Odds odds = Lotteries.of(nobody).withOptions(OddsRuns.GPU).draw(5);
    assertThat(odds.prospects(0)).containsExactly(new Odds.Prospect(Matching.UNMATCHED, 0, 1));
    assertThat(odds.marginOfError()).isZero();
  }

  @Test
  void aLaunchMakesManyDrawsAndOnlyTheLastBringsCounts() {
    List<Integer> mails = new ArrayList<>();
    JavaKernels device =
        new JavaKernels() {
          @Override
          public void launch(BaseKernel kernel, int threads, int passes) {
            mails.add(kernel.mail.length);
            super.launch(kernel, threads, passes);
          }
        };
    OddsRuns.compare(
        OddsRuns.city(new Random(1), 50, 4), false, device.in(OddsRuns.GPU), 501, () -> {});
    assertThat(mails).hasSizeBetween(3, 10);
    assertThat(mails.subList(0, mails.size() - 1)).containsOnly(7);
  }

  @Test
  void refusesATieThatIsTooLongForALaunch() {
    Instance lists = Instance.opposed(new Random(1), 20, 9, 1, null);
    Lotteries lotteries = OddsRuns.lotteries(TiedMarket.tie(lists, 1, 1, new Random(1)), false);
    assertThatThrownBy(() -> lotteries.withOptions(new JavaKernels(8).in(OddsRuns.GPU)).draw(1))
        .isInstanceOf(DeviceException.class)
        .hasMessageContaining("more than 8 places");
  }

  @Test
  void autoUsesTheDeviceFromTheStoredThresholds(@TempDir Path folder) throws IOException {
    JavaKernels device = new JavaKernels();
    Lotteries lotteries =
        OddsRuns.lotteries(OddsRuns.city(new Random(1), 20, 3), false)
            .withOptions(device.in(Options.defaults()));
    Thresholds others = new Thresholds(0, 0, 0, 0);
    String before = System.setProperty("stablematching.thresholds", folder + "/stored");
    try {
      assertThat(lotteries.draw(10).device()).isEmpty();
      others.store(new Device(device), new DrawThresholds(10, 20));
      assertThat(lotteries.draw(9).device()).isEmpty();
      assertThat(lotteries.draw(10).device()).isPresent();
      JavaKernels dead =
          new JavaKernels() {
            @Override
            public void launch(BaseKernel kernel, int threads, int passes) {}
          };
      Odds rescued = lotteries.withOptions(dead.in(Options.defaults())).draw(10);
      assertThat(rescued.device()).isEmpty();
      assertThat(rescued.prospects(0)).isEqualTo(lotteries.draw(10).prospects(0));
      assertThat(dead.held).hasValue(0);
      others.store(new Device(device), new DrawThresholds(10, 121));
      assertThat(lotteries.draw(10).device()).isEmpty();
      others.store(new Device(device));
      assertThat(lotteries.draw(10).device()).isEmpty();
    } finally {
      System.setProperty("stablematching.thresholds", before == null ? "" : before);
    }
  }
}
