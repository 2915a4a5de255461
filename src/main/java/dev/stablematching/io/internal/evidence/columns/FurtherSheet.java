package dev.stablematching.io.internal.evidence.columns;

import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A sheet beside those of the two sides, which may give one side's capacities. */
public final class FurtherSheet {
  private FurtherSheet() {}

  /** Returns its reading, with no roles yet, if it is about people who are {@code known}. */
  public static Optional<SheetReading> of(
      List<SheetView> views, Predicate<String> known, SheetFlags flags) {
    // Numbers are often somebody's name by chance, so the likeliest view need only be half right.
    SheetView view =
        views.stream().filter(each -> share(each, known) >= 0.5).findFirst().orElse(views.get(0));
    int above = flags.headerRows(view.sheet).orElseGet(() -> rowsAbove(view, known));
    SheetReading reading = ListHeader.part(view, above, row -> known.test(view.name(row)), flags);
    boolean said =
        Words.meansCapacity(view.sheet.label)
            || reading.has(Role.CAPACITY)
            || (!reading.hasHeader() && isBare(view.sheet))
            || reading.header.filled().stream().anyMatch(Words::meansOnlyCapacity);
    boolean related = reading.cells(view.column()).stream().anyMatch(known);
    return said || related ? Optional.of(reading) : Optional.empty();
  }

  /** Whether a sheet is a name and a number in each row. */
  public static boolean isBare(Sheet sheet) {
    return sheet.width <= 2 && Samples.mostly(Samples.cells(sheet.rows, 1), Numbers::isNumber);
  }

  /** Under a header in other words, the capacities begin at the first number or known name. */
  private static int rowsAbove(SheetView view, Predicate<String> known) {
    List<Row> top = view.sheet.top();
    int above = 0;
    for (int index = 0; index < top.size() - 1; index++) {
      Row row = top.get(index);
      List<String> rest = view.rest(row);
      boolean header = rest.stream().anyMatch(Words::meansPlaces) && view.standsOut(row);
      boolean wordy = !known.test(view.name(row)) && rest.stream().noneMatch(Numbers::isNumber);
      if (header || (wordy && index == above)) {
        above = index + 1;
      }
    }
    return above;
  }

  private static double share(SheetView view, Predicate<String> known) {
    return Samples.share(Samples.cells(view.sheet.rows, view.column()), known);
  }
}
