package dev.stablematching.io;

import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Place;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cleaned cells of a CSV file or a tab, without empty rows. It knows nothing of markets. */
final class Sheet {
  /** Titles and headers are looked for in this many rows. */
  static final int TOP = 10;

  /** Evidence is taken from this many rows and columns, so that it costs little at any size. */
  static final int SAMPLE = 100;

  /** Equal only to itself, since two rows may have the same cells and, once turned, one place. */
  static final class Row {
    private final Place place;
    private final List<String> cells;

    Row(Place place, List<String> cells) {
      this.place = place;
      this.cells = cells;
    }

    Place place() {
      return place;
    }

    List<String> cells() {
      return cells;
    }

    List<String> cells(Collection<Integer> columns) {
      return columns.stream().map(this::cell).toList();
    }

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the cells that hold something, among the first ones. */
    List<String> filled() {
      return cells.stream().limit(SAMPLE).filter(cell -> !cell.isEmpty()).toList();
    }
  }

  /** The name of the file without its extension, of the tab, or of the side that it holds. */
  final String label;

  final Place place;

  /** A workbook counts as having commas. */
  final char delimiter;

  final List<Row> rows;
  final int width;

  /** Each text of the file once, which is quicker to search than the cells. */
  final List<String> texts;

  /** The sheet that this one was made from, or else itself. */
  final Sheet original;

  /** If this sheet is another one turned on its side, the rows that are now its columns. */
  private final @Nullable List<Row> turned;

  /** The titles and footers that were left out of the turn. */
  final List<Row> omitted = new ArrayList<>();

  /** The people who are on this sheet's side, but stand in a sheet of couples. */
  final List<String> members = new ArrayList<>();

  private @Nullable Row firstWideRow;

  Sheet(String label, Place place, char delimiter, List<Row> rows, List<String> texts) {
    this.label = label;
    this.place = place;
    this.delimiter = delimiter;
    this.rows = rows;
    this.texts = texts;
    original = this;
    turned = null;
    width = widest(rows);
  }

  private Sheet(Sheet from, String label, List<Row> rows, @Nullable List<Row> turned) {
    this.label = label;
    this.rows = rows;
    this.turned = turned;
    place = from.place;
    delimiter = from.delimiter;
    texts = from.texts;
    original = from.original;
    width = widest(rows);
  }

  private static int widest(List<Row> rows) {
    return rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
  }

  Sheet with(String newLabel, List<Row> newRows) {
    return new Sheet(this, newLabel, newRows, turned);
  }

  /** Returns a view in which the rows from {@code first} to before {@code end} are columns. */
  Sheet turn(int first, int end) {
    List<Row> kept = rows.subList(first, end);
    List<Row> columns =
        IntStream.range(0, width)
            .filter(column -> kept.stream().anyMatch(row -> !row.cell(column).isEmpty()))
            .mapToObj(column -> new Row(kept.get(0).place, column(kept, column)))
            .toList();
    Sheet view = new Sheet(this, label, columns, kept);
    view.omitted.addAll(rows.subList(0, first));
    view.omitted.addAll(rows.subList(end, rows.size()));
    return view;
  }

  static List<String> column(List<Row> rows, int column) {
    return new AbstractList<>() {
      @Override
      public String get(int row) {
        return rows.get(row).cell(column);
      }

      @Override
      public int size() {
        return rows.size();
      }
    };
  }

  boolean isTurned() {
    return turned != null;
  }

  List<Row> top() {
    return rows.subList(0, Math.min(TOP, rows.size()));
  }

  List<Row> below(Row row) {
    return rows.subList(rows.indexOf(row) + 1, rows.size());
  }

  static List<Row> sample(List<Row> rows) {
    return rows.subList(0, Math.min(SAMPLE, rows.size()));
  }

  /** Returns the first row that is too long to be a title. */
  Row firstWideRow() {
    if (firstWideRow == null) {
      int widest = sample(rows).stream().mapToInt(row -> row.filled().size()).max().orElse(0);
      // A header may be narrower than the lists below it, or lack its first cell.
      firstWideRow =
          top().stream()
              .filter(row -> row.filled().size() > 1 || widest == 1 || row.cell(0).isEmpty())
              .filter(
                  row ->
                      3 * (row.filled().size() + (row.cell(0).isEmpty() ? 1 : 0)) > 2 * widest
                          || row.filled().stream().anyMatch(Words::headsChoice))
              .findFirst()
              .orElse(rows.get(0));
    }
    return firstWideRow;
  }

  Place at(Row row, int column) {
    return turned != null && column < turned.size() ? turned.get(column).place : row.place;
  }

  /** Returns a column's letters, or the number of the line that it was before the turn. */
  String key(int column) {
    if (turned != null) {
      return String.valueOf(column < turned.size() ? turned.get(column).place.line() : column + 1);
    }
    return (column < 26 ? "" : key(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Returns, say, {@code column C "room"}. */
  String describe(int column, String heading) {
    return (turned == null ? "column " : "row ")
        + key(column)
        + (heading.isEmpty() ? "" : " " + Names.quote(heading));
  }

  String describe(Row row) {
    return (turned == null ? "row " + row.place.line() : "column")
        + " "
        + Names.quote(row.filled().isEmpty() ? "" : row.filled().get(0));
  }
}
