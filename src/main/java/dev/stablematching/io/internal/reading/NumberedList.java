package dev.stablematching.io.internal.reading;

import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Ranking;
import dev.stablematching.io.internal.vocabulary.Role;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One person's numbers for the other side, as an example of how such numbers are read. */
public record NumberedList(String owner, List<String> names, List<String> cells) {
  /** Returns the first list in a grid or in pairs whose order depends on the direction, or any. */
  public static NumberedList of(SheetReading reading, List<Integer> columns) {
    if (reading.shape == Shape.GRID) {
      List<String> names = List.copyOf(reading.options.values());
      return telling(
          reading.people.stream()
              .map(row -> new NumberedList(reading.view.name(row), names, row.cells(columns))));
    }
    int chosen = reading.columns(Role.CHOICE).get(0);
    return ofRows(reading.groups(), row -> row.cell(chosen), columns.get(0));
  }

  public static NumberedList ofRows(
      Map<String, List<Row>> groups, Function<Row, String> name, int column) {
    return telling(
        groups.entrySet().stream()
            .map(
                each ->
                    new NumberedList(
                        each.getKey(),
                        each.getValue().stream().map(name).toList(),
                        Sheet.column(each.getValue(), column))));
  }

  private static NumberedList telling(Stream<NumberedList> lists) {
    List<NumberedList> sample = lists.limit(Sheet.SAMPLE).toList();
    return sample.stream()
        .filter(list -> !list.opening(Role.RANK).equals(list.opening(Role.SCORE)))
        .findFirst()
        .orElse(sample.get(0));
  }

  private double[] key(Role role) {
    return cells.stream()
        .mapToDouble(Numbers::estimate)
        .map(
            number ->
                number <= 0 && role.isOrder()
                    ? Double.NaN
                    : role.isHighestFirst() ? -number : number)
        .toArray();
  }

  public String opening(Role role) {
    return new Ranking(names, List.of(key(role))).opening();
  }

  /** Returns, say, "Elm's best is read as Jon, 1.7". */
  public String best(Role role) {
    double[] key = key(role);
    int best =
        IntStream.range(0, key.length)
            .boxed()
            .min(Comparator.comparingDouble(at -> key[at]))
            .orElseThrow();
    return "%s's best is read as %s, %s".formatted(owner, names.get(best), cells.get(best));
  }
}
