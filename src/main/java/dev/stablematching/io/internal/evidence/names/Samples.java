package dev.stablematching.io.internal.evidence.names;

import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The shapes that values have, in any language. Each is judged on a sample. */
public final class Samples {
  private Samples() {}

  /** Returns a column's first cells that are not blank. */
  public static List<String> cells(List<Row> rows, int column) {
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < rows.size() && cells.size() < Sheet.SAMPLE; row++) {
      String cell = rows.get(row).cell(column);
      if (!Words.isBlank(cell)) {
        cells.add(cell);
      }
    }
    return cells;
  }

  public static <T> double share(Collection<T> items, Predicate<T> test) {
    return (double) items.stream().filter(test).count() / Math.max(1, items.size());
  }

  public static boolean mostly(List<String> cells, Predicate<String> test) {
    return share(cells, test) > 0.5;
  }

  /** A few repeats are people who answered twice. */
  public static boolean repeats(List<String> cells) {
    return 3 * new HashSet<>(cells).size() <= 2 * cells.size() - 1;
  }

  /** Whether the cells go up in steps of one, as the numbers of rows or rooms do. */
  public static boolean countsUp(List<String> cells) {
    return cells.size() > 1
        && cells.stream().allMatch(MarketDraft::isWholeNumber)
        && IntStream.range(1, cells.size())
            .allMatch(
                at -> Numbers.estimate(cells.get(at)) == Numbers.estimate(cells.get(at - 1)) + 1);
  }

  /** Returns the numbers in some columns, row by row. */
  public static List<double[]> byRow(List<Row> rows, Collection<Integer> columns) {
    return Sheet.sample(rows).stream().map(row -> numbers(row.cells(columns))).toList();
  }

  public static List<double[]> byColumn(List<Row> rows, Collection<Integer> columns) {
    return columns.stream().limit(Sheet.SAMPLE).map(at -> numbers(Sheet.column(rows, at))).toList();
  }

  /** Returns a column's numbers for each key. An empty key repeats the one above. */
  public static List<double[]> byKey(List<Row> rows, Function<Row, String> key, int column) {
    return group(rows, key).values().stream()
        .limit(Sheet.SAMPLE)
        .map(group -> numbers(Sheet.column(group, column)))
        .toList();
  }

  public static Map<String, List<Row>> group(List<Row> rows, Function<Row, String> key) {
    Map<String, List<Row>> groups = new LinkedHashMap<>();
    String name = "";
    for (Row row : rows) {
      name = key.apply(row).isEmpty() ? name : key.apply(row);
      groups.computeIfAbsent(name, absent -> new ArrayList<>()).add(row);
    }
    return groups;
  }

  /** Returns the numbers above 0, in rising order. */
  private static double[] numbers(List<String> cells) {
    return cells.stream()
        .mapToDouble(Numbers::estimate)
        .filter(each -> each > 0)
        .sorted()
        .toArray();
  }

  /** Returns the part of the lists that are 1, 2, 3 and so on, each once, as ranks are. */
  public static double rankings(List<double[]> lists) {
    return share(
        lists.stream().filter(list -> list.length > 0).toList(),
        list -> IntStream.range(0, list.length).allMatch(at -> list[at] == at + 1));
  }

  public static double largest(List<double[]> lists) {
    return lists.stream().flatMapToDouble(Arrays::stream).max().orElse(0);
  }
}
