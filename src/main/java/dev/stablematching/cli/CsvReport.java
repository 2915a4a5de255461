package dev.stablematching.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** A header, then a row for each pair, and for each left person who has none. */
final class CsvReport implements Report {
  private static final String HEADER = "name,partner,choice,partner_choice";

  private final Problem problem;
  private final Writer out;

  CsvReport(Problem problem, Writer out) {
    this.problem = problem;
    this.out = out;
  }

  /** Returns whether a file begins as this class writes them. */
  static boolean isResult(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEADER.length()), UTF_8).equals(HEADER);
    }
  }

  @Override
  public void best(Seating seating, Outcome outcome) throws IOException {
    out.write(String.join(",", Seating.columns(problem)) + "\n");
    rows(seating, "\n");
  }

  @Override
  public void listed(Seating seating, long number, boolean withBlocking) throws IOException {
    if (number == 1) {
      out.write(String.join(",", Seating.columns(problem)) + ",matching\n");
    }
    rows(seating, "," + number + "\n");
  }

  @Override
  public void endList(long count, boolean isComplete) {
    // The last row ends it.
  }

  private void rows(Seating seating, String ending) throws IOException {
    StringBuilder row = new StringBuilder();
    seating.forEachRow(
        cells -> {
          row.setLength(0);
          for (Object cell : cells) {
            if (cell instanceof Integer number) {
              row.append(number.intValue());
            } else if (cell instanceof String name && !name.isEmpty()) {
              row.append(cell(name));
            }
            row.append(',');
          }
          row.setLength(row.length() - 1);
          out.write(row.append(ending).toString());
        });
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
    String text = "=+-@".indexOf(name.charAt(start)) >= 0 ? "'" + name : name;
    boolean plain = text.indexOf(',') < 0 && text.indexOf(';') < 0 && text.indexOf('"') < 0;
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
