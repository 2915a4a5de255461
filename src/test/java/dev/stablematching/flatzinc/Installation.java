package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The solver, installed in a temporary folder with a space in its name, and MiniZinc to run it. */
final class Installation {
  final Path home;
  final Path solvers;

  Installation(Path home) throws IOException {
    this.home = home;
    solvers = home.resolve("my solvers");
    Installer.install(Prerequisites.allJar(), solvers);
  }

  static Installation withMiniZinc(Path home) throws IOException {
    Prerequisites.requireProgram("minizinc");
    return new Installation(home);
  }

  String launcher() {
    return solvers.resolve("stable-matching/fzn-stable-matching").toString();
  }

  Path write(String suffix, String text) {
    try {
      return Files.writeString(Files.createTempFile(home, "file", suffix), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Runs minizinc with this solver, as a user does. */
  Outcome solve(Path model, String... flags) {
    return run(
        Map.of(), command(List.of("minizinc", "--solver", "stable-matching", "" + model), flags));
  }

  /** Runs Gecode on MiniZinc's own definitions of the globals, and on our decomposition. */
  Outcome solveWithGecode(Path model, String... flags) {
    String library = solvers.resolve("stable-matching/decomposition").toString();
    return run(
        Map.of(),
        command(
            List.of("minizinc", "--solver", "gecode", "-G", "std", "-I", library, "" + model),
            flags));
  }

  /** Flattens a model for this solver, and returns the FlatZinc. */
  Path flatten(Path model) {
    solve(model, "-c").succeeded();
    return Path.of(model.toString().replace(".mzn", ".fzn"));
  }

  /** Gives what {@link #solve} would, repeats included, without starting a JVM. */
  Outcome solveFlattened(Path flatZinc, String... flags) {
    Outcome raw = Outcome.ofFile(flatZinc, flags).succeeded();
    String outputModel = flatZinc.toString().replace(".fzn", ".ozn");
    ProcessBuilder format =
        process(Map.of(), List.of("minizinc", "--non-unique", "--ozn-file", outputModel));
    return run(format.redirectInput(write(".out", raw.out()).toFile()));
  }

  Outcome run(Map<String, String> environment, List<String> command) {
    return run(process(environment, command));
  }

  private Outcome run(ProcessBuilder builder) {
    Path out = write(".out", "");
    Path err = write(".err", "");
    try {
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      boolean ended = process.waitFor(2, TimeUnit.MINUTES);
      process.destroy();
      assertThat(ended).as("%s has ended", builder.command()).isTrue();
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException(failure);
    }
  }

  ProcessBuilder process(Map<String, String> environment, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().remove("POCL_SIGFPE_HANDLER");
    builder.environment().put("HOME", home.toString());
    builder.environment().put("MZN_SOLVER_PATH", solvers.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Dstablematching.thresholds=no-thresholds");
    builder.environment().putAll(environment);
    return builder;
  }

  private static List<String> command(List<String> start, String... flags) {
    List<String> command = new ArrayList<>(start);
    command.addAll(List.of(flags));
    return command;
  }
}
