package dev.stablematching.io.internal.reading;

import dev.stablematching.io.internal.evidence.columns.ChoiceHeadings;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;

/** Checks the columns that were taken for choices: that they are choices, and of one list. */
public final class ChoiceDoubts {
  private final SheetReading reading;
  private final SheetReading other;
  private final List<Integer> columns;

  public ChoiceDoubts(SheetReading reading, SheetReading other) {
    this.reading = reading;
    this.other = other;
    columns = reading.headed(reading.columns(Role.CHOICE), text -> !text.isEmpty());
  }

  public void confirm(boolean told, List<String> warnings) {
    if (reading.shape == Shape.LISTS && columns.size() > 1) {
      requireOneBlock(told, warnings);
      confirmUnheaded(warnings);
    }
  }

  /** A form with sections repeats a question, but then nobody answers it twice. */
  private void requireOneBlock(boolean told, List<String> warnings) {

    List<Integer> sorted = columns.stream().sorted().toList();
    List<Integer> first = new ChoiceHeadings(reading).firstBlock(sorted);
    List<Integer> later =
        first.size() == sorted.size()
            ? List.of()
            : sorted.stream().filter(at -> !first.contains(at)).toList();
    // A flag that names a heading takes it in every block.
    boolean meant =
        told
            && (columns.equals(sorted)
                || !reading.heading(columns.get(0)).equals(reading.heading(columns.get(1))));
    if (later.isEmpty() || meant) {
      return;
    }
    boolean misnumbered =
        later.size() == 1
            && first.size() > 1
            && reading.heading(later.get(0)).equals(reading.heading(later.get(0) - 1));
    for (Row row : misnumbered ? List.<Row>of() : reading.people) {
      List<String> one = row.cells(first).stream().filter(cell -> !Words.isBlank(cell)).toList();
      List<String> other = row.cells(later).stream().filter(cell -> !Words.isBlank(cell)).toList();
      if (!one.isEmpty() && !other.isEmpty() && !one.equals(other)) {
        new ChoiceHeadings(reading).doubt(first, later);
        reading.raiseDoubt();
      }
    }
    warnings.add(
        reading.say(
            "%s repeats a choice's number, and is read in the same list; to leave it out, pass %s",
            reading.describe(later.get(0)), reading.flag(later, Role.IGNORE)));
  }

  /** Those that only name the other side must stand together, and read plainly as lists. */
  private void confirmUnheaded(List<String> warnings) {
    if (!reading.unheadedChoices && !reading.alikeChoices) {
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
