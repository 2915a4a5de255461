package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a run of a solver ended, and what it printed. */
record Outcome(int code, String out, String err) {
  /** Runs the fzn command in this JVM. */
  static Outcome ofFile(Path file, String... flags) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    List<String> arguments = new ArrayList<>(List.of(flags));
    arguments.add(file.toString());
    int code =
        SolverMain.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(arguments.toArray(String[]::new));
    return new Outcome(code, out.toString(), err.toString());
  }

  static Outcome of(String flatZinc, String... flags) throws IOException {
    Path file = Files.createTempFile("model", ".fzn");
    try {
      return ofFile(Files.writeString(file, flatZinc), flags);
    } finally {
      Files.delete(file);
    }
  }

  Outcome succeeded() {
    assertThat(code).as("exit code, after %s%s", out, err).isZero();
    return this;
  }

  /** Returns the solutions in order, each on one line. */
  List<String> solutions() {
    String[] parts = succeeded().out.split("----------\\R", -1);
    return Arrays.stream(parts, 0, parts.length - 1)
        .map(part -> part.replaceAll("(?m)^%.*", "").strip().replaceAll("\\R", " "))
        .toList();
  }

  /** Returns the integers of each solution, without those of names and index sets. */
  List<List<Integer>> values() {
    return solutions().stream()
        .map(
            solution ->
                Pattern.compile("(?<![\\w.])-?\\d+(?![\\w.])")
                    .matcher(solution.replace("true", "1").replace("false", "0"))
                    .results()
                    .map(number -> Integer.valueOf(number.group()))
                    .toList())
        .toList();
  }

  /** Returns the status line, or nothing. */
  String status() {
    return succeeded().out.lines().filter(line -> line.startsWith("=====")).findAny().orElse("");
  }

  String statistic(String name) {
    Matcher line = Pattern.compile("(?m)^%%%mzn-stat: " + name + "=\"?(.*?)\"?$").matcher(out);
    assertThat(line.find()).as("%s in %s%s", name, out, err).isTrue();
    return line.group(1);
  }
}
