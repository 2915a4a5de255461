package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.cli.Main;
import dev.stablematching.testing.Prerequisites;
import dev.stablematching.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library and the commands on a driver that fails. */
class DriverFaultsTest {
  private static final List<String> IMPATIENT = List.of("-Dstablematching.driverSeconds=2");
  private static final String PAPER = "samples/data/paper.txt";

  @TempDir static Path folder;
  private static String mock;

  @BeforeAll
  static void compileTheMock() {
    Prerequisites.require(System.getProperty("os.name").equals("Linux"), "Linux");
    Prerequisites.requireProgram("gcc");
    Setup.requireOpenCl();
    mock = folder.resolve("mock_driver.so").toString();
    Subprocess run =
        Subprocess.run(
            List.of("gcc", "-shared", "-fPIC", "src/test/c/mock_driver.c", "-o", mock, "-ldl"));
    assertThat(run.status()).as(run.err()).isZero();
  }

  private static Subprocess run(String plan, List<String> command) {
    return Subprocess.run(
        command,
        environment -> {
          environment.put("LD_PRELOAD", mock);
          environment.put("MOCK_PLAN", plan);
        });
  }

  @Test
  void noFaultGivesAWrongAnswerOrStopsTheCollector() {
    Subprocess run = run("", Subprocess.java(List.of("-XX:+UseSerialGC"), FaultRuns.class, mock));
    assertThat(run.out()).as(run.err()).isEqualToIgnoringNewLines("survived");
    assertThat(run.err().lines().filter(line -> line.contains("goes on serially")))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("could not compile or run"),
            warning -> assertThat(warning).contains("missing or damaged"));
  }

  @ParameterizedTest
  @CsvSource({
    "clEnqueueReadBuffer error 3 3, OpenCL failed on",
    "clGetDeviceIDs error 1 99, no OpenCL device"
  })
  void commandExitsWithTheCause(String plan, String cause) {
    Subprocess run =
        run(plan, Subprocess.java(List.of(), Main.class, "all", "--count", "--backend=gpu", PAPER));
    assertRefused(run, cause);
  }

  @ParameterizedTest
  @CsvSource({"clWaitForEvents hang 1 1", "clGetPlatformIDs hang 1 1"})
  void commandOutlivesADriverThatHangs(String plan) {
    Subprocess run =
        run(plan, Subprocess.java(IMPATIENT, Main.class, "all", "--count", "--backend=gpu", PAPER));
    assertRefused(run, " 2 s");
  }

  /** A read that is lost must not pass for a propagation that changed nothing. */
  @Test
  void flatZincPrintsNoFalseSolution() throws IOException {
    Path model = folder.resolve("two.fzn");
    Files.writeString(
        model,
        """
        var 0..1: a :: output_var; var 0..1: b; var 0..1: c; var 0..1: d;
        constraint fzn_stable_matching([a, b], [c, d], [0, 1, 1, 0], [1, 0, 0, 1]) :: gpu;
        solve satisfy;
        """);
    Subprocess run =
        run(
            "clEnqueueReadBuffer skip 2 99",
            Subprocess.java(List.of(), Main.class, "fzn", "-a", model.toString()));
    assertRefused(run, "missing or damaged");
  }

  private static void assertRefused(Subprocess run, String cause) {
    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.err()).contains(cause, "serial backend").doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }
}
