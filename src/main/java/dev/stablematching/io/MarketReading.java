package dev.stablematching.io;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.NameIndex;
import dev.stablematching.io.SheetRoles.Sides;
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
final class MarketReading {
  /** Each lists the next, and the last the first. Of two, either may be the left side. */
  final List<SheetReading> sides;

  /** Null for two sides, whose kind their capacities and couples decide. */
  final @Nullable MarketKind kind;

  final @Nullable CouplesSheet couples;

  /** The sheets that give only capacities or minimums. */
  final List<SheetReading> further = new ArrayList<>();

  /** The sheets that are about a side's people, but in which nothing has a role. */
  final List<SheetReading> unread = new ArrayList<>();

  private final Hints hints;
  private final List<String> warnings;

  /** The order of the sheets means something only if they were {@code ordered} by the user. */
  MarketReading(List<Sheet> given, boolean ordered, Settings settings, List<String> warnings) {
    this.warnings = warnings;
    hints = new Hints(settings);
    Frames frames = new Frames(hints);

    List<Sheet> sheets =
        Matrices.named(new SheetRoles(frames, hints).relevant(given, warnings), hints);
    couples = CouplesSheet.find(sheets, frames, hints, warnings).orElse(null);
    SheetCycles.Found cycle =
        couples != null ? null : new SheetCycles(frames, hints).find(sheets, warnings).orElse(null);
    kind = cycle == null ? null : cycle.kind();
    JointReading joint =
        cycle != null
            ? null
            : couples == null
                ? twoSides(sheets, frames, ordered)
                : twoSides(couples.share(sheets, frames), new Frames(hints), ordered);
    sides = joint == null ? Objects.requireNonNull(cycle).sides() : joint.both().toList();
    List<Sheet> rest = sheets.stream().filter(sheet -> !isRead(sheet)).toList();
    if (!rest.isEmpty()) {
      NameIndex known =
          new NameIndex(
              sides.stream().flatMap(side -> side.people.stream().map(side.frame::name)).toList());
      rest.forEach(
          sheet ->
              CapacitySheet.of(frames.all(sheet), known::contains, hints).ifPresent(further::add));
    }
    hints.requireAllUsed(given, all().stream().map(each -> each.sheet).toList());
    if (joint != null) {
      Matrices.requireNames(joint.first(), joint.second(), hints);
    }
    sides.forEach(SheetReading::raiseDoubt);
    Scale.settle(sides, joint != null && joint.hasTwinHeaders(), hints, warnings);
    if (joint == null || settings.is(MarketKind.MANY_TO_MANY)) {
      new OwnCapacities(settings.capacityColumn, warnings)
          .settle(sides, further, joint != null || MarketKind.SUPERVISED.equals(kind));
    } else {
      new Capacities(joint.first(), joint.second(), further, warnings)
          .settle(settings.capacityColumn);
    }
    further.stream()
        .filter(each -> !each.has(ColumnRole.CAPACITY) && !each.has(ColumnRole.MINIMUM))
        .forEach(unread::add);
    further.removeAll(unread);
    rest.stream().filter(sheet -> !isRead(sheet)).forEach(this::ignore);
    sides.forEach(this::settleChoices);
  }

  private JointReading twoSides(List<Sheet> sheets, Frames frames, boolean ordered) {
    Sides found = new SheetRoles(frames, hints).sides(sheets);
    JointReading both = new Orientation(found, frames, hints, warnings).settle(ordered);
    if (found.sideColumn() >= 0) {
      both.both().forEach(side -> side.roles.put(found.sideColumn(), ColumnRole.SIDE));
    }
    return both;
  }

  List<SheetReading> all() {
    return Stream.of(
            sides, couples == null ? List.<SheetReading>of() : List.of(couples.reading), further)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the side that is so many further on in the cycle. */
  SheetReading after(SheetReading side, int steps) {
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
                                    side -> new Choices(side.frame.names()).namesAnybody(cell)));
    if (kind == null
        && !hints.settings.is(MarketKind.TWO_SIDED)
        && (supervisors || Words.hasWord(sheet.label, "couple"))) {
      throw sheet.place.fault(
          "cannot read this as %s; mend it, or pass %s",
          supervisors
              ? "supervisors, who must be named in a column of the projects (--column HEADING=supervisor)"
              : "couples, who need a column for each member (--column HEADING=member) and then joint choices such as City + Mercy",
          Hints.flag(sheet, SheetLayout.IGNORE));
    }
    warnings.add(sheet.place.say("ignored, as it holds no choices or capacities"));
  }

  /** People with no choices of their own all go by the other sheet's column of ranks, if any. */
  private void settleChoices(SheetReading reading) {
    if (reading.shape != SheetReading.Shape.LISTS) {
      return;
    }
    new UnheadedChoices(reading, after(reading, 1)).confirm(warnings);
    SheetReading other = after(reading, -1);
    boolean ranks = other.hasChoices() || other.has(ColumnRole.SUPERVISOR);
    if (ranks && !reading.orders().isEmpty()) {
      throw reading
          .place()
          .fault(
              "%s can order these people only for a side with no choices, and %s has some",
              reading.describe(reading.orders()), other.sheet.place.source());
    }
    if (!ranks && reading.orders().isEmpty()) {
      reading.free().stream()
          .filter(column -> Words.meansRank(reading.heading(column)))
          .findFirst()
          .ifPresent(column -> reading.roles.put(column, ColumnRole.RANK));
    }
    if (couples != null && !reading.orders().isEmpty()) {
      throw reading
          .place()
          .fault(
              "%s cannot order the couples' members; give choices in %s, or pass %s",
              reading.describe(reading.orders()),
              other.sheet.place.source(),
              Hints.flags(reading.sheet, reading.orders(), ColumnRole.IGNORE));
    }
  }
}
