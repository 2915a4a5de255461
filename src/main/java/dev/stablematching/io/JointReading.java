package dev.stablematching.io;

import dev.stablematching.io.Frame.Standing;
import dev.stablematching.io.SheetReading.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Two sheets, each read in the light of the other's names. Which cells are the names is not known
 * beforehand, so several frames are tried, and the pair in which most choices name somebody wins.
 * Of equals the likeliest does.
 */
record JointReading(SheetReading first, SheetReading second, Fit forth, Fit back) {
  private static final Comparator<JointReading> BETTER =
      Comparator.comparing(JointReading::areFullGrids)
          .thenComparingDouble(JointReading::score)
          .thenComparingLong(
              joint ->
                  joint.both().filter(each -> each.frame.standing == Standing.CONFIRMED).count());

  static JointReading of(Frame one, Frame other, Hints hints) {
    SheetReading first = Shapes.read(one, other, hints.settings.sheetFormat(0), hints);
    SheetReading second = Shapes.read(other, one, hints.settings.sheetFormat(1), hints);
    return new JointReading(first, second, Fit.of(first, second), Fit.of(second, first));
  }

  /** Tries only the frames that the sheets suggest, and for twins one of them turned. */
  static JointReading plain(Sheet first, Sheet second, Frames frames, Hints hints) {
    JointReading upright = of(frames.likeliest(first), frames.likeliest(second), hints);
    if (!upright.hasTwinHeaders()) {
      return upright;
    }
    return frames.all(second).stream()
        .filter(frame -> frame.sheet.isTurned())
        .findFirst()
        .map(turned -> of(frames.likeliest(first), turned, hints))
        .filter(turned -> turned.areFullGrids() && BETTER.compare(turned, upright) > 0)
        .orElse(upright);
  }

  /** Tries all the frames that are worth it. */
  static JointReading best(Sheet first, Sheet second, Frames frames, Hints hints) {
    return best(frames.shortlist(first, second), frames.shortlist(second, first), hints)
        .orElseGet(() -> plain(first, second, frames, hints));
  }

  static Optional<JointReading> best(List<Frame> firsts, List<Frame> seconds, Hints hints) {
    return firsts.stream()
        .flatMap(one -> seconds.stream().map(other -> of(one, other, hints)))
        // Two turned grids are the mirror image of two upright ones, and for Orientation to judge.
        .filter(
            each ->
                !each.areGrids()
                    || each.both()
                        .anyMatch(side -> !side.sheet.isTurned() || hints.fixesFrame(side.sheet)))
        .reduce((best, next) -> BETTER.compare(next, best) > 0 ? next : best);
  }

  /** Whether no other frames could fit better. */
  boolean isBeyondDoubt() {
    return forth.flawless() && back.flawless() && (areGrids() || !hasTwinHeaders());
  }

  double score() {
    // Once turned, a sheet's headings are names, and two sheets may share a few by chance.
    boolean chance =
        (first.sheet.isTurned() && !forth.firm() && !back.flawless())
            || (second.sheet.isTurned() && !back.firm() && !forth.flawless());
    return chance ? 0 : forth.score() + back.score();
  }

  /** Returns how many of the two sheets have choices of the other's people. */
  int ranking() {
    return (forth.firm() ? 1 : 0) + (back.firm() ? 1 : 0);
  }

  Stream<SheetReading> both() {
    return Stream.of(first, second);
  }

  boolean isUpright() {
    return both().noneMatch(each -> each.sheet.isTurned());
  }

  boolean areGrids() {
    return both().allMatch(each -> each.shape == Shape.GRID);
  }

  /** Two grids, each headed by all of the other's people, are never chance. */
  private boolean areFullGrids() {
    return areGrids() && forth.flawless() && back.flawless();
  }

  /** Where people are numbers, two grids with the same side down pass for lists as well. */
  boolean hasTwinHeaders() {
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
