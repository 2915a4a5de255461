package dev.stablematching.cli.internal.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stablematching.cli.internal.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A header, then a row for each pair, and for each left person who has none. */
public final class CsvReport implements Report {
  private static final String HEADER = "name,partner,choice,";

  /** The characters that are gathered for each write. */
  private static final int BLOCK = 1 << 13;

  private final Problem problem;
  private final Writer out;

  CsvReport(Problem problem, Writer out) {
    this.problem = problem;
    this.out = out;
  }

  /** Returns whether a file begins as this class writes them. */
  public static boolean isResult(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEADER.length()), UTF_8).equals(HEADER);
    }
  }

  @Override
  public void best(Seating seating, Outcome outcome) throws IOException {
    out.write(header(Seating.columns(problem)) + "\n");
    rows(seating, "\n");
  }

  @Override
  public void listed(Seating seating, long number) throws IOException {
    if (number == 1) {
      out.write(header(Seating.columns(problem)) + ",matching\n");
    }
    rows(seating, "," + number + "\n");
  }

  @Override
  public void endList(long count, boolean isComplete) {
    // The last row ends it.
  }

  private void rows(Seating seating, String ending) throws IOException {
    StringBuilder text = new StringBuilder();
    seating.forEachRow(
        cells -> {
          append(cells, text);
          text.append(ending);
          if (text.length() >= BLOCK) {
            out.append(text);
            text.setLength(0);
          }
        });
    out.append(text);
  }

  static String header(List<Object> headings) {
    StringBuilder text = new StringBuilder();
    append(headings, text);
    return text.toString();
  }

  static void append(List<Object> cells, StringBuilder text) {
    for (int column = 0; column < cells.size(); column++) {
      if (column > 0) {
        text.append(',');
      }
      if (cells.get(column) instanceof Integer number) {
        text.append(number.intValue());
      } else if (cells.get(column) instanceof BigDecimal number) {
        text.append(number.toPlainString());
      } else if (cells.get(column) instanceof String name && !name.isEmpty()) {
        text.append(cell(name));
      }
    }
  }

  /**
   * An apostrophe keeps a name from being a formula, and one more keeps the two apart. Semicolons
   * are quoted too, since some spreadsheets split at them, and what follows could be a formula.
   */
  private static String cell(String name) {
    int start = 0;
    while (start < name.length() - 1 && name.charAt(start) == '\'') {
      start++;
    }
    String text =
        switch (name.charAt(start)) {
          case '=', '+', '-', '@' -> "'" + name;
          default -> name;
        };
    boolean plain = true;
    for (int index = 0; index < name.length(); index++) {
      char letter = name.charAt(index);
      plain &= letter != ',' && letter != ';' && letter != '"';
    }
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
