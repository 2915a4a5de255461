package dev.stablematching.io.internal.market;

import dev.stablematching.internal.market.Origin;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives what a sheet says of each person under some role, whatever its shape. */
public record PersonCells(SheetReading reading) {
  public interface Taker {
    void take(String name, String text, Origin origin);
  }

  /** Of the sheet's own people. */
  public void ofPeople(Role role, Taker taker) {
    reading.columns(role).forEach(column -> inColumn(column, taker));
  }

  void inColumn(int column, Taker taker) {
    if (reading.shape == Shape.PAIRS) {
      once(reading.groups(), column, taker);
    } else {
      reading.people.forEach(
          row ->
              taker.take(reading.view.name(row), row.cell(column), reading.sheet.at(row, column)));
    }
  }

  /** Of those whom they choose: in a row of a grid, or beside each choice. */
  public void ofChosen(Role role, Taker taker) {
    reading.quotaRows.forEach(
        (row, held) -> {
          if (held == role) {
            reading.options.forEach(
                (column, name) -> taker.take(name, row.cell(column), row.origin()));
          }
        });
    for (int column :
        role == Role.CAPACITY ? reading.columns(role.ofPartner()) : List.<Integer>of()) {
      int chosen = reading.columns(Role.CHOICE).get(0);
      List<Row> rows = reading.people.stream().filter(row -> !row.cell(chosen).isEmpty()).toList();
      once(Samples.group(rows, row -> row.cell(chosen)), column, taker);
    }
  }

  /** A person's rows may repeat the text, or have it once. */
  private static void once(Map<String, List<Row>> groups, int column, Taker taker) {
    groups.forEach(
        (name, rows) -> {
          Set<String> seen = new HashSet<>();
          rows.stream()
              .filter(row -> seen.add(row.cell(column)))
              .forEach(row -> taker.take(name, row.cell(column), row.origin()));
        });
  }
}
