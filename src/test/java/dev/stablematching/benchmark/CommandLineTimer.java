package dev.stablematching.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Times whole processes, whose files are in a temporary folder. */
final class CommandLineTimer implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("stable-matching-benchmark");
  private final String javaOptions;

  CommandLineTimer(String javaOptions) throws IOException {
    this.javaOptions = javaOptions;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Returns the script's command line: words, and then paths that may have spaces. */
  static List<String> script(String words, Object... more) {
    List<String> command = new ArrayList<>(List.of(("./stable-matching " + words).split(" ", -1)));
    Arrays.stream(more).map(String::valueOf).forEach(command::add);
    return command;
  }

  double seconds(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.redirectOutput(file("output").toFile()).environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    if (builder.start().waitFor() != 0) {
      throw new IllegalStateException(command + " failed: " + lastOutput());
    }
    return (System.nanoTime() - start) / 1e9;
  }

  String lastOutput() throws IOException {
    return Files.readString(file("output"));
  }

  /** Runs the commands in turn, so that the machine's noise falls on all, and returns medians. */
  double[] medians(int rounds, List<List<String>> commands)
      throws IOException, InterruptedException {
    double[][] times = new double[commands.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int index = 0; index < times.length; index++) {
        times[index][round] = seconds(commands.get(index));
      }
    }
    return Arrays.stream(times)
        .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[rounds / 2])
        .toArray();
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
