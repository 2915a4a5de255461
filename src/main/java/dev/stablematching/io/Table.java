package dev.stablematching.io;

import dev.stablematching.io.Sheet.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Parts a sheet of lists, pairs or capacities into its header, its people and the other rows. */
final class Table {
  private Table() {}

  /** Parts a sheet after so many rows. A footer that is {@code known} by name is a person. */
  static SheetReading read(Frame own, int above, Predicate<Row> known, Hints hints) {
    List<Row> rows = own.sheet.rows;
    List<Row> skipped = new ArrayList<>(rows.subList(0, Math.min(above, rows.size())));
    List<Row> people = new ArrayList<>(rows.subList(skipped.size(), rows.size()));
    Row header = header(own, skipped);
    for (Row row : Footer.of(people)) {
      if (!known.test(row)) {
        skipped.add(people.remove(people.lastIndexOf(row)));
      }
    }
    return new SheetReading(own, header, people, skipped, hints);
  }

  /**
   * Takes out the row that numbers the choices or else says most, and fills its gaps from its
   * neighbours, as merged cells need.
   */
  private static Row header(Frame own, List<Row> above) {
    List<Row> wide =
        above.stream()
            .filter(row -> !own.rest(row).isEmpty() && row.cells().size() > 1)
            .sorted(
                Comparator.comparing((Row row) -> count(row, Numbers::isNumber) < 2)
                    .thenComparingLong(row -> -count(row, Table::isKnownHeading))
                    .thenComparingLong(row -> -row.filled().size())
                    .thenComparingLong(row -> -count(row, cell -> cell.contains(" "))))
            .toList();
    if (wide.isEmpty()) {
      return new Row(own.sheet.place, List.of());
    }
    Row best = wide.get(0);
    above.remove(best);
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < own.sheet.width; column++) {
      int at = column;
      cells.add(
          wide.stream()
              .filter(row -> Math.abs(row.place().line() - best.place().line()) <= 1)
              .map(row -> row.cell(at))
              .filter(cell -> !cell.isEmpty())
              .findFirst()
              .orElse(""));
    }
    return new Row(best.place(), cells);
  }

  /** Whether a header has words that no person's row would have. */
  static boolean hasCertainHeader(SheetReading reading) {
    return reading.header.filled().stream().anyMatch(Table::isKnownHeading)
        || reading.frame.headsNames(reading.header);
  }

  private static long count(Row row, Predicate<String> test) {
    return row.filled().stream().filter(test).count();
  }

  private static boolean isKnownHeading(String cell) {
    return Words.headsChoice(cell) || Words.meansPlaces(cell) || Words.headsNames(cell);
  }
}
