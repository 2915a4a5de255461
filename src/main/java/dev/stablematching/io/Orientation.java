package dev.stablematching.io;

import static dev.stablematching.internal.market.Names.fold;
import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.Frame.Standing;
import dev.stablematching.io.SheetReading.Shape;
import dev.stablematching.io.SheetRoles.Sides;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Settles whose wishes a sheet holds, where the names cannot. Two grids, or two sheets of pairs,
 * fit each other just as well in a mirror image in which the chosen choose.
 */
final class Orientation {
  private final Sides sides;
  private final Frames frames;
  private final Hints hints;
  private final List<String> warnings;
  private final SheetReading first;
  private final SheetReading second;

  Orientation(Sides sides, Frames frames, Hints hints, List<String> warnings) {
    this.sides = sides;
    this.frames = frames;
    this.hints = hints;
    this.warnings = warnings;
    first = sides.joint().first();
    second = sides.joint().second();
  }

  /** The order of the sheets means something only if they were {@code ordered} by the user. */
  JointReading settle(boolean ordered) {
    JointReading found = sides.joint();
    if (found.both().anyMatch(each -> hints.fixesFrame(each.sheet))) {
      return found;
    }
    if (found.both().allMatch(each -> each.shape == Shape.PAIRS)) {
      checkPairs();
    }
    if (!found.areGrids() || first.people.isEmpty() || second.people.isEmpty()) {
      return found;
    }
    if (first.sheet.isTurned() == second.sheet.isTurned() && !haveSameSideDown()) {
      checkCrossed();
      return found;
    }
    Optional<JointReading> firstDown = turning(false, true);
    Optional<JointReading> secondDown = turning(true, false);
    if (firstDown.isEmpty() || secondDown.isEmpty()) {
      return firstDown.or(() -> secondDown).orElse(found);
    }
    return isSecondDown(firstDown.get(), secondDown.get(), ordered)
        ? secondDown.get()
        : firstDown.get();
  }

  /** Returns the reading with these sheets turned, if it fits about as well. */
  private Optional<JointReading> turning(boolean firstTurned, boolean secondTurned) {
    List<Frame> firsts = framesLike(first, sides.first(), firstTurned);
    return JointReading.best(firsts, framesLike(second, sides.second(), secondTurned), hints)
        .filter(each -> each.areGrids() && each.score() > 0.75 * sides.joint().score());
  }

  private List<Frame> framesLike(SheetReading found, Sheet sheet, boolean turned) {
    return found.sheet.isTurned() == turned
        ? List.of(found.frame)
        : frames.all(sheet).stream()
            .filter(each -> each.sheet.isTurned() == turned)
            .limit(sides.joint().isBeyondDoubt() ? 1 : 4)
            .toList();
  }

  /** Where both sides have the same names, only the corners can tell. */
  private boolean haveSameSideDown() {
    return haveSameNames()
        && corner(first).equalsIgnoreCase(corner(second))
        && Words.side(corner(first)) != 0;
  }

  private boolean haveSameNames() {
    return first.size() == second.size()
        && Columns.mostly(first.cells(first.frame.column()), second.frame.names()::contains);
  }

  private boolean isSecondDown(JointReading firstDown, JointReading secondDown, boolean ordered) {
    SheetReading one = firstDown.first();
    SheetReading other = secondDown.second();
    if (Words.side(one.sheet.label) != Words.side(other.sheet.label)) {
      return Words.areReversed(one.sheet.label, other.sheet.label) != (Words.side(corner(one)) > 0);
    }
    int lead = affinity(other, other) - affinity(one, one);
    // Ranks count 1, 2, 3 for each chooser, and only by chance for each of the chosen.
    double ranks =
        rankings(other)
            + rankings(secondDown.first())
            - rankings(one)
            - rankings(firstDown.second());
    if (Math.abs(ranks) > 0.9) {
      return ranks > 0;
    }
    if (lead != 0 || ordered) {
      return lead > 0;
    }
    throw doubt(
        one,
        Hints.flag(other.sheet, SheetLayout.COLUMNS),
        Hints.flag(one.sheet, SheetLayout.COLUMNS));
  }

  private void checkCrossed() {
    int own = affinity(first, first) + affinity(second, second);
    if (affinity(first, second) + affinity(second, first) > own && !haveSameNames()) {
      throw doubt(first, "--layout rows", "--layout columns");
    }
    if (haveSameNames() && corner(first).equalsIgnoreCase(corner(second))) {
      warnings.add(
          "both sides have the same names, so each sheet is read with a row for each chooser; if"
              + " both have the same side down, pass "
              + Hints.flag(second.sheet, SheetLayout.COLUMNS));
    } else if (own == 0) {
      warnings.add(
          "each sheet is read with a row for each chooser; if the choosers are across the top, pass"
              + " --layout columns");
    }
  }

  /** Two sheets with their columns in the same order. */
  private void checkPairs() {
    int chosen = first.columns(ColumnRole.CHOICE).get(0);
    if (chosen == second.frame.column()
        && Stream.of(first, second).noneMatch(each -> each.frame.standing == Standing.CONFIRMED)) {
      throw doubt(
          first,
          Hints.flag(first.sheet, first.frame.column(), ColumnRole.NAME),
          Hints.flag(first.sheet, chosen, ColumnRole.NAME));
    }
  }

  /** Refuses a grid whose ranks count 1, 2, 3 down the columns, and not along the rows. */
  static void checkRanks(SheetReading reading, Hints hints) {
    if (reading.shape != Shape.GRID
        || !reading.has(ColumnRole.RANK)
        || hints.fixesFrame(reading.sheet)) {
      return;
    }
    List<double[]> columns = Columns.byColumn(reading.people, reading.options.keySet());
    if (rankings(reading) < 0.5 && Columns.rankings(columns) == 1 && Columns.largest(columns) > 1) {
      boolean turned = reading.sheet.isTurned();
      throw doubt(
          reading,
          Hints.flag(reading.sheet, turned ? SheetLayout.COLUMNS : SheetLayout.ROWS),
          Hints.flag(reading.sheet, turned ? SheetLayout.ROWS : SheetLayout.COLUMNS));
    }
  }

  private static double rankings(SheetReading grid) {
    return Columns.rankings(Columns.byRow(grid.people, grid.options.keySet()));
  }

  /** How much a grid's corner, or names such as m1 and m2, recall what a sheet is called. */
  private static int affinity(SheetReading grid, SheetReading called) {
    String label = called.sheet.label;
    if (Words.isLabel(corner(grid), label) || Words.side(corner(grid)) * Words.side(label) > 0) {
      return 2;
    }
    boolean initials =
        grid.cells(grid.frame.column()).stream()
            .map(Names::fold)
            .allMatch(
                name ->
                    name.matches("\\p{L}+ ?\\d+")
                        && fold(label).startsWith(name.replaceAll("[ \\d]", "")));
    return initials ? 1 : 0;
  }

  private static String corner(SheetReading grid) {
    return grid.frame.name(grid.header);
  }

  private static IllegalArgumentException doubt(
      SheetReading reading, String asRead, String mirrored) {
    String chosen =
        reading.shape == Shape.GRID
            ? reading.options.values().iterator().next()
            : reading.cells(reading.columns(ColumnRole.CHOICE).get(0)).get(0);
    return reading
        .place()
        .fault(
            "cannot tell whose wishes these are; pass %s if they are those of %s and that side, or"
                + " %s if of %s",
            asRead, quote(reading.frame.name(reading.people.get(0))), mirrored, quote(chosen));
  }
}
