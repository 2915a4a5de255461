package dev.stablematching.io.internal.reading;

import dev.stablematching.io.internal.evidence.columns.ChoiceHeadings;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;

/** Checks columns that were taken for choices only because they name the other side. */
public final class UnheadedChoices {
  private final SheetReading reading;
  private final SheetReading other;
  private final List<Integer> columns;

  public UnheadedChoices(SheetReading reading, SheetReading other) {
    this.reading = reading;
    this.other = other;
    columns = reading.headed(reading.columns(Role.CHOICE), text -> !text.isEmpty());
  }

  /** They are trusted, with a warning, only if they stand together and read plainly as lists. */
  public void confirm(List<String> warnings) {
    if (columns.size() < 2 || !(reading.unheadedChoices || reading.alikeChoices)) {
      return;
    }
    int last = columns.get(columns.size() - 1);
    if (reading.unheadedChoices) {
      requireLists(last);
    } else {
      requireNoGap(last);
    }
    warnings.add(
        reading.say(
            "taken as choices, best first, as they name the other side: %s; to leave one out, pass %s",
            reading.describe(columns), reading.flag(last, Role.IGNORE)));
  }

  /** "Keine Wahl" is much like "Zweite Wahl", but people fill it in after leaving that empty. */
  private void requireNoGap(int last) {
    int before = columns.get(columns.size() - 2);
    for (Row row : reading.people) {
      if (Words.isBlank(row.cell(before)) && !Words.isBlank(row.cell(last))) {
        throw row.origin()
            .fault(
                "cannot tell whether %s is a choice, as here it follows an empty one; pass %s if it is, or %s",
                reading.describe(last),
                reading.flag(columns, Role.CHOICE),
                reading.flag(last, Role.IGNORE));
      }
    }
  }

  private void requireLists(int last) {
    List<Row> rows = Sheet.sample(reading.people);
    if (columns.size() == 2 && rows.stream().allMatch(this::isRange)) {
      throw reading.fault(
          "cannot tell whether %s hold names or numbers of places; pass %s, or %s %s",
          reading.describe(columns),
          reading.flag(columns, Role.CHOICE),
          reading.flag(columns.get(0), Role.MINIMUM),
          reading.flag(last, Role.CAPACITY));
    }
    // Where everybody makes one choice, a sheet of pairs has a column of nothing but first ranks.
    boolean ranks =
        columns.stream().anyMatch(at -> rows.stream().allMatch(row -> row.cell(at).equals("1")));
    if (ranks || last - columns.get(0) >= columns.size() || !rows.stream().allMatch(this::isList)) {
      new ChoiceHeadings(reading).doubt(columns.subList(0, 1), columns.subList(1, columns.size()));
      reading.raiseDoubt();
    }
  }

  private boolean isRange(Row row) {
    return columns.stream().map(row::cell).allMatch(Numbers::isNumber)
        && Numbers.estimate(row.cell(columns.get(0))) <= Numbers.estimate(row.cell(columns.get(1)));
  }

  /** Ties and unknown names are for the reader to judge. */
  private boolean isList(Row row) {
    List<String> cells = row.cells(columns);
    ChoiceCells choices = new ChoiceCells(other.view.names());
    return ChoiceCells.isList(cells, other.view.names())
        || cells.stream()
            .filter(cell -> !Words.isBlank(cell) && !cell.equals("0"))
            .anyMatch(cell -> cell.startsWith("(") || choices.count(cell) == 0);
  }
}
