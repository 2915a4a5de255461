package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.cli.internal.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A run of the command line inside this JVM. */
record Run(int code, String out, String err) {
  static final String PAPER = "samples/data/paper.txt";
  static final String HOSPITALS = "samples/data/hospitals.json";
  static final String SCHOOLS = "samples/data/schools.yaml";

  /** Runs some words, and then arguments that may have spaces. */
  static Run of(String words, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(Arrays.stream(words.split(" ", -1)), Arrays.stream(more).map(String::valueOf))
            .toArray(String[]::new);
    int code = Main.run(new Terminal(out, new PrintWriter(err), () -> false), arguments);
    return new Run(code, out.toString(), err.toString());
  }

  String success() {
    assertThat(code).as(err).isZero();
    return out;
  }

  /** Returns the partner column of CSV output. */
  List<String> partners() {
    return success().lines().skip(1).map(row -> row.split(",", -1)[1]).toList();
  }

  void failsWith(int expected, String... phrases) {
    assertThat(err).startsWith("stable-matching: ").hasLineCount(1).contains(phrases);
    assertThat(code).isEqualTo(expected);
    assertThat(out).isEmpty();
  }
}
