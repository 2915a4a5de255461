package dev.stablematching.io.internal.market;

import dev.stablematching.Side;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Quotas;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.formats.Outline;
import dev.stablematching.io.internal.reading.MarketReading;
import dev.stablematching.io.internal.reading.ReadingSummary;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Settings;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.Comparator;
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
            MissingChoices.requireCells(side, reading.after(side, 1));
            silent.put(group, side);
          }
        });
    reading.all().forEach(this::addQuotas);
    Map<String, String> meanings = new CategoryCells(reading, draft.admissions).meanings;
    settings.categories.clear();
    settings.categories.putAll(meanings);
    groups.forEach(this::addThoseWhoDidNotApply);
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
        && ((!draft.hasCapacities() && settings.capacity == null)
            || MissingChoices.isSuspect(right, reading.after(right, 1), reading.unread))
        && !settings.unrankedLast.contains(Side.RIGHT)) {
      throw MissingChoices.fault(right, Side.RIGHT);
    }
    ReadingSummary.ignored(reading).ifPresent(draft.warnings::add);
    outline.indifferentRight = right != null;
    return outline;
  }

  /** Returns the sides in the order of an outline's groups. */
  public List<SheetReading> sides(Outline outline) {
    return reading.sides.stream()
        .sorted(Comparator.comparing(side -> outline.groups.indexOf(groups.get(side))))
        .toList();
  }

  private Outline outline(Set<SideDraft> silent) {
    List<SideDraft> all = List.copyOf(groups.values());
    if (reading.kind != null) {
      return new Outline(reading.kind, all);
    }
    if (!settings.stored.isEmpty()) {
      return Outline.ofLeftAndRight(all.get(0), all.get(1), draft, settings.kind);
    }
    int choosing = reading.sides.get(0).hasChoices() ? 0 : 1;
    if (settings.capacity != null
        && !draft.hasCapacities()
        && !reading.sides.get(1 - choosing).hasChoices()) {
      return Outline.ofLeftAndRight(all.get(choosing), all.get(1 - choosing), draft, settings.kind);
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
    side.ifRepeated = own.otherLayout();
    if (own.shape == Shape.GRID) {
      new NumberRows(own, draft.warnings).addGrid(side, settings.keepsLast);
    } else if (own.shape == Shape.PAIRS) {
      new NumberRows(own, draft.warnings).addPairs(side);
    } else if (own.hasChoices() || own.has(Role.SUPERVISOR) || other.priorities().isEmpty()) {
      own.people.forEach(new ListRows(own, other.view, side)::add);
      return !own.hasChoices() && !own.people.isEmpty();
    } else {
      new NumberRows(other, draft.warnings).addPriorities(own, side);
    }
    return false;
  }

  /** With a row for each choice, somebody who made none stands only in the sheet of categories. */
  private void addThoseWhoDidNotApply(SheetReading side, SideDraft group) {
    for (SheetReading register :
        side.shape == Shape.PAIRS
            ? reading.about(side).skip(1).toList()
            : List.<SheetReading>of()) {
      Directory known = Directory.of(group.names());
      List<Row> absent =
          register.people.stream()
              .filter(row -> register.has(Role.CATEGORY) || register.has(Role.SIZE))
              .filter(
                  row ->
                      !register.view.name(row).isEmpty()
                          && !known.contains(register.view.name(row)))
              .toList();
      absent.forEach(row -> group.addWithoutChoices(register.view.name(row), row.origin()));
      if (!absent.isEmpty()) {
        draft.warnings.add(
            absent
                .get(0)
                .origin()
                .say(
                    "taken as having made no choice: %s%s",
                    Names.quote(register.view.name(absent.get(0))), Names.andMore(absent.size())));
      }
    }
  }

  /** In a further sheet, only a name says whose number it is. */
  private void addQuotas(SheetReading own) {
    SideDraft group = groups.get(own);
    SideDraft chosen = groups.get(reading.after(own, 1));
    PersonCells cells = new PersonCells(own);
    cells.ofPeople(Role.CAPACITY, into(group == null ? draft.capacities : group.capacities));
    cells.ofPeople(Role.MINIMUM, into(group == null ? draft.minimums : group.minimums));
    if (group != null && chosen != null) {
      cells.ofChosen(Role.CAPACITY, into(chosen.capacities));
      cells.ofChosen(Role.MINIMUM, into(chosen.minimums));
    }
    draft.expectsCapacities |=
        own.has(Role.CAPACITY) || !own.headed(own.free(), Words::isQuota).isEmpty();
  }

  /** "None" may mean no places or no limit, so only projects and supervisors may say it. */
  private PersonCells.Taker into(Quotas quotas) {
    boolean lenient = quotas.word.equals("minimum") || reading.sides.size() == 3;
    return (name, text, origin) -> {
      if (!text.isEmpty() && !(lenient && Words.isBlank(text))) {
        quotas.put(name, text, origin);
      }
    };
  }
}
