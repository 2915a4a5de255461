package dev.stablematching.io;

import static dev.stablematching.io.ColumnRole.CAPACITY;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles the capacities of each sheet by itself, where several groups may have them, or none. */
final class OwnCapacities {
  private final @Nullable Boolean told;
  private final List<String> warnings;

  /** The user may have {@code told} whether a capacity follows each name that may have one. */
  OwnCapacities(@Nullable Boolean told, List<String> warnings) {
    this.told = told;
    this.warnings = warnings;
  }

  /**
   * Unless the market {@code hasPlaces}, only a heading makes a capacity, which is then a fault.
   */
  void settle(List<SheetReading> sides, List<SheetReading> further, boolean hasPlaces) {
    int people = sides.stream().mapToInt(SheetReading::size).max().orElseThrow();
    Stream.concat(sides.stream(), further.stream())
        .forEach(each -> new QuotaColumns(each).assignByHeadings());
    for (SheetReading sheet : hasPlaces ? further : List.<SheetReading>of()) {
      if (!sheet.has(CAPACITY)
          && (CapacitySheet.isBare(sheet.sheet) || Words.meansCapacity(sheet.sheet.label))) {
        byNumbers(sheet, people);
      }
    }
    // Students under supervisors have one place each.
    for (int index = sides.size() == 3 ? 1 : 0; hasPlaces && index < sides.size(); index++) {
      SheetReading side = sides.get(index);
      SheetReading next = sides.get((index + 1) % sides.size());
      boolean elsewhere =
          sides.get(Math.floorMod(index - 1, sides.size())).quotaRows.containsValue(CAPACITY)
              || further.stream()
                  .filter(sheet -> sheet.has(CAPACITY))
                  .anyMatch(
                      sheet ->
                          Columns.mostly(
                              sheet.cells(sheet.frame.column()), side.frame.names()::contains));
      if (!side.has(CAPACITY) && !elsewhere) {
        inOwnSheet(side, next, people);
      }
    }
  }

  private void inOwnSheet(SheetReading side, SheetReading next, int people) {
    if (told != null) {
      if (told) {
        boolean afterSupervisor = side.roles.get(side.frame.column() + 1) == ColumnRole.SUPERVISOR;
        side.roles.put(side.frame.column() + (afterSupervisor ? 2 : 1), CAPACITY);
      }
      return;
    }
    LeadingNumbers leading = new LeadingNumbers(side, next);
    if (leading.judge(false).isPresent(side.place())) {
      leading.takeFromChoices();
    }
    if (!side.has(CAPACITY)) {
      byNumbers(side, people);
    }
  }

  private void byNumbers(SheetReading sheet, int people) {
    QuotaColumns columns = new QuotaColumns(sheet);
    if (!columns.assignByNumbers(people, warnings)) {
      columns.refuseDoubtful(columns::isSmall);
    }
  }
}
