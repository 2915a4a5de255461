package dev.stablematching.io.internal.source;

import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cleaned cells of a CSV file or a tab, without empty rows. It knows nothing of markets. */
public final class Sheet {
  /** Titles and headers are looked for in this many rows. */
  public static final int TOP = 10;

  /** Evidence is taken from this many rows and columns, so that it costs little at any size. */
  public static final int SAMPLE = 100;

  /** The label of the sheet that is made up for places which are only chosen. */
  public static final String CHOSEN = "places chosen";

  /** Equal only to itself, since two rows may have the same cells and, once turned, one place. */
  public static final class Row {
    private final Origin origin;
    private final List<String> cells;

    public Row(Origin origin, List<String> cells) {
      this.origin = origin;
      this.cells = cells;
    }

    public Origin origin() {
      return origin;
    }

    public List<String> cells() {
      return cells;
    }

    public List<String> cells(Collection<Integer> columns) {
      return columns.stream().map(this::cell).toList();
    }

    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the cells that hold something, among the first ones. */
    public List<String> filled() {
      return cells.stream().limit(SAMPLE).filter(cell -> !cell.isEmpty()).toList();
    }
  }

  /** The name of the file without its extension, of the tab, or of the side that it holds. */
  public final String label;

  public final Origin origin;

  /** A workbook counts as having commas. */
  public final char delimiter;

  public final List<Row> rows;
  public final int width;

  /** Each text of the file once, which is quicker to search than the cells. */
  public final List<String> texts;

  /** They go by the lines and columns of the file. */
  public final List<BrokenCell> broken;

  /** The sheet that this one was made from, or else itself. */
  public final Sheet original;

  /** If this sheet is another one turned on its side, the rows that are now its columns. */
  private final @Nullable List<Row> turned;

  /** The titles and footers that were left out of the turn. */
  public final List<Row> omitted = new ArrayList<>();

  /** The people who are on this sheet's side, but stand in a sheet of couples. */
  public final List<String> members = new ArrayList<>();

  private @Nullable Row firstWideRow;

  public Sheet(
      String label,
      Origin origin,
      char delimiter,
      List<Row> rows,
      List<String> texts,
      List<BrokenCell> broken) {
    this.broken = broken;
    this.label = label;
    this.origin = origin;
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
    origin = from.origin;
    delimiter = from.delimiter;
    texts = from.texts;
    broken = from.broken;
    original = from.original;
    width = widest(rows);
  }

  private static int widest(List<Row> rows) {
    return rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
  }

  public Sheet with(String newLabel, List<Row> newRows) {
    return new Sheet(this, newLabel, newRows, turned);
  }

  /** Returns a view in which the rows from {@code first} to before {@code end} are columns. */
  public Sheet turn(int first, int end) {
    List<Row> kept = rows.subList(first, end);
    List<Row> columns =
        IntStream.range(0, width)
            .filter(column -> kept.stream().anyMatch(row -> !row.cell(column).isEmpty()))
            .mapToObj(column -> new Row(kept.get(0).origin, column(kept, column)))
            .toList();
    Sheet view = new Sheet(this, label, columns, kept);
    view.omitted.addAll(rows.subList(0, first));
    view.omitted.addAll(rows.subList(end, rows.size()));
    return view;
  }

  public static List<String> column(List<Row> rows, int column) {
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

  public boolean opensWith(String... headings) {
    return Collections.indexOfSubList(rows.get(0).cells, List.of(headings)) == 0;
  }

  /** Whether the sheet is a matching as the command line writes it. */
  public boolean isResult() {
    return opensWith("name", "partner", "choice");
  }

  public boolean isTurned() {
    return turned != null;
  }

  public List<Row> top() {
    return rows.subList(0, Math.min(TOP, rows.size()));
  }

  public List<Row> below(Row row) {
    return rows.subList(rows.indexOf(row) + 1, rows.size());
  }

  public static List<Row> sample(List<Row> rows) {
    return rows.subList(0, Math.min(SAMPLE, rows.size()));
  }

  /** Returns the first row that is too long to be a title. */
  public Row firstWideRow() {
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

  public Origin at(Row row, int column) {
    return turned != null && column < turned.size() ? turned.get(column).origin : row.origin;
  }

  /** Returns the column that a line has become by the turn, or one past the last. */
  public int columnOfLine(int line) {
    List<Row> lines = Objects.requireNonNull(turned);
    return (int) lines.stream().takeWhile(row -> row.origin.line() != line).count();
  }

  /** Returns a column's letters, or the number of the line that it was before the turn. */
  public String key(int column) {
    if (turned != null) {
      return String.valueOf(column < turned.size() ? turned.get(column).origin.line() : column + 1);
    }
    return letters(column);
  }

  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Returns, say, {@code column C "room"}. */
  public String describe(int column, String heading) {
    return (turned == null ? "column " : "row ")
        + key(column)
        + (heading.isEmpty() ? "" : " " + Names.quote(heading));
  }

  public String describe(Row row) {
    return (turned == null ? "row " + row.origin.line() : "column")
        + " "
        + Names.quote(row.filled().isEmpty() ? "" : row.filled().get(0));
  }
}
