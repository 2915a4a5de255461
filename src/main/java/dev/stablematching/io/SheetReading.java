package dev.stablematching.io;

import dev.stablematching.internal.market.Place;
import dev.stablematching.io.Sheet.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How one sheet is to be read: its shape, which rows are people, and each column's role. */
final class SheetReading {
  enum Shape {
    /** A row for each person, with names in the columns of choices, if there are any. */
    LISTS,
    /** A row for each person, and a column of numbers for each of the other side. */
    GRID,
    /** A row for each choice. */
    PAIRS
  }

  final Frame frame;
  final Sheet sheet;
  Shape shape = Shape.LISTS;

  /** It has no cells if the sheet has no header. */
  final Row header;

  final List<Row> people;

  /** Titles, further headers and footers. */
  final List<Row> skipped;

  /** Columns of choices stand best first. A column with no role is ignored. */
  final Map<Integer, ColumnRole> roles = new LinkedHashMap<>();

  /** Of a grid, the person whom each column is about. */
  final Map<Integer, String> options = new TreeMap<>();

  /** Of a grid, the rows with the capacities or minimums of the people across the top. */
  final Map<Row, ColumnRole> quotaRows = new LinkedHashMap<>();

  /** Whether the columns of choices have no headings that say so, and might be something else. */
  boolean unheadedChoices;

  /** Whether the choices' headings resemble each other, and say no more than that. */
  boolean alikeChoices;

  /** What is to be made of the numbers of a grid or of pairs. */
  @Nullable Scale scale;

  /** Kept until this reading has won, since a doubt about a wrong frame is of no interest. */
  @Nullable IllegalArgumentException doubt;

  SheetReading(Frame frame, Row header, List<Row> people, List<Row> skipped, Hints hints) {
    this.frame = frame;
    this.header = header;
    this.people = people;
    this.skipped = skipped;
    sheet = frame.sheet;
    roles.putAll(hints.roles(sheet));
    frame.columns.forEach(column -> roles.put(column, ColumnRole.NAME));
  }

  void doubt(String template, Object... arguments) {
    doubt = doubt != null ? doubt : place().fault(template, arguments);
  }

  void raiseDoubt() {
    if (doubt != null) {
      throw doubt;
    }
  }

  boolean hasHeader() {
    return !header.cells().isEmpty();
  }

  /** Returns where the header is, or else the first person. */
  Place place() {
    return hasHeader() ? header.place() : people.isEmpty() ? sheet.place : people.get(0).place();
  }

  List<Integer> columns(ColumnRole role) {
    return roles.keySet().stream().filter(column -> roles.get(column) == role).toList();
  }

  boolean has(ColumnRole role) {
    return roles.containsValue(role);
  }

  /** Returns the columns of ranks or scores. */
  List<Integer> orders() {
    return columns(has(ColumnRole.RANK) ? ColumnRole.RANK : ColumnRole.SCORE);
  }

  /** Returns the columns that have no role yet. */
  List<Integer> free() {
    return IntStream.range(0, sheet.width)
        .filter(column -> !roles.containsKey(column) && !options.containsKey(column))
        .boxed()
        .toList();
  }

  String heading(int column) {
    return header.cell(column);
  }

  /** Returns those of some columns whose headings pass a test. */
  List<Integer> headed(List<Integer> columns, Predicate<String> test) {
    return columns.stream().filter(column -> test.test(heading(column))).toList();
  }

  /** Returns a sample of a column's cells that are not blank. */
  List<String> cells(int column) {
    return Columns.cells(people, column);
  }

  /** Returns the rows of each person, in a sheet of pairs. */
  Map<String, List<Row>> groups() {
    return Columns.group(people, frame::name);
  }

  int size() {
    return shape == Shape.PAIRS ? groups().size() : people.size();
  }

  boolean hasChoices() {
    return shape == Shape.GRID
        || columns(ColumnRole.CHOICE).stream().anyMatch(column -> !cells(column).isEmpty());
  }

  String describe(List<Integer> columns) {
    return columns.stream().map(this::describe).collect(Collectors.joining(", "));
  }

  String describe(int column) {
    return sheet.describe(column, header.cell(column));
  }
}
