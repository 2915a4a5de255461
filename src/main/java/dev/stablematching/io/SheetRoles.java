package dev.stablematching.io;

import dev.stablematching.io.Frame.Standing;
import dev.stablematching.io.SharedSheet.Split;
import dev.stablematching.io.Sheet.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Picks, from the sheets given, the two that hold the sides: those that best fit each other. */
final class SheetRoles {
  /**
   * Two sheets, or the parts of one, that might be the sides.
   *
   * @param sideColumn the column that tells the parts of one sheet apart, or -1
   */
  record Sides(Sheet first, Sheet second, JointReading joint, int sideColumn) {}

  private static final Comparator<Sides> BETTER =
      Comparator.comparingInt((Sides sides) -> sides.joint.ranking())
          .thenComparingDouble(sides -> sides.joint.score())
          .thenComparing(sides -> hasPlaces(sides.joint))
          .thenComparing(sides -> sides.joint.isUpright())
          .thenComparing(sides -> Words.side(sides.first.label) != Words.side(sides.second.label));

  private final Frames frames;
  private final Hints hints;

  SheetRoles(Frames frames, Hints hints) {
    this.frames = frames;
    this.hints = hints;
  }

  /** Removes the sheets that are no part of the market, whatever the others hold. */
  List<Sheet> relevant(List<Sheet> given, List<String> warnings) {
    List<Sheet> sheets = new ArrayList<>(given);
    sheets.removeIf(sheet -> hints.has(sheet, SheetLayout.IGNORE));
    for (Sheet sheet : List.copyOf(sheets)) {
      // With only the columns "name" and "partner", it may be a side's sheet.
      if (opensWith(sheet, "name", "partner") && sheets.size() > (isResult(sheet) ? 1 : 2)) {
        sheets.remove(sheet);
        warnings.add(sheet.place.say("ignored, as it holds a matching"));
      }
    }
    if (sheets.isEmpty()) {
      throw new IllegalArgumentException("--layout leaves no sheet to read; ignore fewer");
    }
    return sheets;
  }

  static boolean isResult(Sheet sheet) {
    return opensWith(sheet, "name", "partner", "choice");
  }

  private static boolean opensWith(Sheet sheet, String... headings) {
    Row header = sheet.rows.get(0);
    return Collections.indexOfSubList(header.cells(), List.of(headings)) == 0;
  }

  Sides sides(List<Sheet> sheets) {
    List<Sides> all = new ArrayList<>();
    for (int second = 1; second < sheets.size(); second++) {
      for (Sheet first : sheets.subList(0, second)) {
        JointReading plain = JointReading.plain(first, sheets.get(second), frames, hints);
        all.add(new Sides(first, sheets.get(second), plain, -1));
      }
    }
    if (all.stream().noneMatch(each -> each.joint.isBeyondDoubt())) {
      all.replaceAll(each -> pair(each.first, each.second, -1));
    }
    Optional<Sides> apart = all.stream().max(BETTER);
    Optional<Sides> shared =
        apart.filter(each -> each.joint.ranking() == 2).isPresent()
            ? Optional.empty()
            : shared(sheets)
                .filter(each -> apart.isEmpty() || each.joint.score() > apart.get().joint.score());
    if (shared.isPresent() || apart.isEmpty()) {
      return shared.orElseThrow(
          () ->
              sheets
                  .get(0)
                  .place
                  .fault(
                      "a sheet holds one side; give the other side's sheet too, or their folder; if"
                          + " it holds both, it needs a column with one word for each side"));
    }
    Sides best = apart.get();
    for (Sides rival : all) {
      Optional<Sheet> unread = unread(rival, best);
      if (rival.joint.ranking() == best.joint.ranking()
          && rival.joint.isUpright()
          && unread.isPresent()) {
        throw new IllegalArgumentException(
            "cannot tell which two of these hold the preferences; name just those and any sheet of"
                + " capacities, or pass a flag such as %s, or --kind if the market is not two-sided: %s"
                    .formatted(
                        Hints.flag(unread.get(), SheetLayout.IGNORE),
                        sheets.stream()
                            .map(each -> each.place.source())
                            .collect(Collectors.joining(", "))));
      }
    }
    return best;
  }

  private Sides pair(Sheet first, Sheet second, int sideColumn) {
    return new Sides(first, second, JointReading.best(first, second, frames, hints), sideColumn);
  }

  /** Returns a sheet that has choices in the rival's reading, and that the best leaves unread. */
  private static Optional<Sheet> unread(Sides rival, Sides best) {
    JointReading joint = rival.joint;
    return joint
        .both()
        .filter(
            each ->
                joint.ranking() == 0
                    || (each.equals(joint.first()) ? joint.forth() : joint.back()).firm())
        .filter(
            each ->
                each.frame.standing != Standing.POSSIBLE
                    && !Words.meansCapacity(each.sheet.label)
                    && !CapacitySheet.isBare(each.sheet))
        .map(each -> each.sheet.original)
        .filter(sheet -> !sheet.equals(best.first.original) && !sheet.equals(best.second.original))
        .findFirst();
  }

  private static boolean hasPlaces(JointReading joint) {
    return joint
        .both()
        .anyMatch(each -> each.header.filled().stream().anyMatch(Words::meansPlaces));
  }

  /**
   * Whether a sheet parts, by other words than its names, into two sides that seldom list their
   * own.
   */
  boolean holdsTwoSides(Sheet sheet) {
    JointReading joint = shared(List.of(sheet)).map(Sides::joint).orElse(null);
    if (joint == null
        || (!frames.likeliest(sheet).isNumbered()
            && frames.likeliest(sheet).names().contains(joint.first().sheet.label))) {
      return false;
    }
    // The two sides may have names in common, but ranks of 1 and 2 are no sides.
    Frame first = joint.first().frame;
    boolean namesakes =
        joint.first().cells(first.column()).stream()
                .anyMatch(joint.second().frame.names()::contains)
            && (first.isNumbered() || !Numbers.isNumber(first.sheet.label));
    return namesakes
        || 3 * joint.both().mapToDouble(side -> Fit.of(side, side).score()).sum() <= joint.score();
  }

  private Optional<Sides> shared(List<Sheet> sheets) {
    List<Sides> found = new ArrayList<>();
    for (Sheet sheet : sheets) {
      for (Split split : SharedSheet.splits(frames.likeliest(sheet), hints)) {
        Sides sides = pair(split.first(), split.second(), split.column());
        SheetReading first = sides.joint.first();
        SheetReading second = sides.joint.second();
        boolean apart =
            sides.joint.isUpright()
                && Collections.disjoint(Sheet.sample(first.people), Sheet.sample(second.people))
                && (split.column() < 0 || first.frame.columns.equals(second.frame.columns));
        // People who are numbers seem to list each other however they are split.
        boolean alone = sheets.size() == 1;
        boolean firm =
            alone
                ? sides.joint.ranking() > 0
                : sides.joint.forth().flawless()
                    && sides.joint.back().flawless()
                    && !Columns.mostly(first.cells(first.frame.column()), Numbers::isNumber);
        if (apart && firm) {
          found.add(sides);
        }
      }
    }
    return found.stream().max(BETTER);
  }
}
