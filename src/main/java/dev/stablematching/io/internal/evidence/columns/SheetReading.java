package dev.stablematching.io.internal.evidence.columns;

import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Role;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How one sheet is to be read: its shape, which rows are people, and each column's role. */
public final class SheetReading {
  public enum Shape {
    /** A row for each person, with names in the columns of choices, if there are any. */
    LISTS,
    /** A row for each person, and a column of numbers for each of the other side. */
    GRID,
    /** A row for each choice. */
    PAIRS
  }

  /**
   * The numbers of a grid, or the likeliest of those of pairs, which may be ranks or scores.
   *
   * @param question the words over them; empty if there are only names
   * @param mayBeNames whether they might instead be the names of those chosen
   */
  public record Scale(List<Integer> columns, String question, boolean mayBeNames) {}

  public final SheetView view;
  public final Sheet sheet;
  public Shape shape = Shape.LISTS;

  /** It has no cells if the sheet has no header. */
  public final Row header;

  public final List<Row> people;

  /** Titles, further headers and footers. */
  public final List<Row> skipped;

  /** Columns of choices stand best first. A column with no role is ignored. */
  public final Map<Integer, Role> roles = new LinkedHashMap<>();

  /** Of a grid, the person whom each column is about. */
  public final Map<Integer, String> options = new TreeMap<>();

  /** Of a grid, the rows with the capacities or minimums of the people across the top. */
  public final Map<Row, Role> quotaRows = new LinkedHashMap<>();

  /** Whether the columns of choices have no headings that say so, and might be something else. */
  public boolean unheadedChoices;

  /** Whether the choices' headings resemble each other, and say no more than that. */
  public boolean alikeChoices;

  public @Nullable Scale scale;

  /** Of pairs, all the columns of numbers that had no role. */
  public List<Integer> numbers = List.of();

  private @Nullable Map<String, List<Row>> groups;

  /** Kept until this reading has won, since a doubt about a wrong view is of no interest. */
  private @Nullable IllegalArgumentException doubt;

  public SheetReading(
      SheetView view, Row header, List<Row> people, List<Row> skipped, SheetFlags flags) {
    this.view = view;
    this.header = header;
    this.people = people;
    this.skipped = skipped;
    sheet = view.sheet;
    roles.putAll(flags.roles(sheet));
    view.columns.forEach(column -> roles.put(column, Role.NAME));
  }

  public void doubt(String template, Object... arguments) {
    doubt = doubt != null ? doubt : origin().fault(template, arguments);
  }

  public IllegalArgumentException fault(String template, Object... arguments) {
    return origin().fault(template, arguments);
  }

  public String say(String template, Object... arguments) {
    return origin().say(template, arguments);
  }

  /** Returns the flag that gives a column a role. */
  public String flag(int column, Role role) {
    return flag(List.of(column), role);
  }

  public String flag(List<Integer> columns, Role role) {
    return SheetFlags.flags(sheet, columns, role);
  }

  /** Returns advice to end a message with, if names that repeat may be a sign of another layout. */
  public String otherLayout() {
    List<String> names = names();
    boolean inRuns =
        IntStream.range(1, names.size()).anyMatch(at -> names.get(at).equals(names.get(at - 1)));
    return sheet.isTurned()
        ? "; but if each row is a person's, pass " + SheetFlags.flag(sheet, Layout.ROWS)
        : inRuns && (shape == Shape.GRID || unheadedChoices)
            ? "; but if each row is one choice, pass " + SheetFlags.flag(sheet, Layout.PAIRS)
            : "";
  }

  public boolean isInDoubt() {
    return doubt != null
        || (shape == Shape.PAIRS
            && orders().isEmpty()
            && scale != null
            && scale.columns.size() > 1);
  }

  public void raiseDoubt() {
    if (doubt != null) {
      throw doubt;
    }
  }

  public boolean hasHeader() {
    return !header.cells().isEmpty();
  }

  /** Returns where the header is, or else the first person. */
  public Origin origin() {
    return hasHeader() ? header.origin() : people.isEmpty() ? sheet.origin : people.get(0).origin();
  }

  public List<Integer> columns(Role role) {
    return columns(each -> each == role);
  }

  public boolean has(Role role) {
    return roles.containsValue(role);
  }

  private List<Integer> columns(Predicate<Role> test) {
    return roles.entrySet().stream()
        .filter(each -> test.test(each.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  public Role role(int column) {
    return roles.getOrDefault(column, Role.IGNORE);
  }

  /** Returns the columns of ranks or scores, the weightiest first. */
  public List<Integer> orders() {
    return columns(Role::isOrder);
  }

  /** Returns the columns by which a side with no choices orders these people, likewise. */
  public List<Integer> priorities() {
    return columns(role -> role.isPartnerOrder() || (role.isOrder() && shape != Shape.PAIRS))
        .stream()
        .filter(column -> !options.containsKey(column))
        .toList();
  }

  /** Returns the columns that have no role yet. */
  public List<Integer> free() {
    return IntStream.range(0, sheet.width)
        .filter(column -> !roles.containsKey(column) && !options.containsKey(column))
        .boxed()
        .toList();
  }

  public String heading(int column) {
    return header.cell(column);
  }

  /** Returns those of some columns whose headings pass a test. */
  public List<Integer> headed(List<Integer> columns, Predicate<String> test) {
    return columns.stream().filter(column -> test.test(heading(column))).toList();
  }

  /** Returns a sample of a column's cells that are not blank. */
  public List<String> cells(int column) {
    return Samples.cells(people, column);
  }

  public boolean mostly(int column, Predicate<String> test) {
    return Samples.mostly(cells(column), test);
  }

  /** Returns a sample of the people's names. */
  public List<String> names() {
    return cells(view.column());
  }

  /**
   * Returns the columns with no role that look like lists: a word turns up at different positions.
   */
  public List<Integer> recurring() {
    Map<String, Set<List<Integer>>> positions = new HashMap<>();
    for (int column : free()) {
      for (String cell : cells(column)) {
        String[] items = cell.split("[,;>|]", -1);
        for (int index = 0; index < items.length; index++) {
          String item = Names.clean(items[index]).replaceAll("[\\[\\]{}'\"]", "");
          if (item.length() > 1 && !item.matches("(?i)[\\d.]{1,3}|yes|no|true|false")) {
            positions.computeIfAbsent(item, key -> new HashSet<>()).add(List.of(column, index));
          }
        }
      }
    }
    return positions.values().stream()
        .filter(found -> found.size() > 1)
        .flatMap(Set::stream)
        .map(at -> at.get(0))
        .distinct()
        .sorted()
        .toList();
  }

  /** Whether a column of pairs differs between some person's rows. */
  public boolean varies(int column) {
    return groups().values().stream()
        .anyMatch(rows -> Samples.cells(rows, column).stream().distinct().count() > 1);
  }

  /** Whether a column of pairs counts 1, 2, 3 for each of the people in another. */
  public boolean counts(int column, Function<Row, String> person) {
    return Samples.rankings(Samples.byKey(people, person, column)) > 0.8;
  }

  /** Returns the rows of each person, in a sheet of pairs. */
  public Map<String, List<Row>> groups() {
    groups = groups != null ? groups : Samples.group(people, view::name);
    return groups;
  }

  public int size() {
    return shape == Shape.PAIRS ? groups().size() : people.size();
  }

  public boolean hasChoices() {
    return shape == Shape.GRID
        || columns(Role.CHOICE).stream().anyMatch(column -> !cells(column).isEmpty());
  }

  public String describe(List<Integer> columns) {
    return columns.stream().map(this::describe).collect(Collectors.joining(", "));
  }

  public String describe(int column) {
    return sheet.describe(column, header.cell(column));
  }
}
