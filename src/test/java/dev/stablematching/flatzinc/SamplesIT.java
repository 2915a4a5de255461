package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Device;
import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The models in samples/minizinc, from minizinc through the launcher and back. */
class SamplesIT {
  private static final Path SAMPLES = Path.of("samples/minizinc").toAbsolutePath();
  private static final Path PAPER = SAMPLES.resolve("paper.mzn");
  private static Installation installation;

  @BeforeAll
  static void install(@TempDir Path home) throws IOException {
    installation = Installation.withMiniZinc(home);
  }

  static List<Path> models() throws IOException {
    try (Stream<Path> files = Files.list(SAMPLES)) {
      return files.filter(file -> file.toString().endsWith(".mzn")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void agreesWithGecode(Path model) throws IOException {
    String text = Files.readString(model);
    Path included = installation.write(".mzn", "include \"stable_matching.mzn\";\n" + text);
    Outcome ours = installation.solve(model, "-a", "-s");
    Outcome gecode =
        installation.solveWithGecode(included, "-a", "--output-objective", "--output-mode", "dzn");
    assertThat(ours.status()).isEqualTo("==========").isEqualTo(gecode.status());
    if (text.contains("solve minimize")) {
      assertThat(Outcome.ofFile(installation.flatten(included), "-v").err())
          .containsPattern("([1-9]) of \\1 costs have bounds");
      List<String> solutions = gecode.solutions();
      assertThat(solutions.get(solutions.size() - 1))
          .contains("_objective = " + ours.statistic("objective") + ";");
    } else {
      assertThat(ours.solutions())
          .containsExactlyInAnyOrderElementsOf(
              installation.solveWithGecode(included, "-a").solutions());
    }
  }

  @Test
  void thePapersModelRunsOnTheKernels() {
    Prerequisites.require(!Device.all().isEmpty(), "an OpenCL device");
    Outcome outcome =
        installation.solve(
            PAPER, "-a", "-s", "-f", "-p", "2", "-r", "3", "-t", "100000", "--device", "0");
    assertThat(outcome.solutions())
        .containsExactly(
            "men = [0, 0, 1, 0, 1]; women = [0, 3, 4, 0, 4];",
            "men = [0, 0, 3, 1, 2]; women = [0, 1, 1, 0, 1];");
    assertThat(outcome.statistic("stableMatchingBackend")).isEqualTo("GPU");
    assertThat(Long.parseLong(outcome.statistic("kernelLaunches"))).isPositive();
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void withoutADeviceItWarnsAndRunsSerially(@TempDir Path noDrivers) {
    Prerequisites.require(System.getProperty("os.name").equals("Linux"), "Linux");
    Outcome outcome =
        installation.run(
            Map.of("OCL_ICD_VENDORS", noDrivers.toString()),
            List.of("minizinc", "--solver", "stable-matching", "-a", "-s", PAPER.toString()));
    assertThat(outcome.solutions()).hasSize(2);
    assertThat(outcome.statistic("stableMatchingBackend")).isEqualTo("SERIAL");
    assertThat(outcome.err()).contains("no OpenCL device", "serially").hasLineCount(1);
  }

  @Test
  void floatsAreRefusedWithoutAStackTrace() {
    Outcome outcome =
        installation.solve(installation.write(".mzn", "var 0.0..1.0: f; solve maximize f;"));
    assertThat(outcome.code()).isNotZero();
    assertThat(outcome.err()).contains("floats are not supported").doesNotContain("Exception");
  }
}
