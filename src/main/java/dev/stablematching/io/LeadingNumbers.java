package dev.stablematching.io;

import static dev.stablematching.io.ColumnRole.CAPACITY;
import static dev.stablematching.io.ColumnRole.CHOICE;

import dev.stablematching.io.Sheet.Row;
import dev.stablematching.io.SheetReading.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The numbers that open a sheet's lists. With no heading to tell, they may be capacities. */
final class LeadingNumbers {
  private final SheetReading reading;
  private final SheetReading other;
  private final List<Integer> columns;

  LeadingNumbers(SheetReading reading, SheetReading other) {
    this.reading = reading;
    this.other = other;
    columns = reading.columns(CHOICE);
  }

  /** The sheets' names may say that this side is {@code left}, and so unlikely to have places. */
  CapacityColumn judge(boolean left) {
    if (!reading.unheadedChoices
        || columns.isEmpty()
        || !other.hasChoices()
        || reading.cells(columns.get(0)).stream().noneMatch(Numbers::isNumber)) {
      return CapacityColumn.ABSENT;
    }
    return !left && standAlone()
        ? CapacityColumn.PRESENT
        : CapacityColumn.judge(rows(reading, List::of), rows(other, Choices::pieces));
  }

  /** Read as choices, lone numbers would leave most of the other side's choices unanswered. */
  private boolean standAlone() {
    String heading = reading.heading(columns.get(0));
    boolean outnumbered =
        reading.size() < other.size()
            || (reading.size() == other.size() && other.columns(CHOICE).size() != 1);
    return (columns.size() == 1 || (areRange() && !reading.people.stream().allMatch(this::isList)))
        && outnumbered
        && !heading.isEmpty()
        && !Words.headsNames(heading)
        && !Words.isLabel(heading, other.sheet.label)
        && reading.cells(columns.get(0)).stream().allMatch(Numbers::isNumber);
  }

  private boolean areRange() {
    return columns.size() == 2 && new QuotaColumns(reading).isRange(columns.get(0), columns.get(1));
  }

  private boolean isList(Row row) {
    return Choices.isList(row.cells(columns), other.frame.names());
  }

  /** Under a heading they lose their role, to be weighed as any numbers under unknown words. */
  void takeFromChoices() {
    columns.subList(0, areRange() ? 2 : 1).forEach(reading.roles::remove);
    if (reading.heading(columns.get(0)).isEmpty()) {
      reading.roles.put(columns.get(0), CAPACITY);
    }
  }

  /** Returns whom each person lists, whatever the sheet's shape. */
  private static CapacityColumn.Rows rows(SheetReading side, Function<String, List<String>> split) {
    List<Integer> choices = side.columns(CHOICE);
    List<List<Row>> people =
        side.shape == Shape.PAIRS
            ? List.copyOf(side.groups().values())
            : side.people.stream().map(List::of).toList();
    return new CapacityColumn.Rows(
        people.stream().map(rows -> side.frame.name(rows.get(0))).toList(),
        person -> {
          List<String> entries = new ArrayList<>();
          for (Row row : people.get(person)) {
            row.cells(choices).forEach(cell -> entries.addAll(split.apply(cell)));
            side.options.forEach(
                (column, name) -> entries.add(Numbers.estimate(row.cell(column)) > 0 ? name : ""));
          }
          while (!entries.isEmpty() && Words.isBlank(entries.get(entries.size() - 1))) {
            entries.remove(entries.size() - 1);
          }
          return entries;
        });
  }
}
