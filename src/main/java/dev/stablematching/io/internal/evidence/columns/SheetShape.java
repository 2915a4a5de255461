package dev.stablematching.io.internal.evidence.columns;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.vocabulary.Heading;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Syntax;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads a view as a grid, as pairs or as lists, whichever the other side's names show it to be. */
public final class SheetShape {
  private SheetShape() {}

  public static SheetReading read(SheetView own, SheetView other, Syntax format, SheetFlags flags) {
    List<GridHeader> questions = questions(own, other, format, flags);
    if (!questions.isEmpty()) {
      SheetReading grid = new GridRows(questions.get(0), own, other).read(flags);
      if (questions.size() > 1) {
        grid.doubt(
            "cannot tell which question gives the preferences; pass %s (=score if higher is better)",
            questions.stream().map(GridHeader::flag).collect(Collectors.joining(", or ")));
      }
      return grid;
    }
    SheetReading reading = ListHeader.read(own, other, flags);
    PairColumns.assign(reading, other, flags);
    if (reading.shape == SheetReading.Shape.LISTS) {
      new ChoiceColumns(reading, other).assign();
      doubtWordedGrid(reading, other);
    }
    return reading;
  }

  /** A grid whose cells are words with no number would otherwise pass for no wishes at all. */
  private static void doubtWordedGrid(SheetReading reading, SheetView other) {
    if (reading.hasChoices() || other.isNumbered()) {
      return;
    }
    List<Integer> named =
        reading.headed(reading.free(), text -> Heading.of(text, other.names()).isPresent()).stream()
            .filter(at -> reading.mostly(at, cell -> !Words.hasDigit(cell)))
            .toList();
    if (named.size() > 1 && 2 * named.size() >= other.names().size()) {
      reading.doubt(
          "%s is about the other side, but %s is no rank or score; put a digit in each such cell, as in \"1st\", or pass %s",
          reading.describe(named.get(0)),
          Names.quote(reading.cells(named.get(0)).get(0)),
          reading.flag(named, Role.IGNORE));
    }
  }

  private static List<GridHeader> questions(
      SheetView own, SheetView other, Syntax format, SheetFlags flags) {
    Map<Integer, Role> roles = flags.roles(own.sheet);
    if (format == Syntax.LISTS
        || flags.has(own.sheet, Layout.PAIRS)
        || roles.containsValue(Role.CHOICE)) {
      return List.of();
    }
    List<GridHeader> found = GridHeader.find(own, other, format.hasNumbers(), roles);
    Optional<GridHeader> told =
        found.stream()
            .filter(each -> each.options.keySet().stream().anyMatch(roles::containsKey))
            .findFirst();
    // One format for both sheets may be meant for the other one.
    boolean insists = format.hasNumbers() && flags.settings.formats.size() == 2;
    if (told.isPresent() || insists) {
      return told.map(List::of).orElse(found);
    }
    return found.stream()
        .filter(each -> !each.isBesideChoices())
        .filter(each -> !new NumberedGrid(each, own, other).holdsNames(format.hasNumbers()))
        .toList();
  }
}
