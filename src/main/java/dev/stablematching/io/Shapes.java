package dev.stablematching.io;

import dev.stablematching.internal.market.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Reads a frame as a grid, as pairs or as lists, whichever the other side's names show it to be.
 */
final class Shapes {
  private Shapes() {}

  static SheetReading read(Frame own, Frame other, Format format, Hints hints) {
    List<GridHeader> questions = questions(own, other, format, hints);
    if (!questions.isEmpty()) {
      SheetReading grid = new GridRows(questions.get(0), own, other).read(hints);
      if (questions.size() > 1) {
        grid.doubt(
            "cannot tell which question gives the preferences; pass %s (=score if higher is better)",
            questions.stream().map(GridHeader::flag).collect(Collectors.joining(", or ")));
      }
      return grid;
    }
    SheetReading reading = ListHeader.read(own, other, hints);
    PairColumns.assign(reading, other, hints);
    if (reading.shape == SheetReading.Shape.LISTS) {
      new ChoiceColumns(reading, other).assign();
      doubtWordedGrid(reading, other);
    }
    return reading;
  }

  /** A grid whose cells are words with no number would otherwise pass for no wishes at all. */
  private static void doubtWordedGrid(SheetReading reading, Frame other) {
    if (reading.hasChoices() || other.isNumbered()) {
      return;
    }
    List<Integer> named =
        reading.headed(reading.free(), text -> Heading.of(text, other.names()).isPresent()).stream()
            .filter(at -> Columns.mostly(reading.cells(at), cell -> !Words.hasDigit(cell)))
            .toList();
    if (named.size() > 1 && 2 * named.size() >= other.names().size()) {
      reading.doubt(
          "%s is about the other side, but %s is no rank or score; put a digit in each such cell, as in \"1st\", or pass %s",
          reading.describe(named.get(0)),
          Names.quote(reading.cells(named.get(0)).get(0)),
          Hints.flags(reading.sheet, named, ColumnRole.IGNORE));
    }
  }

  private static List<GridHeader> questions(Frame own, Frame other, Format format, Hints hints) {
    Map<Integer, ColumnRole> roles = hints.roles(own.sheet);
    if (format == Format.LISTS
        || hints.has(own.sheet, SheetLayout.PAIRS)
        || roles.containsValue(ColumnRole.CHOICE)) {
      return List.of();
    }
    List<GridHeader> found = GridHeader.find(own, other, format.hasNumbers(), roles);
    Optional<GridHeader> told =
        found.stream()
            .filter(each -> each.options.keySet().stream().anyMatch(roles::containsKey))
            .findFirst();
    // One format for both sheets may be meant for the other one.
    boolean insists = format.hasNumbers() && hints.settings.formats.size() == 2;
    if (told.isPresent() || insists) {
      return told.map(List::of).orElse(found);
    }
    return found.stream()
        .filter(each -> !each.isBesideChoices())
        .filter(each -> !new NumberedGrid(each, own, other).holdsNames(format.hasNumbers()))
        .toList();
  }
}
