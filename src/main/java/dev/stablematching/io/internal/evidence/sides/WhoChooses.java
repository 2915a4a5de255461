package dev.stablematching.io.internal.evidence.sides;

import static dev.stablematching.internal.market.Names.fold;
import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.evidence.names.SheetView.Standing;
import dev.stablematching.io.internal.evidence.names.SheetViews;
import dev.stablematching.io.internal.evidence.sides.TwoSides.Sides;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Settles whose wishes a sheet holds, where the names cannot. Two grids, or two sheets of pairs,
 * fit each other just as well in a mirror image in which the chosen choose.
 */
public final class WhoChooses {
  private final Sides sides;
  private final SheetViews views;
  private final SheetFlags flags;
  private final List<String> warnings;
  private final SheetReading first;
  private final SheetReading second;

  public WhoChooses(Sides sides, SheetViews views, SheetFlags flags, List<String> warnings) {
    this.sides = sides;
    this.views = views;
    this.flags = flags;
    this.warnings = warnings;
    first = sides.joint().first();
    second = sides.joint().second();
  }

  /** The order of the sheets means something only if they were {@code ordered} by the user. */
  public SheetPair settle(boolean ordered) {
    SheetPair found = sides.joint();
    if (found.both().anyMatch(each -> flags.fixesView(each.sheet))) {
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
    Optional<SheetPair> firstDown = turning(false, true);
    Optional<SheetPair> secondDown = turning(true, false);
    if (firstDown.isEmpty() || secondDown.isEmpty()) {
      return firstDown.or(() -> secondDown).orElse(found);
    }
    return isSecondDown(firstDown.get(), secondDown.get(), ordered)
        ? secondDown.get()
        : firstDown.get();
  }

  /** Returns the reading with these sheets turned, if it fits about as well. */
  private Optional<SheetPair> turning(boolean firstTurned, boolean secondTurned) {
    List<SheetView> firsts = viewsLike(first, sides.first(), firstTurned);
    return SheetPair.best(firsts, viewsLike(second, sides.second(), secondTurned), flags)
        .filter(each -> each.areGrids() && each.score() > 0.75 * sides.joint().score());
  }

  private List<SheetView> viewsLike(SheetReading found, Sheet sheet, boolean turned) {
    return found.sheet.isTurned() == turned
        ? List.of(found.view)
        : views.all(sheet).stream()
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
        && Samples.mostly(first.names(), second.view.names()::contains);
  }

  private boolean isSecondDown(SheetPair firstDown, SheetPair secondDown, boolean ordered) {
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
        SheetFlags.flag(other.sheet, Layout.COLUMNS),
        SheetFlags.flag(one.sheet, Layout.COLUMNS));
  }

  private void checkCrossed() {
    int own = affinity(first, first) + affinity(second, second);
    if (affinity(first, second) + affinity(second, first) > own && !haveSameNames()) {
      throw doubt(first, "--layout rows", "--layout columns");
    }
    if (haveSameNames() && corner(first).equalsIgnoreCase(corner(second))) {
      warnings.add(
          "both sides have the same names, so each sheet is read with a row for each chooser; if both have the same side down, pass "
              + SheetFlags.flag(second.sheet, Layout.COLUMNS));
    } else if (own == 0) {
      warnings.add(
          "each sheet is read with a row for each chooser; if the choosers are across the top, pass --layout columns");
    }
  }

  /** Two sheets with their columns in the same order. */
  private void checkPairs() {
    int chosen = first.columns(Role.CHOICE).get(0);
    if (chosen == second.view.column()
        && Stream.of(first, second).noneMatch(each -> each.view.standing == Standing.CONFIRMED)) {
      throw doubt(first, first.flag(first.view.column(), Role.NAME), first.flag(chosen, Role.NAME));
    }
  }

  /** Refuses a grid whose ranks count 1, 2, 3 down the columns, and not along the rows. */
  public static void checkRanks(SheetReading reading, SheetFlags flags) {
    if (reading.shape != Shape.GRID || !reading.has(Role.RANK) || flags.fixesView(reading.sheet)) {
      return;
    }
    List<double[]> columns = Samples.byColumn(reading.people, reading.options.keySet());
    if (rankings(reading) < 0.5 && Samples.rankings(columns) == 1 && Samples.largest(columns) > 1) {
      boolean turned = reading.sheet.isTurned();
      throw doubt(
          reading,
          SheetFlags.flag(reading.sheet, turned ? Layout.COLUMNS : Layout.ROWS),
          SheetFlags.flag(reading.sheet, turned ? Layout.ROWS : Layout.COLUMNS));
    }
  }

  private static double rankings(SheetReading grid) {
    return Samples.rankings(Samples.byRow(grid.people, grid.options.keySet()));
  }

  /** How much a grid's corner, or names such as m1 and m2, recall what a sheet is called. */
  private static int affinity(SheetReading grid, SheetReading called) {
    String label = called.sheet.label;
    if (Words.isLabel(corner(grid), label) || Words.side(corner(grid)) * Words.side(label) > 0) {
      return 2;
    }
    boolean initials =
        grid.names().stream()
            .map(Names::fold)
            .allMatch(
                name ->
                    name.matches("\\p{L}+ ?\\d+")
                        && fold(label).startsWith(name.replaceAll("[ \\d]", "")));
    return initials ? 1 : 0;
  }

  private static String corner(SheetReading grid) {
    return grid.view.name(grid.header);
  }

  private static IllegalArgumentException doubt(
      SheetReading reading, String asRead, String mirrored) {
    String chosen =
        reading.shape == Shape.GRID
            ? reading.options.values().iterator().next()
            : reading.cells(reading.columns(Role.CHOICE).get(0)).get(0);
    return reading.fault(
        "cannot tell whose wishes these are; pass %s if they are those of %s and that side, or %s if of %s",
        asRead, quote(reading.view.name(reading.people.get(0))), mirrored, quote(chosen));
  }
}
