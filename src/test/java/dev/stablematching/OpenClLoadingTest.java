package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import com.aparapi.internal.opencl.OpenCLPlatform;
import dev.stablematching.internal.backend.DrawLimits;
import dev.stablematching.internal.backend.Limits;
import dev.stablematching.internal.backend.ThresholdFile;
import dev.stablematching.testing.Prerequisites;
import dev.stablematching.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.chocosolver.solver.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What loading OpenCL, or finding none, does to a process. Each test starts its own. */
class OpenClLoadingTest {
  @TempDir Path folder;

  /** A user's program, on the backend named; a second argument makes it load OpenCL itself. */
  static final class Program {
    private Program() {}

    public static void main(String[] arguments) {
      if (arguments.length > 1) {
        System.out.println(new OpenCLPlatform().getOpenCLPlatforms().size());
      }
      try {
        for (int round = 0; round < 2; round++) {
          Model model = new Model();
          Options options = Options.defaults().withBackend(Backend.valueOf(arguments[0]));
          MatchingConstraint stable = Instance.PAPER.preferences().post(model, options);
          System.out.println(Solving.count(model) + " by " + stable.statistics().backend());
        }
        Logger.getLogger("user").info("still logging");
        System.out.println(7 / (arguments[0].length() - arguments[0].strip().length()));
      } catch (ArithmeticException | DeviceException failure) {
        System.out.println(failure);
      }
    }
  }

  private Subprocess run(List<String> flags, String... arguments) {
    List<String> all = new ArrayList<>(flags);
    all.add("-Dstablematching.thresholds=" + folder.resolve("thresholds"));
    all.add("-Djava.util.logging.SimpleFormatter.format=%5$s%n");
    return Subprocess.run(
        Subprocess.java(all, Program.class, arguments),
        environment -> {
          environment.remove("POCL_SIGFPE_HANDLER");
          if (Files.exists(folder.resolve("no drivers"))) {
            environment.put("OCL_ICD_VENDORS", folder.resolve("no drivers").toString());
          }
        });
  }

  private void requirePocl() {
    Prerequisites.require(
        Device.all().stream().anyMatch(device -> device.platform().startsWith("Portable")), "PoCL");
  }

  private void hideDrivers() throws IOException {
    Prerequisites.require(System.getProperty("os.name").equals("Linux"), "Linux");
    Files.createDirectory(folder.resolve("no drivers"));
  }

  @Test
  void leavesDivisionLoggingAndStderrAlone() {
    requirePocl();
    Subprocess run = run(List.of(), "GPU");
    assertThat(run.out()).contains("2 by GPU", "ArithmeticException");
    assertThat(run.err()).isEqualToIgnoringNewLines("still logging");
  }

  @Test
  void warnsOnceIfTheProgramHasAlreadyLetPoclBreakDivision() {
    requirePocl();
    Prerequisites.require(System.getProperty("os.arch").equals("amd64"), "an x86-64 processor");
    assertThat(run(List.of(), "GPU", "early").err()).containsOnlyOnce("POCL_SIGFPE_HANDLER=0");
  }

  @Test
  void withNoDeviceTheGpuBackendSaysWhatToInstall() throws IOException {
    hideDrivers();
    Subprocess run = run(List.of(), "GPU");
    assertThat(run.out()).contains("DeviceException", "pocl-opencl-icd").doesNotContain("by");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void whenAparapiCannotLoadTheGpuBackendSaysWhyAndBlamesNoDriver() {
    assertThat(run(List.of("-Djava.io.tmpdir=" + folder.resolve("absent")), "GPU").out())
        .contains("DeviceException", "temporary folder " + folder.resolve("absent"))
        .doesNotContain("Install");
    // Aparapi then tries a library for another system, as it does on a Mac with an ARM processor.
    assertThat(run(List.of("-Dos.name=Mac OS X", "-Dos.arch=aarch64"), "GPU").out())
        .contains("DeviceException", "no native library for Mac OS X on aarch64")
        .doesNotContain("Install");
  }

  @Test
  void autoLoadsNoOpenClWithoutUsableThresholds() throws IOException {
    for (boolean damaged : new boolean[] {false, true}) {
      if (damaged) {
        Files.write(folder.resolve("thresholds"), new byte[] {-1, 0, -3});
      }
      Subprocess run = run(List.of("-verbose:class"), "AUTO");
      assertThat(run.out()).contains("2 by SERIAL").doesNotContain("com.aparapi", "com.sun.jna");
      assertThat(run.err().lines().filter(line -> line.contains("calibrate")))
          .hasSize(damaged ? 1 : 0);
    }
  }

  @Test
  void autoFollowsStoredThresholdsWhileTheirDeviceIsThere() throws IOException {
    Setup.requireOpenCl();
    ThresholdFile.write(
        folder.resolve("thresholds"),
        0,
        new ThresholdFile.Entry(
            Device.all().get(0).name(), new Limits(0, 0, 0, 0), DrawLimits.NEVER));
    assertThat(run(List.of(), "AUTO").out()).contains("2 by AUTO");
    hideDrivers();
    Subprocess run = run(List.of(), "AUTO");
    assertThat(run.out()).contains("2 by SERIAL");
    assertThat(run.err()).containsOnlyOnce("goes on serially");
  }
}
