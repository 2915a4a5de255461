package dev.stablematching.io.internal.reading;

import static dev.stablematching.io.internal.vocabulary.Role.CAPACITY;
import static dev.stablematching.io.internal.vocabulary.Role.CHOICE;

import dev.stablematching.io.internal.evidence.columns.QuotaColumns;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.formats.CapacityOrChoice;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The numbers that open a sheet's lists. With no heading to tell, they may be capacities. */
public final class LeadingNumbers {
  private final SheetReading reading;
  private final SheetReading other;
  private final List<Integer> columns;

  public LeadingNumbers(SheetReading reading, SheetReading other) {
    this.reading = reading;
    this.other = other;
    columns = reading.columns(CHOICE);
  }

  /** The sheets' names may say that this side is {@code left}, and so unlikely to have places. */
  public CapacityOrChoice judge(boolean left) {
    if (!reading.unheadedChoices
        || columns.isEmpty()
        || !other.hasChoices()
        || reading.cells(columns.get(0)).stream().noneMatch(Numbers::isNumber)) {
      return CapacityOrChoice.CHOICE;
    }
    return !left && standAlone()
        ? CapacityOrChoice.CAPACITY
        : CapacityOrChoice.judge(rows(reading, List::of), rows(other, ChoiceCells::pieces));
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
    return ChoiceCells.isList(row.cells(columns), other.view.names());
  }

  /** Under a heading they lose their role, to be weighed as any numbers under unknown words. */
  public void takeFromChoices() {
    columns.subList(0, areRange() ? 2 : 1).forEach(reading.roles::remove);
    if (reading.heading(columns.get(0)).isEmpty()) {
      reading.roles.put(columns.get(0), CAPACITY);
    }
  }

  /** Returns whom each person lists, whatever the sheet's shape. */
  private static CapacityOrChoice.Rows rows(
      SheetReading side, Function<String, List<String>> split) {
    List<Integer> choices = side.columns(CHOICE);
    List<List<Row>> people =
        side.shape == Shape.PAIRS
            ? List.copyOf(side.groups().values())
            : side.people.stream().map(List::of).toList();
    return new CapacityOrChoice.Rows(
        people.stream().map(rows -> side.view.name(rows.get(0))).toList(),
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
