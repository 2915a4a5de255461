package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Device;
import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of a backend and a strength. */
class ConstraintAnnotationsTest {
  @ParameterizedTest
  @CsvSource({
    "'', SERIAL, DOMAIN",
    "::serial, SERIAL, DOMAIN",
    "::uniud ::mgs_lists, SERIAL, MGS_LISTS",
    "::gs_lists, SERIAL, GS_LISTS",
    "::gpu, GPU, GS_LISTS",
    "::gpu ::mgs_lists, GPU, MGS_LISTS",
    "::domain ::gpu, GPU, DOMAIN",
    "::gpu ::domain_propagation, GPU, DOMAIN"
  })
  void annotationsChooseWhatRuns(String annotations, String backend, String strength)
      throws IOException {
    boolean gpu = backend.equals("GPU");
    Prerequisites.require(!gpu || !Device.all().isEmpty(), "an OpenCL device");
    Outcome outcome = Outcome.of(Models.paper(annotations), "-a", "-s");
    assertThat(outcome.statistic("solutions")).isEqualTo("2");
    assertThat(outcome.statistic("stableMatchingBackend")).isEqualTo(backend);
    assertThat(outcome.statistic("stableMatchingConsistency")).isEqualTo(strength);
    assertThat(outcome.statistic("stableMatchingDevice"))
        .isEqualTo(gpu ? Device.all().get(0).name() : "none");
    assertThat(Long.parseLong(outcome.statistic("kernelLaunches")) > 0).isEqualTo(gpu);
    assertThat(outcome.out()).endsWith("%%%mzn-stat-end\n");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void gpuServesCapacities() throws IOException {
    Prerequisites.require(!Device.all().isEmpty(), "an OpenCL device");
    Outcome outcome =
        Outcome.of(
            Models.market(new int[][] {{0}, {0}}, new int[][] {{1, 0}})
                + "constraint fzn_hospitals_residents(men, women, pm, pw, [2]) ::gpu;"
                + "solve satisfy;",
            "-s");
    assertThat(outcome.values()).containsExactly(List.of(0, 0, 1));
    assertThat(outcome.statistic("stableMatchingBackend")).isEqualTo("GPU");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void aDeviceThatIsNotThereIsAnError() throws IOException {
    Prerequisites.require(!Device.all().isEmpty(), "an OpenCL device");
    Outcome outcome = Outcome.of(Models.paper("::gpu"), "--device", "abacus");
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.err()).contains("abacus", Device.all().get(0).name());
  }
}
