package dev.stablematching.benchmark;

import dev.stablematching.flatzinc.InstallCommand;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;

/** A temporary folder with the MiniZinc solver in it, where whole processes are timed. */
final class MiniZincBench implements AutoCloseable {
  final Path folder = Files.createTempDirectory("minizinc-benchmark");

  MiniZincBench() throws IOException {
    CommandLine install =
        new CommandLine(new InstallCommand()).setOut(new PrintWriter(Writer.nullWriter()));
    if (install.execute(folder.toString()) != 0) {
      throw new IOException("the solver could not be installed");
    }
  }

  /** Writes the paper's model over seeded uniform lists, and returns its name. */
  String writeModel(int size) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(folder.resolve("model.mzn"))) {
      out.write("include \"stable_matching.mzn\";\nint: n = " + size + ";\n");
      out.write("array [1..n] of var 0..n-1: men;\narray [1..n] of var 0..n-1: women;\n");
      List<Integer> ids = new ArrayList<>(IntStream.range(0, size).boxed().toList());
      for (String table : List.of("pm", "pw")) {
        out.write("array [int, int] of int: " + table + " = [|");
        for (int person = 0; person < size; person++) {
          Collections.shuffle(ids, random);
          out.write(ids.stream().map(String::valueOf).collect(Collectors.joining(",", "\n", "|")));
        }
        out.write("];\n");
      }
      out.write("constraint stable_matching(men, women, pm, pw);\n");
      out.write("solve :: int_search(men, input_order, indomain_min) satisfy;\n");
    }
    return "model.mzn";
  }

  /** Returns the seconds that a command takes. */
  double time(String javaOptions, String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder.environment().put("MZN_SOLVER_PATH", folder.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", javaOptions);
    long start = System.nanoTime();
    Process process = builder.start();
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroy();
      throw new IOException(List.of(command) + " takes more than five minutes");
    }
    if (process.exitValue() != 0) {
      throw new IOException(List.of(command) + ": " + Files.readString(folder.resolve("err")));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** Returns what the last command printed. */
  String output() throws IOException {
    return Files.readString(folder.resolve("out"));
  }

  static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
