package dev.stablematching.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stablematching.Matching;
import dev.stablematching.Side;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** A header, then a row for each person of the left side. */
final class CsvReport implements Report {
  private static final String HEADER = "name,partner,choice,partner_choice";

  private final Problem problem;
  private final Writer out;
  private final String[] partnerCells;

  CsvReport(Problem problem, Writer out) {
    this.problem = problem;
    this.out = out;
    partnerCells =
        problem.market.names(Side.RIGHT).stream().map(CsvReport::cell).toArray(String[]::new);
  }

  /** Returns whether a file begins as this class writes them. */
  static boolean isResult(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEADER.length()), UTF_8).equals(HEADER);
    }
  }

  @Override
  public void best(Matching matching, Outcome outcome) throws IOException {
    out.write(HEADER + "\n");
    rows(matching, "\n");
  }

  @Override
  public void listed(Matching matching, long number) throws IOException {
    if (number == 1) {
      out.write(HEADER + ",matching\n");
    }
    rows(matching, "," + number + "\n");
  }

  @Override
  public void endList(long count) {
    // The last row ends it.
  }

  private void rows(Matching matching, String ending) throws IOException {
    StringBuilder row = new StringBuilder();
    for (int left = 0; left < problem.size(Side.LEFT); left++) {
      int right = matching.partnerOf(left);
      row.setLength(0);
      row.append(cell(problem.name(Side.LEFT, left))).append(',');
      if (right == Matching.UNMATCHED) {
        row.append(",,");
      } else {
        row.append(partnerCells[right]).append(',').append(problem.choice(matching, left));
        row.append(',').append(problem.partnersChoice(matching, left));
      }
      out.append(row.append(ending));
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
    String text = "=+-@".indexOf(name.charAt(start)) >= 0 ? "'" + name : name;
    boolean plain = text.indexOf(',') < 0 && text.indexOf(';') < 0 && text.indexOf('"') < 0;
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
