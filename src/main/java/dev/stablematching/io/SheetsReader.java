package dev.stablematching.io;

import dev.stablematching.Side;
import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.Place;
import dev.stablematching.internal.market.Quotas;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.Sheet.Row;
import dev.stablematching.io.SheetReading.Shape;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a market from sheets, by a reading that has been settled. It weighs no evidence. */
final class SheetsReader {
  private final MarketReading reading;
  private final Draft draft;
  private final Settings settings;
  private final Map<SheetReading, SideDraft> groups = new LinkedHashMap<>();

  SheetsReader(MarketReading reading, Draft draft, Settings settings) {
    this.reading = reading;
    this.draft = draft;
    this.settings = settings;
  }

  Layout read() {
    reading.sides.forEach(side -> groups.put(side, draft.addGroup(side.sheet.label)));
    Map<SideDraft, SheetReading> silent = new HashMap<>();
    groups.forEach(
        (side, group) -> {
          if (add(side, reading.after(side, 1), group)) {
            silent.put(group, side);
          }
        });
    reading.all().forEach(this::addQuotas);
    if (reading.couples != null) {
      reading.couples.addTo(draft.couples, draft.warnings);
    }
    Layout layout = layout(silent.keySet());
    SheetReading left = silent.get(layout.groups().get(0));
    SheetReading right = silent.get(layout.groups().get(groups.size() - 1));
    if (left != null && (right != null || !settings.unrankedLast.contains(Side.LEFT))) {
      throw Silence.fault(left, Side.LEFT);
    }
    if (right != null
        && (!draft.hasCapacities()
            || Silence.isSuspect(right, reading.after(right, 1), reading.unread))
        && !settings.unrankedLast.contains(Side.RIGHT)) {
      throw Silence.fault(right, Side.RIGHT);
    }
    Description.ignored(reading).ifPresent(draft.warnings::add);
    layout = layout.describedAs(Description.of(reading));
    return right != null ? layout.withIndifferentRight() : layout;
  }

  private Layout layout(Set<SideDraft> silent) {
    List<SideDraft> all = List.copyOf(groups.values());
    if (reading.kind != null) {
      return new Layout(reading.kind, all);
    }
    // Where both sides have places and nothing else tells, the one that chooses is the left.
    int first =
        silent.contains(all.get(0)) && all.stream().noneMatch(each -> each.capacities.isEmpty())
            ? 1
            : 0;
    return Layout.of(all.get(first), all.get(1 - first), draft, settings.kind);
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
          own.groups().forEach((name, rows) -> addRepeatedQuota(own, role, name, rows, column));
        } else {
          own.people.forEach(
              row ->
                  addQuota(
                      own, role, own.frame.name(row), row.cell(column), own.sheet.at(row, column)));
        }
      }
    }
    for (Map.Entry<Row, ColumnRole> entry : own.quotaRows.entrySet()) {
      Row row = entry.getKey();
      SheetReading across = reading.after(own, 1);
      own.options.forEach(
          (column, name) ->
              addQuota(across, entry.getValue(), name, row.cell(column), row.place()));
    }
  }

  /** A person's rows may repeat the number, or have it once. */
  private void addRepeatedQuota(
      SheetReading own, ColumnRole role, String name, List<Row> rows, int column) {
    List<String> given =
        Sheet.column(rows, column).stream().filter(cell -> !cell.isEmpty()).distinct().toList();
    for (String text : given.isEmpty() ? List.of("") : given) {
      addQuota(own, role, name, text, rows.get(Sheet.column(rows, column).indexOf(text)).place());
    }
  }

  /**
   * In a further sheet, only a name says whose number it is. Projects and supervisors may leave it
   * blank.
   */
  private void addQuota(
      SheetReading owner, ColumnRole role, String name, String text, Place place) {
    SideDraft group = groups.get(owner);
    if (Words.isBlank(text)
        && (role == ColumnRole.MINIMUM
            || (reading.sides.size() == 3 && reading.sides.contains(owner)))) {
      return;
    }
    Quotas capacities = group == null ? draft.capacities : group.capacities;
    Quotas minimums = group == null ? draft.minimums : group.minimums;
    (role == ColumnRole.CAPACITY ? capacities : minimums).put(name, text, place);
  }
}
