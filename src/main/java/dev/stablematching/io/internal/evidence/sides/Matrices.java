package dev.stablematching.io.internal.evidence.sides;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Ranking;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives bare matrices a header and a last column of names, so that they read as any other sheet.
 */
public final class Matrices {
  private Matrices() {}

  public static List<Sheet> named(List<Sheet> sheets, SheetFlags flags) {
    List<Sheet> bare = sheets.stream().filter(sheet -> flags.has(sheet, Layout.MATRIX)).toList();
    boolean fromZero =
        (flags.settings.formats.contains(Syntax.LISTS)
                || bare.stream().anyMatch(sheet -> flags.roles(sheet).containsValue(Role.CHOICE)))
            && bare.stream().anyMatch(Matrices::listsZero);
    return sheets.stream()
        .map(
            sheet ->
                bare.contains(sheet)
                    ? named(sheet, fromZero ? 0 : 1, flags.has(sheet, Layout.COLUMNS))
                    : sheet)
        .toList();
  }

  /** Refuses bare matrices, which may otherwise pass with each first number taken for a name. */
  public static void requireNames(
      SheetReading first, SheetReading second, SheetFlags flags, List<String> warnings) {
    Sheet one = first.sheet.original;
    Sheet other = second.sheet.original;
    if (!holdsOnlyNumbers(one)
        || !holdsOnlyNumbers(other)
        || Stream.of(first, second)
            .anyMatch(
                each -> flags.fixesView(each.sheet) || flags.has(each.sheet, Layout.MATRIX))) {
      return;
    }
    boolean byRows = areComplete(one, other);
    boolean byColumns = areComplete(one.turn(0, one.rows.size()), other.turn(0, other.rows.size()));
    // Names are too large for positions, or count up, or the lists behind them repeat nobody.
    int size =
        Stream.of(one, other)
            .mapToInt(each -> Math.max(each.width, each.rows.size()))
            .max()
            .orElse(0);
    boolean named =
        (!other.label.equals(Sheet.CHOSEN)
                && Stream.of(first, second)
                    .flatMap(each -> each.names().stream())
                    .anyMatch(name -> Numbers.estimate(name) > size))
            || Stream.of(first, second)
                .allMatch(
                    each ->
                        Samples.countsUp(each.names()) || !(byColumns || repeatsOnlyInRows(each)));
    List<String> cells = one.rows.get(0).cells();
    String columns =
        "--layout matrix --layout columns if each column is a person, the first with %s"
            .formatted(Ranking.opening(Sheet.column(one.rows, 0)));
    if (byRows || !named || Stream.of(first, second).anyMatch(each -> hasOddNames(each, flags))) {
      throw one.origin.fault(
          "cannot tell whether the rows begin with names; pass --layout rows if they do and %s lists %s; or --layout matrix if the first person's numbers are %s; or %s; or --layout columns if the first row has the names",
          quote(cells.get(0)),
          Ranking.opening(cells.subList(1, cells.size())),
          Ranking.opening(cells),
          columns);
    } else if (byColumns) {
      warnings.add(one.origin.say("each row is taken to begin with a name; pass %s", columns));
    }
  }

  private static boolean areComplete(Sheet one, Sheet other) {
    return isPermutations(one, other.rows.size()) && isPermutations(other, one.rows.size());
  }

  private static boolean repeatsOnlyInRows(SheetReading reading) {
    List<Row> rows = Sheet.sample(reading.sheet.original.rows);
    Predicate<List<String>> repeats =
        cells ->
            cells.stream()
                .filter(cell -> Numbers.estimate(cell) > 0)
                .anyMatch(cell -> cells.indexOf(cell) != cells.lastIndexOf(cell));
    return reading.shape == Shape.LISTS
        && rows.stream().anyMatch(row -> repeats.test(row.filled().stream().skip(1).toList()))
        && IntStream.range(0, Math.min(Sheet.SAMPLE, reading.sheet.original.width))
            .noneMatch(at -> repeats.test(Sheet.column(rows, at)));
  }

  private static boolean holdsOnlyNumbers(Sheet sheet) {
    return !sheet.rows.get(0).cell(0).isEmpty()
        && Sheet.sample(sheet.rows).stream()
            .allMatch(row -> row.filled().stream().allMatch(Numbers::isNumber));
  }

  private static boolean hasOddNames(SheetReading reading, SheetFlags flags) {
    List<String> names = reading.names();
    return !names.stream().allMatch(MarketDraft::isWholeNumber)
        || (reading.shape == SheetReading.Shape.LISTS
            && !flags.settings.keepsLast
            && new HashSet<>(names).size() < names.size());
  }

  private static boolean isPermutations(Sheet sheet, int size) {
    return sheet.width == size
        && size > 1
        && Sheet.sample(sheet.rows).stream()
            .map(
                row ->
                    row.cells().stream()
                        .filter(MarketDraft::isWholeNumber)
                        .mapToDouble(Numbers::estimate))
            .allMatch(
                numbers -> numbers.filter(number -> number <= size).distinct().count() == size);
  }

  /** A zero that is followed by another number is no padding. */
  private static boolean listsZero(Sheet sheet) {
    return sheet.rows.stream()
        .map(Row::cells)
        .anyMatch(
            cells ->
                cells.contains("0")
                    && cells.stream()
                        .dropWhile(cell -> !cell.equals("0"))
                        .anyMatch(cell -> !cell.equals("0")));
  }

  private static Sheet named(Sheet given, int first, boolean byColumns) {
    for (int index = 1; index < given.rows.size(); index++) {
      Origin origin = given.rows.get(index).origin();
      if (origin.line() > given.rows.get(index - 1).origin().line() + 1) {
        throw origin.fault("the empty line above may be a person or not; remove it, or write a 0");
      }
    }
    Sheet sheet = byColumns ? given.turn(0, given.rows.size()) : given;
    List<Row> rows = new ArrayList<>();
    rows.add(
        withName(sheet.origin, sheet.width, column -> String.valueOf(first + column), "number"));
    for (Row row : sheet.rows) {
      rows.add(
          withName(row.origin(), sheet.width, row::cell, String.valueOf(first + rows.size() - 1)));
    }
    return sheet.with(sheet.label, rows);
  }

  private static Row withName(Origin origin, int width, IntFunction<String> cell, String name) {
    return new Row(
        origin, Stream.concat(IntStream.range(0, width).mapToObj(cell), Stream.of(name)).toList());
  }
}
