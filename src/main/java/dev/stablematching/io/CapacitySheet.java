package dev.stablematching.io;

import dev.stablematching.internal.market.Draft;
import dev.stablematching.io.Sheet.Row;
import java.util.List;
import java.util.stream.IntStream;

/** A sheet of names and capacities, beside the two sheets of preferences. */
final class CapacitySheet {
  private CapacitySheet() {}

  /** Returns how surely a sheet is one, from 0 for not at all. */
  static int likelihood(Sheet sheet) {
    int header = header(sheet);
    boolean narrow = sheet.below(header).stream().allMatch(row -> row.cells().size() <= 2);
    boolean named = Words.meansCapacity(sheet.source.stem());
    if (header >= 0) {
      boolean choices = sheet.rows.get(header).cells().stream().anyMatch(Words::headsChoice);
      return choices ? 0 : narrow || named ? 3 : 2;
    }
    if (named) {
      return 3;
    }
    long numbers = sheet.rows.stream().filter(row -> Draft.isWholeNumber(row.cell(1))).count();
    return narrow && 2 * numbers >= sheet.rows.size() ? 1 : 0;
  }

  static void read(Sheet sheet, Draft draft) {
    int header = header(sheet);
    int column = header < 0 ? 1 : column(sheet.rows.get(header));
    List<Row> rows = sheet.below(header);
    // Under a header in other words, the capacities begin at the first number.
    int first = 0;
    while (header < 0
        && first < rows.size() - 1
        && !Draft.isWholeNumber(rows.get(first).cell(1))
        && !draft.first.names().contains(rows.get(first).name())
        && !draft.second.names().contains(rows.get(first).name())) {
      first++;
    }
    for (Row row : rows.subList(first, rows.size())) {
      if (!Footer.skips(row, sheet, draft.warnings)) {
        draft.capacity(row.name(), row.cell(column), row.place());
      }
    }
  }

  /** Returns the column that a header gives to capacities, or -1. */
  static int column(Row header) {
    return IntStream.range(0, header.cells().size())
        .filter(column -> Words.meansCapacity(header.cell(column)))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the row with a word for capacity above a number, or -1. */
  private static int header(Sheet sheet) {
    for (int index = 0; index < Math.min(Sheet.TOP, sheet.rows.size() - 1); index++) {
      Row row = sheet.rows.get(index);
      int column = column(row);
      if (column > 0
          && sheet.below(index).stream().anyMatch(next -> Numbers.isNumber(next.cell(column)))) {
        return index;
      }
    }
    return -1;
  }
}
