package dev.stablematching.io;

import dev.stablematching.io.Sheet.Row;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A sheet beside those of the two sides, which may give one side's capacities. */
final class CapacitySheet {
  private CapacitySheet() {}

  /** Returns its reading, with no roles yet, if it is about people who are {@code known}. */
  static Optional<SheetReading> of(List<Frame> frames, Predicate<String> known, Hints hints) {
    // Numbers are often somebody's name by chance, so the likeliest frame need only be half right.
    Frame frame =
        frames.stream().filter(each -> share(each, known) >= 0.5).findFirst().orElse(frames.get(0));
    int above = hints.headerRows(frame.sheet).orElseGet(() -> rowsAbove(frame, known));
    SheetReading reading = Table.read(frame, above, row -> known.test(frame.name(row)), hints);
    boolean said =
        Words.meansCapacity(frame.sheet.label)
            || reading.has(ColumnRole.CAPACITY)
            || (!reading.hasHeader() && isBare(frame.sheet))
            || reading.header.filled().stream().anyMatch(Words::meansOnlyCapacity);
    boolean related = reading.cells(frame.column()).stream().anyMatch(known);
    return said || related ? Optional.of(reading) : Optional.empty();
  }

  /** Whether a sheet is a name and a number in each row. */
  static boolean isBare(Sheet sheet) {
    return sheet.width <= 2 && Columns.mostly(Columns.cells(sheet.rows, 1), Numbers::isNumber);
  }

  /** Under a header in other words, the capacities begin at the first number or known name. */
  private static int rowsAbove(Frame frame, Predicate<String> known) {
    List<Row> top = frame.sheet.top();
    int above = 0;
    for (int index = 0; index < top.size() - 1; index++) {
      Row row = top.get(index);
      List<String> rest = frame.rest(row);
      boolean header = rest.stream().anyMatch(Words::meansPlaces) && frame.standsOut(row);
      boolean wordy = !known.test(frame.name(row)) && rest.stream().noneMatch(Numbers::isNumber);
      if (header || (wordy && index == above)) {
        above = index + 1;
      }
    }
    return above;
  }

  private static double share(Frame frame, Predicate<String> known) {
    return Columns.share(Columns.cells(frame.sheet.rows, frame.column()), known);
  }
}
