package dev.stablematching.io;

import dev.stablematching.Side;
import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.Place;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.Sheet.Row;
import dev.stablematching.io.SheetReading.Shape;
import java.util.List;
import java.util.Map;

/** Reads a market from sheets, by a reading that has been settled. It weighs no evidence. */
final class SheetsReader {
  private final MarketReading reading;
  private final Draft draft;
  private final Settings settings;

  SheetsReader(MarketReading reading, Draft draft, Settings settings) {
    this.reading = reading;
    this.draft = draft;
    this.settings = settings;
  }

  Layout read() {
    SheetReading first = reading.first;
    SheetReading second = reading.second;
    boolean firstHasPlaces = hasPlaces(first, second);
    if (firstHasPlaces && hasPlaces(second, first)) {
      throw second
          .place()
          .fault(
              "both sides have capacities, and only one may; remove one column, or pass --column"
                  + " SHEET:HEADING=ignore");
    }
    boolean firstIsSilent = add(first, second, draft.first);
    boolean secondIsSilent = add(second, first, draft.second);
    reading.all().forEach(this::addQuotas);
    Layout layout =
        firstHasPlaces || hasPlaces(second, first)
            ? new Layout(first.sheet.label, second.sheet.label, firstHasPlaces, true)
            : Layout.of(first.sheet.label, second.sheet.label, draft);
    SheetReading left = layout.reversed() ? second : first;
    SheetReading right = layout.reversed() ? first : second;
    boolean leftIsSilent = layout.reversed() ? secondIsSilent : firstIsSilent;
    boolean rightIsSilent = layout.reversed() ? firstIsSilent : secondIsSilent;
    if (leftIsSilent && (rightIsSilent || !settings.unrankedLast.contains(Side.LEFT))) {
      throw Silence.fault(left, Side.LEFT);
    }
    if (rightIsSilent
        && (draft.namesWithCapacities().isEmpty() || Silence.isSuspect(right, left, reading.unread))
        && !settings.unrankedLast.contains(Side.RIGHT)) {
      throw Silence.fault(right, Side.RIGHT);
    }
    Description.ignored(reading).ifPresent(draft.warnings::add);
    layout = layout.describedAs(Description.of(reading));
    return rightIsSilent ? layout.withIndifferentRight() : layout;
  }

  private static boolean hasPlaces(SheetReading side, SheetReading other) {
    return side.has(ColumnRole.CAPACITY) || other.quotaRows.containsValue(ColumnRole.CAPACITY);
  }

  /** Returns whether the side's people give no preferences at all. */
  private boolean add(SheetReading own, SheetReading other, SideDraft side) {
    if (own.shape == Shape.GRID) {
      new NumberRows(own, draft.warnings).addGrid(side, settings.keepsLast);
    } else if (own.shape == Shape.PAIRS) {
      new NumberRows(own, draft.warnings).addPairs(side);
    } else if (own.hasChoices() || other.shape != Shape.LISTS || other.orders().isEmpty()) {
      own.people.forEach(new ListRows(own, other.frame, side)::add);
      return !own.hasChoices() && !own.people.isEmpty();
    } else {
      new NumberRows(other, draft.warnings).addCommonRanking(own, side);
    }
    return false;
  }

  private void addQuotas(SheetReading own) {
    for (ColumnRole role : List.of(ColumnRole.CAPACITY, ColumnRole.MINIMUM)) {
      for (int column : own.columns(role)) {
        if (own.shape == Shape.PAIRS) {
          own.groups().forEach((name, rows) -> addRepeatedQuota(role, name, rows, column));
        } else {
          own.people.forEach(
              row ->
                  addQuota(role, own.frame.name(row), row.cell(column), own.sheet.at(row, column)));
        }
      }
    }
    for (Map.Entry<Row, ColumnRole> entry : own.quotaRows.entrySet()) {
      Row row = entry.getKey();
      own.options.forEach(
          (column, name) -> addQuota(entry.getValue(), name, row.cell(column), row.place()));
    }
  }

  /** A person's rows may repeat the number, or have it once. */
  private void addRepeatedQuota(ColumnRole role, String name, List<Row> rows, int column) {
    List<String> given =
        Sheet.column(rows, column).stream().filter(cell -> !cell.isEmpty()).distinct().toList();
    for (String text : given.isEmpty() ? List.of("") : given) {
      addQuota(role, name, text, rows.get(Sheet.column(rows, column).indexOf(text)).place());
    }
  }

  private void addQuota(ColumnRole role, String name, String text, Place place) {
    if (role == ColumnRole.CAPACITY) {
      draft.capacity(name, text, place);
    } else if (!Words.isBlank(text)) {
      draft.minimum(name, text, place);
    }
  }
}
