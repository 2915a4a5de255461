package dev.stablematching.cli.internal.reports;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.stablematching.Matching;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.io.CarriedColumn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The columns of the input that follow a result's own. */
final class Carried {
  private static final List<String> TAKEN =
      List.of(
          "name",
          "partner",
          "choice",
          "partner_choice",
          "third",
          "third_choice",
          "seat",
          "matching",
          "chance");

  private Carried() {}

  /** A heading that a result has already, or may have, gets a number. */
  static List<String> headings(Problem problem) {
    List<String> all = new ArrayList<>(TAKEN);
    for (CarriedColumn column : problem.file().carried()) {
      String heading = column.heading();
      for (int number = 2; all.stream().anyMatch(heading::equalsIgnoreCase); number++) {
        heading = column.heading() + " " + number;
      }
      all.add(heading);
    }
    return all.subList(TAKEN.size(), all.size());
  }

  /** Takes a pair, or somebody and {@link Matching#UNMATCHED}. */
  static List<String> cells(Problem problem, int left, int right) {
    List<String> cells = new ArrayList<>();
    for (CarriedColumn column : problem.file().carried()) {
      int id = column.side() == Side.LEFT ? left : right;
      cells.add(id == Matching.UNMATCHED ? "" : column.cells().get(id));
    }
    return cells;
  }

  static List<Object> after(List<?> own, List<String> carried) {
    return Stream.<Object>concat(own.stream(), carried.stream()).toList();
  }

  /** Returns the width of each column in a table. */
  static int[] widths(Problem problem) {
    List<String> headings = headings(problem);
    int[] widths = new int[headings.size()];
    for (int index = 0; index < widths.length; index++) {
      widths[index] =
          TableReport.width(problem.file().carried().get(index).cells(), headings.get(index));
    }
    return widths;
  }

  static void write(Problem problem, JsonGenerator json) throws IOException {
    List<String> headings = headings(problem);
    if (headings.isEmpty()) {
      return;
    }
    json.writeObjectFieldStart("carried");
    for (int index = 0; index < headings.size(); index++) {
      CarriedColumn column = problem.file().carried().get(index);
      json.writeObjectFieldStart(headings.get(index));
      int end = column.side() == Side.LEFT ? problem.rows() : problem.size(Side.RIGHT);
      for (int id = 0; id < end; id++) {
        json.writeStringField(problem.name(column.side(), id), column.cells().get(id));
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }
}
