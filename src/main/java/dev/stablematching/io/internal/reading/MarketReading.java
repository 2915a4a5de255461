package dev.stablematching.io.internal.reading;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.io.internal.evidence.columns.FurtherSheet;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetViews;
import dev.stablematching.io.internal.evidence.sides.CouplesSheet;
import dev.stablematching.io.internal.evidence.sides.CyclicSides;
import dev.stablematching.io.internal.evidence.sides.Matrices;
import dev.stablematching.io.internal.evidence.sides.SheetPair;
import dev.stablematching.io.internal.evidence.sides.TwoSides;
import dev.stablematching.io.internal.evidence.sides.TwoSides.Sides;
import dev.stablematching.io.internal.evidence.sides.WhoChooses;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Settings;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a market's sheets are to be read. It is settled in full before anybody's list is read: which
 * sheets hold the sides, where their names are, their shapes, and then each column's role. Where
 * two readings remain and differ, it refuses and names the flag for each.
 */
public final class MarketReading {
  /** Each lists the next, and the last the first. Of two, either may be the left side. */
  public final List<SheetReading> sides;

  /** Null for two sides, whose kind their capacities and couples decide. */
  public final @Nullable MarketKind kind;

  public final @Nullable CouplesSheet couples;

  /** The sheets that give only capacities or minimums. */
  public final List<SheetReading> further = new ArrayList<>();

  /** The sheets that are about a side's people, but in which nothing has a role. */
  public final List<SheetReading> unread = new ArrayList<>();

  private final SheetFlags flags;
  private final List<String> warnings;

  /** The order of the sheets means something only if they were {@code ordered} by the user. */
  public MarketReading(
      List<Sheet> given, boolean ordered, Settings settings, List<String> warnings) {
    this.warnings = warnings;
    flags = new SheetFlags(settings);
    SheetViews views = new SheetViews(flags);

    List<Sheet> sheets =
        Matrices.named(new TwoSides(views, flags).relevant(given, warnings), flags);
    couples = CouplesSheet.find(sheets, views, flags, warnings).orElse(null);
    CyclicSides.Found cycle =
        couples != null ? null : new CyclicSides(views, flags).find(sheets, warnings).orElse(null);
    kind = cycle == null ? null : cycle.kind();
    SheetPair joint =
        cycle != null
            ? null
            : couples == null
                ? twoSides(sheets, views, ordered)
                : twoSides(couples.share(sheets, views), new SheetViews(flags), ordered);
    sides = joint == null ? Objects.requireNonNull(cycle).sides() : joint.both().toList();
    List<Sheet> rest = sheets.stream().filter(sheet -> !isRead(sheet)).toList();
    if (!rest.isEmpty()) {
      Directory known =
          Directory.of(
              sides.stream().flatMap(side -> side.people.stream().map(side.view::name)).toList());
      rest.forEach(
          sheet ->
              FurtherSheet.of(views.all(sheet), known::contains, flags).ifPresent(further::add));
    }
    flags.requireAllUsed(given, all().stream().map(each -> each.sheet).toList());
    if (joint != null) {
      Matrices.requireNames(joint.first(), joint.second(), flags);
    }
    sides.forEach(SheetReading::raiseDoubt);
    RanksOrScores.settle(sides, joint != null && joint.hasTwinHeaders(), flags, warnings);
    boolean rivals = joint != null && !settings.is(MarketKind.MANY_TO_MANY);
    CapacityPicker capacities = new CapacityPicker(sides, further, rivals, warnings);
    capacities.byHeadings();
    if (kind == null || kind.hasTwoSides()) {
      capacities.byNumbers(settings.capacityColumn);
    }
    further.stream()
        .filter(each -> !each.has(Role.CAPACITY) && !each.has(Role.MINIMUM))
        .forEach(unread::add);
    further.removeAll(unread);
    rest.stream().filter(sheet -> !isRead(sheet)).forEach(this::ignore);
    sides.forEach(this::settleChoices);
    LostCells lost = new LostCells(this);
    given.stream()
        .filter(sheet -> !flags.has(sheet, Layout.IGNORE))
        .forEach(sheet -> lost.check(sheet, warnings));
  }

  private SheetPair twoSides(List<Sheet> sheets, SheetViews views, boolean ordered) {
    Sides found = new TwoSides(views, flags).sides(sheets);
    SheetPair both = new WhoChooses(found, views, flags, warnings).settle(ordered);
    if (found.sideColumn() >= 0) {
      both.both().forEach(side -> side.roles.put(found.sideColumn(), Role.SIDE));
    }
    return both;
  }

  public List<SheetReading> all() {
    return Stream.of(
            sides, couples == null ? List.<SheetReading>of() : List.of(couples.reading), further)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the side that is so many further on in the cycle. */
  public SheetReading after(SheetReading side, int steps) {
    return sides.get(Math.floorMod(sides.indexOf(side) + steps, sides.size()));
  }

  private boolean isRead(Sheet sheet) {
    return all().stream().anyMatch(each -> each.sheet.original.equals(sheet.original));
  }

  /** To pass over couples or supervisors would be to solve another market. */
  private void ignore(Sheet sheet) {
    boolean supervisors =
        (Words.hasWord(sheet.label, "supervisor") || Words.hasWord(sheet.label, "lecturer"))
            && Sheet.sample(sheet.below(sheet.firstWideRow())).stream()
                .flatMap(row -> row.filled().stream().skip(1))
                .anyMatch(
                    cell ->
                        cell.matches("\\d{1,2}")
                            || sides.stream()
                                .anyMatch(
                                    side -> new ChoiceCells(side.view.names()).namesAnybody(cell)));
    if (kind == null
        && !flags.settings.is(MarketKind.TWO_SIDED)
        && (supervisors || Words.hasWord(sheet.label, "couple"))) {
      throw sheet.origin.fault(
          "cannot read this as %s; mend it, or pass %s",
          supervisors
              ? "supervisors, who must be named in a column of the projects (--column HEADING=supervisor)"
              : "couples, who need a column for each member (--column HEADING=member) and then joint choices such as City + Mercy",
          SheetFlags.flag(sheet, Layout.IGNORE));
    }
    warnings.add(sheet.origin.say("ignored, as it holds no choices or capacities"));
  }

  /** People with no choices of their own all go by the other sheet's column of ranks, if any. */
  private void settleChoices(SheetReading reading) {
    if (reading.shape != SheetReading.Shape.LISTS) {
      return;
    }
    new UnheadedChoices(reading, after(reading, 1)).confirm(warnings);
    SheetReading other = after(reading, -1);
    boolean ranks = other.hasChoices() || other.has(Role.SUPERVISOR);
    if (ranks && !reading.orders().isEmpty()) {
      throw reading.fault(
          "%s can order these people only for a side with no choices, and %s has some",
          reading.describe(reading.orders()), other.sheet.origin.source());
    }
    if (!ranks && reading.orders().isEmpty()) {
      reading.free().stream()
          .filter(column -> Words.meansRank(reading.heading(column)))
          .findFirst()
          .ifPresent(column -> reading.roles.put(column, Role.RANK));
    }
    if (couples != null && !reading.orders().isEmpty()) {
      throw reading.fault(
          "%s cannot order the couples' members; give choices in %s, or pass %s",
          reading.describe(reading.orders()),
          other.sheet.origin.source(),
          reading.flag(reading.orders(), Role.IGNORE));
    }
  }
}
