package dev.stablematching.cli.internal.reports;

import dev.stablematching.cli.internal.Problem;
import java.io.IOException;
import java.io.Writer;

/** Writes one best matching, or a list of matchings, in one of the output formats. */
public interface Report {
  enum Style {
    TABLE,
    CSV,
    JSON;

    public static final String HELP =
        "table (the default), csv or json; or as the name after -o says, which may also end in .xlsx.";

    public static final String HELP_WITH_PAGE =
        "table (the default), csv or json; or as the name after -o says, which may also end in .xlsx or .html.";

    public Report open(Problem problem, Writer out, boolean isFile) throws IOException {
      return switch (this) {
        case TABLE -> new TableReport(problem, out, isFile);
        case CSV -> new CsvReport(problem, out);
        case JSON -> new JsonReport(problem, out);
      };
    }
  }

  void best(Seating seating, Outcome outcome) throws IOException;

  /** Adds to the list, which is numbered from 1. */
  void listed(Seating seating, long number) throws IOException;

  void endList(long count, boolean isComplete) throws IOException;
}
