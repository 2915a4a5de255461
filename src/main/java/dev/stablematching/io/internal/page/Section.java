package dev.stablematching.io.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A titled table, which is a chart if its cells have bars. */
public record Section(
    String title, String note, List<String> headings, List<Line> lines, boolean isChart) {
  /** A browser lays out this many rows at once; the search finds the rest. */
  static final int MOST_LINES = 2000;

  /** A row, and its heading. */
  public record Line(String label, List<Cell> cells) {}

  /**
   * A figure as text.
   *
   * @param width of its bar, in percent of the room
   */
  public record Cell(String text, String width) {
    static Cell of(String text) {
      return new Cell(text, "");
    }

    static Cell bar(String text, double value, double most) {
      return new Cell(text, String.format(Locale.ROOT, "%.2f", most > 0 ? 100 * value / most : 0));
    }
  }

  static Section chart(String title, String note, List<String> headings, List<Line> lines) {
    return new Section(title, note, headings, lines, true);
  }

  /** Takes rows that begin with their labels. */
  static Section table(String title, String note, List<String> headings, List<List<String>> rows) {
    List<Line> lines = new ArrayList<>();
    for (List<String> row : rows.subList(0, Math.min(MOST_LINES, rows.size()))) {
      lines.add(new Line(row.get(0), row.stream().skip(1).map(Cell::of).toList()));
    }
    String cut =
        rows.size() > MOST_LINES
            ? " These are the first %s of %s; the search finds the others."
                .formatted(Numerals.of(MOST_LINES), Numerals.of(rows.size()))
            : "";
    return new Section(title, note + cut, headings, lines, false);
  }
}
