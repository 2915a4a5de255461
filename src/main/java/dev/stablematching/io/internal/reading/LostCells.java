package dev.stablematching.io.internal.reading;

import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.source.BrokenCell;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.Heading;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Weighs the errors and the formulas with no value, which the evidence took for empty cells. */
public final class LostCells {
  private final MarketReading market;

  /** Whether one side is the smaller and has no capacities, which any lost column might be. */
  private final boolean lacksPlaces;

  public LostCells(MarketReading market) {
    this.market = market;
    lacksPlaces =
        market.all().stream()
                .allMatch(
                    each ->
                        !each.has(Role.CAPACITY)
                            && !each.has(Role.PARTNER_CAPACITY)
                            && each.quotaRows.isEmpty())
            && market.sides.stream().map(SheetReading::size).distinct().count() > 1;
  }

  /**
   * An error may mean that there is nothing, except as a capacity. A lost value may be anything.
   */
  public void check(Sheet sheet, List<String> warnings) {
    List<SheetReading> readings =
        market.all().stream().filter(each -> each.sheet.original.equals(sheet)).toList();
    List<BrokenCell> passed = new ArrayList<>();
    for (BrokenCell cell : sheet.broken) {
      Role role = readings.isEmpty() ? null : role(cell, readings);
      boolean needed =
          readings.isEmpty()
              ? lacksPlaces || !market.sides.stream().allMatch(SheetReading::hasChoices)
              : role != null && role != Role.IGNORE;
      if (needed
          && (cell.isUnsaved()
              || role == Role.CAPACITY
              || (role != null && role.isForCategory()))) {
        throw new IllegalArgumentException(
            cell.describe() + (cell.isUnsaved() ? "" : "; write a number of places there"));
      } else if (needed || (cell.isUnsaved() && role == null)) {
        passed.add(cell);
      }
    }
    if (!passed.isEmpty()) {
      warnings.add(
          "taken as empty: "
              + passed.get(0).describe()
              + (passed.size() > 1 ? " (" + passed.size() + " such cells in all)" : ""));
    }
  }

  /** Returns the role that a cell has, or might have had with its value; null for none. */
  private @Nullable Role role(BrokenCell cell, List<SheetReading> readings) {
    SheetReading reading =
        readings.stream()
            .filter(
                each ->
                    each.people.isEmpty()
                        || each.people.get(0).origin().line() <= cell.origin().line())
            .reduce((upper, lower) -> lower)
            .orElse(readings.get(0));
    Sheet sheet = reading.sheet;
    int column = !sheet.isTurned() ? cell.column() : sheet.columnOfLine(cell.origin().line());
    String heading = reading.heading(column);
    if (!sheet.isTurned()
        && reading.skipped.stream().anyMatch(row -> row.origin().line() == cell.origin().line())) {
      return null;
    } else if (reading.roles.containsKey(column)) {
      return reading.roles.get(column);
    } else if (Words.meansOnlyCapacity(heading)) {
      return Role.CAPACITY;
    }
    boolean small = market.sides.stream().anyMatch(side -> side.size() > reading.size());
    boolean wishes =
        heading.isEmpty()
            || Words.headsChoice(heading)
            || Words.hasDigit(heading)
            || Words.meansRank(heading)
            || Words.meansScore(heading)
            || market.sides.stream()
                .anyMatch(side -> Heading.of(heading, side.view.names()).isPresent());
    return wishes || (cell.isUnsaved() && lacksPlaces && small) ? Role.CHOICE : null;
  }
}
