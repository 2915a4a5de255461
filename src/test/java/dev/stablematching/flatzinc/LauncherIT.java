package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.testing.Prerequisites;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The installer and the launcher, as processes. These need no MiniZinc. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherIT {
  private static Installation installation;

  /** Runs the install command out of the jar that comes first on the class path. */
  static final class Install {
    public static void main(String[] arguments) {
      System.exit(new CommandLine(new InstallCommand()).execute(arguments));
    }
  }

  @BeforeAll
  static void setUp(@TempDir Path home) throws IOException {
    installation = new Installation(home);
  }

  @Test
  void installsForTheUserTwiceAndOutlivesTheJar() throws IOException {
    Path jar = Files.copy(Prerequisites.allJar(), installation.home.resolve("my copy.jar"));
    Path folder = installation.home.resolve(".minizinc/solvers");
    assertThat(install(jar).succeeded().out()).contains(folder.toString());
    Path stale = Files.createFile(folder.resolve("stable-matching/library/fzn_old.mzn"));
    Files.delete(jar);
    install(folder.resolve("stable-matching/solver.jar")).succeeded();

    assertThat(stale).doesNotExist();
    assertThat(folder.resolve("stable-matching.msc"))
        .content()
        .containsPattern("\"version\": \"\\d+\\.\\d+")
        .doesNotContain(installation.home.toString());
    String launcher = folder.resolve("stable-matching/fzn-stable-matching").toString();
    assertThat(installation.run(Map.of(), List.of(launcher, "-a", paper())).solutions()).hasSize(2);
  }

  @Test
  void saysWhyItCannotInstall() {
    Outcome outcome = install(Prerequisites.allJar(), paper());
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("is a file, not a folder").hasLineCount(1);
  }

  @Test
  void aSignalLeavesTheBestSolutionPrinted() throws IOException, InterruptedException {
    Path model = installation.write(".fzn", Models.pigeons(20, "minimize last"));
    Path out = installation.write(".out", "");
    Process process =
        installation
            .process(Map.of(), List.of(installation.launcher(), "-v", "-s", model.toString()))
            .redirectOutput(out.toFile())
            .start();
    try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
      assertThat(err.lines().anyMatch(line -> line.endsWith("objective 16"))).isTrue();
      // SIGTERM takes the path of Ctrl-C, which a background build would have the child ignore.
      process.toHandle().destroy();
      Outcome outcome = new Outcome(process.waitFor(), Files.readString(out), "");
      assertThat(outcome.solutions()).singleElement().asString().endsWith("last = 16;");
      assertThat(outcome.status()).isEmpty();
      assertThat(outcome.statistic("objective")).isEqualTo("16");
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void stopsWhenNobodyReads() throws IOException, InterruptedException {
    Path model = installation.write(".fzn", Models.variables("x", 30, 0, 9) + "solve satisfy;");
    Process process =
        installation.process(Map.of(), List.of(installation.launcher(), "-a", "" + model)).start();
    try {
      process.getInputStream().close();
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void whatTheMachineLacksIsExitCodeThree() {
    Path large =
        installation.write(".fzn", Models.variables("x", 20_000, 0, 60_000) + "solve satisfy;");
    Outcome full =
        installation.run(
            Map.of("JAVA_OPTS", "-Xmx24m"), List.of(installation.launcher(), large.toString()));
    assertThat(full.err()).contains("JAVA_OPTS=-Xmx").hasLineCount(1);
    assertThat(full.code()).isEqualTo(3);

    Outcome noJava =
        installation.run(Map.of("JAVA_HOME", "nowhere"), List.of(installation.launcher(), paper()));
    assertThat(noJava.err()).contains("JAVA_HOME");
    assertThat(noJava.code()).isEqualTo(3);
  }

  private static String paper() {
    return installation.write(".fzn", Models.paper("")).toString();
  }

  private static Outcome install(Path jar, String... arguments) {
    String classes = jar + File.pathSeparator + Path.of("target/test-classes").toAbsolutePath();
    List<String> command =
        new ArrayList<>(List.of(Prerequisites.java(), "-cp", classes, Install.class.getName()));
    command.addAll(List.of(arguments));
    return installation.run(Map.of(), command);
  }
}
