package dev.stablematching.io.internal.market;

import dev.stablematching.Side;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.Quotas;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.formats.Outline;
import dev.stablematching.io.internal.reading.MarketReading;
import dev.stablematching.io.internal.reading.ReadingSummary;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Settings;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a market from sheets, by a reading that has been settled. It weighs no evidence. */
public final class SheetsReader {
  private final MarketReading reading;
  private final MarketDraft draft;
  private final Settings settings;
  private final Map<SheetReading, SideDraft> groups = new LinkedHashMap<>();

  public SheetsReader(MarketReading reading, MarketDraft draft, Settings settings) {
    this.reading = reading;
    this.draft = draft;
    this.settings = settings;
  }

  public Outline read() {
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
      new CoupleRows(reading.couples).addTo(draft.couples, draft.warnings);
    }
    Outline outline = outline(silent.keySet());
    SheetReading left = silent.get(outline.groups.get(0));
    SheetReading right = silent.get(outline.groups.get(groups.size() - 1));
    if (left != null && (right != null || !settings.unrankedLast.contains(Side.LEFT))) {
      throw MissingChoices.fault(left, Side.LEFT);
    }
    if (right != null
        && (!draft.hasCapacities()
            || MissingChoices.isSuspect(right, reading.after(right, 1), reading.unread))
        && !settings.unrankedLast.contains(Side.RIGHT)) {
      throw MissingChoices.fault(right, Side.RIGHT);
    }
    ReadingSummary.ignored(reading).ifPresent(draft.warnings::add);
    outline.indifferentRight = right != null;
    return outline;
  }

  private Outline outline(Set<SideDraft> silent) {
    List<SideDraft> all = List.copyOf(groups.values());
    if (reading.kind != null) {
      return new Outline(reading.kind, all);
    }
    // Where both sides have places and nothing else tells, the one that chooses is the left.
    int first =
        silent.contains(all.get(0)) && all.stream().noneMatch(each -> each.capacities.isEmpty())
            ? 1
            : 0;
    return Outline.of(all.get(first), all.get(1 - first), draft, settings.kind);
  }

  /** Returns whether the side's people give no preferences at all. */
  private boolean add(SheetReading own, SheetReading other, SideDraft side) {
    if (own.shape == Shape.GRID) {
      new NumberRows(own, draft.warnings).addGrid(side, settings.keepsLast);
    } else if (own.shape == Shape.PAIRS) {
      new NumberRows(own, draft.warnings).addPairs(side);
    } else if (own.hasChoices() || other.shape != Shape.LISTS || other.orders().isEmpty()) {
      own.people.forEach(new ListRows(own, other.view, side)::add);
      return !own.hasChoices() && !own.people.isEmpty();
    } else {
      new NumberRows(other, draft.warnings).addCommonRanking(own, side);
    }
    return false;
  }

  private void addQuotas(SheetReading own) {
    for (Role role : List.of(Role.CAPACITY, Role.MINIMUM)) {
      for (int column : own.columns(role)) {
        if (own.shape == Shape.PAIRS) {
          own.groups().forEach((name, rows) -> addRepeatedQuota(own, role, name, rows, column));
        } else {
          own.people.forEach(
              row ->
                  addQuota(
                      own, role, own.view.name(row), row.cell(column), own.sheet.at(row, column)));
        }
      }
    }
    for (Map.Entry<Row, Role> entry : own.quotaRows.entrySet()) {
      Row row = entry.getKey();
      SheetReading across = reading.after(own, 1);
      own.options.forEach(
          (column, name) ->
              addQuota(across, entry.getValue(), name, row.cell(column), row.origin()));
    }
  }

  /** A person's rows may repeat the number, or have it once. */
  private void addRepeatedQuota(
      SheetReading own, Role role, String name, List<Row> rows, int column) {
    List<String> given =
        Sheet.column(rows, column).stream().filter(cell -> !cell.isEmpty()).distinct().toList();
    for (String text : given.isEmpty() ? List.of("") : given) {
      addQuota(own, role, name, text, rows.get(Sheet.column(rows, column).indexOf(text)).origin());
    }
  }

  /**
   * In a further sheet, only a name says whose number it is. Projects and supervisors may leave it
   * blank.
   */
  private void addQuota(SheetReading owner, Role role, String name, String text, Origin origin) {
    SideDraft group = groups.get(owner);
    if (Words.isBlank(text)
        && (role == Role.MINIMUM || (reading.sides.size() == 3 && reading.sides.contains(owner)))) {
      return;
    }
    Quotas capacities = group == null ? draft.capacities : group.capacities;
    Quotas minimums = group == null ? draft.minimums : group.minimums;
    (role == Role.CAPACITY ? capacities : minimums).put(name, text, origin);
  }
}
