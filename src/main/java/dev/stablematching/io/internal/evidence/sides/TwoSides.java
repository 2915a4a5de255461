package dev.stablematching.io.internal.evidence.sides;

import dev.stablematching.io.internal.evidence.columns.Agreement;
import dev.stablematching.io.internal.evidence.columns.FurtherSheet;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SharedSheet;
import dev.stablematching.io.internal.evidence.names.SharedSheet.Split;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.evidence.names.SheetView.Standing;
import dev.stablematching.io.internal.evidence.names.SheetViews;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Picks, from the sheets given, the two that hold the sides: those that best fit each other. */
public final class TwoSides {
  /**
   * Two sheets, or the parts of one, that might be the sides.
   *
   * @param sideColumn the column that tells the parts of one sheet apart, or -1
   */
  public record Sides(Sheet first, Sheet second, SheetPair joint, int sideColumn) {}

  private static final Comparator<Sides> BETTER =
      Comparator.comparingInt((Sides sides) -> sides.joint.ranking())
          .thenComparingDouble(sides -> sides.joint.score())
          .thenComparing(sides -> hasPlaces(sides.joint))
          .thenComparing(sides -> sides.joint.isUpright())
          .thenComparing(sides -> Words.side(sides.first.label) != Words.side(sides.second.label));

  private final SheetViews views;
  private final SheetFlags flags;

  public TwoSides(SheetViews views, SheetFlags flags) {
    this.views = views;
    this.flags = flags;
  }

  /** Removes the sheets that are no part of the market, whatever the others hold. */
  public List<Sheet> relevant(List<Sheet> given, List<String> warnings) {
    List<Sheet> sheets = new ArrayList<>(given);
    sheets.removeIf(sheet -> flags.has(sheet, Layout.IGNORE));
    for (Sheet sheet : List.copyOf(sheets)) {
      // With only the columns "name" and "partner", it may be a side's sheet.
      if (sheet.opensWith("name", "partner") && sheets.size() > (sheet.isResult() ? 1 : 2)) {
        sheets.remove(sheet);
        warnings.add(sheet.origin.say("ignored, as it holds a matching"));
      }
    }
    if (sheets.isEmpty()) {
      throw new IllegalArgumentException("--layout leaves no sheet to read; ignore fewer");
    }
    return sheets;
  }

  /** Returns nothing if there is one sheet, and it does not part into two sides. */
  public Optional<Sides> sides(List<Sheet> sheets) {
    List<Sides> all = new ArrayList<>();
    for (int second = 1; second < sheets.size(); second++) {
      for (Sheet first : sheets.subList(0, second)) {
        SheetPair plain = SheetPair.plain(first, sheets.get(second), views, flags);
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
      return shared;
    }
    Sides best = apart.get();
    for (Sides rival :
        best.joint.ranking() == 0 && flags.settings.capacity != null ? List.<Sides>of() : all) {
      Optional<Sheet> unread = unread(rival, best);
      if (rival.joint.ranking() == best.joint.ranking()
          && rival.joint.isUpright()
          && unread.isPresent()) {
        throw new IllegalArgumentException(
            "cannot tell which two of these hold the preferences; name just those and any sheet of capacities, or pass a flag such as %s, or --kind if the market is not two-sided: %s"
                .formatted(
                    SheetFlags.flag(unread.get(), Layout.IGNORE),
                    sheets.stream()
                        .map(each -> each.origin.source())
                        .collect(Collectors.joining(", "))));
      }
    }
    return apart;
  }

  private Sides pair(Sheet first, Sheet second, int sideColumn) {
    return new Sides(first, second, SheetPair.best(first, second, views, flags), sideColumn);
  }

  /** Returns a sheet that has choices in the rival's reading, and that the best leaves unread. */
  private static Optional<Sheet> unread(Sides rival, Sides best) {
    SheetPair joint = rival.joint;
    return joint
        .both()
        .filter(
            each ->
                joint.ranking() == 0
                    || (each.equals(joint.first()) ? joint.forth() : joint.back()).firm())
        .filter(
            each ->
                each.view.standing != Standing.POSSIBLE
                    && !Words.meansCapacity(each.sheet.label)
                    && !FurtherSheet.isBare(each.sheet))
        .map(each -> each.sheet.original)
        .filter(sheet -> !sheet.equals(best.first.original) && !sheet.equals(best.second.original))
        .findFirst();
  }

  private static boolean hasPlaces(SheetPair joint) {
    return joint
        .both()
        .anyMatch(each -> each.header.filled().stream().anyMatch(Words::meansPlaces));
  }

  /**
   * Whether a sheet parts, by other words than its names, into two sides that seldom list their
   * own.
   */
  public boolean holdsTwoSides(Sheet sheet) {
    SheetPair joint = shared(List.of(sheet)).map(Sides::joint).orElse(null);
    if (joint == null
        || (!views.likeliest(sheet).isNumbered()
            && views.likeliest(sheet).names().contains(joint.first().sheet.label))) {
      return false;
    }
    // The two sides may have names in common, but ranks of 1 and 2 are no sides.
    SheetView first = joint.first().view;
    boolean namesakes =
        joint.first().cells(first.column()).stream().anyMatch(joint.second().view.names()::contains)
            && (first.isNumbered() || !Numbers.isNumber(first.sheet.label));
    return namesakes
        || 3 * joint.both().mapToDouble(side -> Agreement.of(side, side).score()).sum()
            <= joint.score();
  }

  private Optional<Sides> shared(List<Sheet> sheets) {
    List<Sides> found = new ArrayList<>();
    for (Sheet sheet : sheets) {
      for (Split split : SharedSheet.splits(views.likeliest(sheet), flags)) {
        Sides sides = pair(split.first(), split.second(), split.column());
        SheetReading first = sides.joint.first();
        SheetReading second = sides.joint.second();
        boolean apart =
            sides.joint.isUpright()
                && Collections.disjoint(Sheet.sample(first.people), Sheet.sample(second.people))
                && (split.column() < 0 || first.view.columns.equals(second.view.columns));
        // People who are numbers seem to list each other however they are split.
        boolean numbered = Samples.mostly(first.names(), Numbers::isNumber);
        boolean alone = sheets.size() == 1;
        boolean firm =
            alone
                ? sides.joint.ranking() > (numbered && flags.settings.capacity != null ? 1 : 0)
                : sides.joint.forth().flawless() && sides.joint.back().flawless() && !numbered;
        if (apart && firm) {
          found.add(sides);
        }
      }
    }
    return found.stream().max(BETTER);
  }
}
