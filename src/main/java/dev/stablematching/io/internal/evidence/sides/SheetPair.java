package dev.stablematching.io.internal.evidence.sides;

import dev.stablematching.io.internal.evidence.columns.Agreement;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.columns.SheetShape;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.evidence.names.SheetView.Standing;
import dev.stablematching.io.internal.evidence.names.SheetViews;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Two sheets, each read in the light of the other's names. Which cells are the names is not known
 * beforehand, so several views are tried, and the pair in which most choices name somebody wins. Of
 * equals the likeliest does.
 */
public record SheetPair(SheetReading first, SheetReading second, Agreement forth, Agreement back) {
  private static final Comparator<SheetPair> BETTER =
      Comparator.comparing(SheetPair::areFullGrids)
          .thenComparingDouble(SheetPair::score)
          .thenComparingLong(
              joint ->
                  joint.both().filter(each -> each.view.standing == Standing.CONFIRMED).count());

  public static SheetPair of(SheetView one, SheetView other, SheetFlags flags) {
    SheetReading first = SheetShape.read(one, other, flags.settings.sheetFormat(0), flags);
    SheetReading second = SheetShape.read(other, one, flags.settings.sheetFormat(1), flags);
    return new SheetPair(first, second, Agreement.of(first, second), Agreement.of(second, first));
  }

  /** Tries only the views that the sheets suggest, and for twins one of them turned. */
  public static SheetPair plain(Sheet first, Sheet second, SheetViews views, SheetFlags flags) {
    SheetPair upright = of(views.likeliest(first), views.likeliest(second), flags);
    if (!upright.hasTwinHeaders()) {
      return upright;
    }
    return views.all(second).stream()
        .filter(view -> view.sheet.isTurned())
        .findFirst()
        .map(turned -> of(views.likeliest(first), turned, flags))
        .filter(turned -> turned.areFullGrids() && BETTER.compare(turned, upright) > 0)
        .orElse(upright);
  }

  /** Tries all the views that are worth it. */
  public static SheetPair best(Sheet first, Sheet second, SheetViews views, SheetFlags flags) {
    return best(views.shortlist(first, second), views.shortlist(second, first), flags)
        .orElseGet(() -> plain(first, second, views, flags));
  }

  public static Optional<SheetPair> best(
      List<SheetView> firsts, List<SheetView> seconds, SheetFlags flags) {
    return firsts.stream()
        .flatMap(one -> seconds.stream().map(other -> of(one, other, flags)))
        // Two turned grids are the mirror image of two upright ones, and for WhoChooses to judge.
        .filter(
            each ->
                !each.areGrids()
                    || each.both()
                        .anyMatch(side -> !side.sheet.isTurned() || flags.fixesView(side.sheet)))
        .reduce((best, next) -> BETTER.compare(next, best) > 0 ? next : best);
  }

  /** Whether no other views could fit better. */
  public boolean isBeyondDoubt() {
    return forth.flawless() && back.flawless() && (areGrids() || !hasTwinHeaders());
  }

  public double score() {
    // Once turned, a sheet's headings are names, and two sheets may share a few by chance.
    boolean chance =
        (first.sheet.isTurned() && !forth.firm() && !back.flawless())
            || (second.sheet.isTurned() && !back.firm() && !forth.flawless());
    return chance ? 0 : forth.score() + back.score();
  }

  /** Returns how many of the two sheets have choices of the other's people. */
  public int ranking() {
    return (forth.firm() ? 1 : 0) + (back.firm() ? 1 : 0);
  }

  public Stream<SheetReading> both() {
    return Stream.of(first, second);
  }

  public boolean isUpright() {
    return both().noneMatch(each -> each.sheet.isTurned());
  }

  public boolean areGrids() {
    return both().allMatch(each -> each.shape == Shape.GRID);
  }

  /** Two grids, each headed by all of the other's people, are never chance. */
  private boolean areFullGrids() {
    return areGrids() && forth.flawless() && back.flawless();
  }

  /** Where people are numbers, two grids with the same side down pass for lists as well. */
  public boolean hasTwinHeaders() {
    List<String> header = first.sheet.original.firstWideRow().cells();
    return header.equals(second.sheet.original.firstWideRow().cells())
        && header.stream().noneMatch(Words::headsChoice)
        && both().allMatch(each -> holdsNumbers(each.sheet.original));
  }

  private static boolean holdsNumbers(Sheet sheet) {
    return Sheet.sample(sheet.below(sheet.firstWideRow())).stream()
        .flatMap(row -> row.filled().stream().skip(1))
        .allMatch(cell -> Numbers.isNumber(cell) || Words.isBlank(cell));
  }
}
