package dev.stablematching.io;

import dev.stablematching.internal.market.NameIndex;
import dev.stablematching.io.SheetRoles.Sides;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a market's sheets are to be read. It is settled in full before anybody's list is read: which
 * sheets hold the sides, where their names are, their shapes, and then each column's role. Where
 * two readings remain and differ, it refuses and names the flag for each.
 */
final class MarketReading {
  final SheetReading first;
  final SheetReading second;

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
    SheetRoles roles = new SheetRoles(frames, hints);
    List<Sheet> sheets = Matrices.named(roles.relevant(given, warnings), hints);
    Sides sides = roles.sides(sheets);
    JointReading joint = new Orientation(sides, frames, hints, warnings).settle(ordered);
    first = joint.first();
    second = joint.second();
    List<Sheet> rest = sheets.stream().filter(sheet -> !isRead(sheet)).toList();
    if (!rest.isEmpty()) {
      NameIndex known =
          new NameIndex(
              joint.both().flatMap(side -> side.people.stream().map(side.frame::name)).toList());
      rest.forEach(
          sheet ->
              CapacitySheet.of(frames.all(sheet), known::contains, hints).ifPresent(further::add));
    }
    hints.requireAllUsed(given, all().stream().map(each -> each.sheet).toList());
    Matrices.requireNames(first, second, hints);
    for (SheetReading side : List.of(first, second)) {
      side.raiseDoubt();
      if (sides.sideColumn() >= 0) {
        side.roles.put(sides.sideColumn(), ColumnRole.SIDE);
      }
    }
    settleScales(joint.hasTwinHeaders());
    new Capacities(first, second, further, warnings).settle(settings.capacityColumn);
    further.stream()
        .filter(each -> !each.has(ColumnRole.CAPACITY) && !each.has(ColumnRole.MINIMUM))
        .forEach(unread::add);
    further.removeAll(unread);
    rest.stream()
        .filter(sheet -> !isRead(sheet))
        .forEach(
            sheet ->
                warnings.add(sheet.place.say("ignored, as it holds no choices or capacities")));
    settleChoices(first, second);
    settleChoices(second, first);
  }

  List<SheetReading> all() {
    return Stream.concat(Stream.of(first, second), further.stream()).toList();
  }

  private boolean isRead(Sheet sheet) {
    return all().stream().anyMatch(each -> each.sheet.original.equals(sheet.original));
  }

  private void settleScales(boolean twins) {
    List<SheetReading> sides = List.of(first, second);
    Format[] formats = {hints.settings.sheetFormat(0), hints.settings.sheetFormat(1)};
    for (int index = 0; index < 2; index++) {
      Scale scale = sides.get(index).scale;
      boolean meant = hints.settings.formats.size() == 2 || sides.get(1 - index).scale == null;
      if (scale != null) {
        scale.settle(formats[index], warnings);
        Orientation.checkRanks(sides.get(index), hints);
      } else if (formats[index].hasNumbers() && meant) {
        throw sides
            .get(index)
            .place()
            .fault(
                "no %s are to be found: they need the other side's names as a header; for a table"
                    + " without names pass --layout matrix",
                Hints.word(formats[index]));
      }
    }
    for (int index = 0; index < 2; index++) {
      Scale scale = sides.get(index).scale;
      Scale other = sides.get(1 - index).scale;
      if (scale != null && !scale.isSettled()) {
        // One format would also change the other sheet, whose numbers may be settled.
        String rest = other == null || !other.isSettled() ? "" : Hints.word(formats[1 - index]);
        throw scale.doubt(
            rest.isEmpty()
                ? "--format %s"
                : index == 0 ? "--format %s," + rest : "--format " + rest + ",%s",
            twins);
      }
    }
  }

  /** People with no choices of their own all go by the other sheet's column of ranks, if any. */
  private void settleChoices(SheetReading reading, SheetReading other) {
    if (reading.shape != SheetReading.Shape.LISTS) {
      return;
    }
    new UnheadedChoices(reading, other).confirm(warnings);
    if (other.hasChoices() && !reading.orders().isEmpty()) {
      throw reading
          .place()
          .fault(
              "%s can order these people only for a side with no choices, and %s has some",
              reading.describe(reading.orders()), other.sheet.place.source());
    }
    if (!other.hasChoices() && reading.orders().isEmpty()) {
      reading.free().stream()
          .filter(column -> Words.meansRank(reading.heading(column)))
          .findFirst()
          .ifPresent(column -> reading.roles.put(column, ColumnRole.RANK));
    }
  }
}
