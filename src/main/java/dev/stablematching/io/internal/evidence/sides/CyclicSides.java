package dev.stablematching.io.internal.evidence.sides;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.io.internal.evidence.columns.Agreement;
import dev.stablematching.io.internal.evidence.columns.QuotaColumns;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.columns.SheetShape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.evidence.names.SheetViews;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Settings;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Finds the sheets of a market that has no two sides: one whose people list each other, or three of
 * which each lists the next. Projects list one supervisor each, who lists the students.
 */
public final class CyclicSides {
  /** Some sheets, each read in the light of the next one's names. */
  public record Found(MarketKind kind, List<SheetReading> sides, List<Agreement> fits) {}

  private static final Comparator<Found> BETTER =
      Comparator.comparing((Found found) -> found.kind.equals(MarketKind.SUPERVISED))
          .thenComparingLong(found -> found.fits.stream().filter(Agreement::flawless).count())
          .thenComparingDouble(found -> found.fits.stream().mapToDouble(Agreement::score).sum())
          .thenComparing(
              found ->
                  found.kind.equals(MarketKind.SUPERVISED)
                      && Words.side(found.sides.get(0).sheet.label) < 0);

  private final SheetViews views;
  private final SheetFlags flags;
  private final Settings settings;

  public CyclicSides(SheetViews views, SheetFlags flags) {
    this.views = views;
    this.flags = flags;
    settings = flags.settings;
  }

  public Optional<Found> find(List<Sheet> sheets, List<String> warnings) {
    List<Found> all = new ArrayList<>();
    for (Sheet first : sheets) {
      for (Sheet second : sheets) {
        for (Sheet third : sheets) {
          if (!first.equals(second) && !second.equals(third) && !third.equals(first)) {
            ofThree(first, second, third).ifPresent(all::add);
          }
        }
      }
    }
    if (all.isEmpty()
        && (settings.is(MarketKind.ROOMMATES)
            || (settings.kind == null && settings.capacity == null))) {
      sheets.stream()
          .filter(sheet -> standsAlone(sheet, sheets))
          .forEach(sheet -> ofOne(sheet, sheets.size() == 1, all));
    }
    Optional<Found> best =
        all.stream().reduce((one, next) -> BETTER.compare(next, one) > 0 ? next : one);
    best.ifPresentOrElse(
        found -> confirm(found, all, warnings), () -> requireUntold(sheets.get(0)));
    return best;
  }

  private boolean standsAlone(Sheet sheet, List<Sheet> sheets) {
    SheetView own = views.likeliest(sheet);
    return sheets.size() == 1
        || settings.kind != null
        || (!own.isNumbered()
            && views.mentionedIn(sheet, sheet).equals(Optional.of(own))
            && sheets.stream()
                .filter(other -> !other.equals(sheet))
                .allMatch(
                    other ->
                        views.mentionedIn(sheet, other).isEmpty()
                            && views.mentionedIn(other, sheet).isEmpty()));
  }

  /** Beside other sheets more is asked, as a side may just have a column of friends. */
  private void ofOne(Sheet sheet, boolean alone, List<Found> all) {
    SheetView likeliest = views.likeliest(sheet);
    for (SheetView view : views.shortlist(sheet, sheet)) {
      // After a slip in the names, a column of choices would fit better than they do.
      if (!view.equals(likeliest) && !view.sheet.isTurned() && likeliest.isLike(view)) {
        continue;
      }
      Found found = read(MarketKind.ROOMMATES, List.of(view));
      Agreement fit = found.fits.get(0);
      SheetReading people = found.sides.get(0);
      boolean told = settings.kind != null;
      boolean plain =
          (alone && (view.equals(likeliest) || view.sheet.isTurned()))
              ? fit.firm()
              : (fit.flawless() && (alone || !people.unheadedChoices));
      if ((told ? fit.score() > 0 : plain && !passesOverChoosers(people, likeliest))
          && (!view.sheet.isTurned() || people.shape != Shape.GRID || flags.fixesView(sheet))
          && (told || !new TwoSides(views, flags).holdsTwoSides(sheet))) {
        all.add(found);
      }
    }
  }

  /** Where everybody ranks the same few places, some choices or scores pass for the names. */
  private static boolean passesOverChoosers(SheetReading people, SheetView likeliest) {
    if (people.view.equals(likeliest) || likeliest.isLike(people.view)) {
      return false;
    }
    List<Row> rows = Sheet.sample(people.people);
    List<Integer> choices = people.columns(Role.CHOICE);
    List<String> names = Sheet.column(rows, people.view.column());
    if (rows.stream()
            .anyMatch(
                row ->
                    row.cells(choices).contains(people.view.name(row))
                        && !people.view.name(row).isEmpty())
        || names.stream()
            .anyMatch(name -> Numbers.isNumber(name) && !MarketDraft.isWholeNumber(name))
        || (people.shape == Shape.PAIRS
            ? !people.hasHeader() && people.numbers.contains(likeliest.column())
            : names.contains("") || Samples.repeats(names))) {
      return true;
    } else if (people.sheet.isTurned() || !people.hasHeader()) {
      return !people.hasHeader() && !Samples.mostly(likeliest.sample(), Words::hasDigit);
    }
    String heading = people.heading(people.view.column());
    return people.shape == Shape.LISTS
        && (Words.headsChoice(heading)
            || !people
                .headed(
                    choices,
                    text ->
                        Words.withoutNumber(text).equals(Words.withoutNumber(heading))
                            || Words.areKin(text, heading))
                .isEmpty());
  }

  private Optional<Found> ofThree(Sheet first, Sheet second, Sheet third) {
    if (!settings.admits(MarketKind.SUPERVISED) && !settings.admits(MarketKind.THREE_SIDED)) {
      return Optional.empty();
    }
    Optional<SheetView> chosen = views.mentionedIn(first, second);
    Optional<SheetView> last = chosen.flatMap(view -> views.mentionedIn(view, third));
    if (chosen.isEmpty() || last.isEmpty()) {
      return Optional.empty();
    }
    List<SheetView> cycle =
        List.of(
            views.mentionedIn(third, first).orElse(views.likeliest(first)),
            chosen.get(),
            last.get());
    // A sheet of projects may well begin with their supervisors.
    boolean ownersFirst = !chosen.get().isNumbered() && views.likeliest(second).isLike(last.get());
    List<SheetView> likeliest =
        List.of(
            views.likeliest(first),
            ownersFirst ? chosen.get() : views.likeliest(second),
            views.likeliest(third));
    // Sheets with like names are of the same people, unless those are plainly numbered.
    boolean samePeople =
        cycle.equals(likeliest)
            ? haveLikeNames(cycle.stream().filter(view -> !view.isNumbered()).toList())
            : haveLikeNames(cycle) || haveLikeNames(likeliest);
    if (samePeople && settings.kind == null) {
      return Optional.empty();
    }
    Found found = read(MarketKind.THREE_SIDED, cycle);
    if (settings.admits(MarketKind.SUPERVISED) && new SupervisorColumn(found, flags).settle()) {
      return Optional.of(new Found(MarketKind.SUPERVISED, found.sides, found.fits));
    }
    boolean closed =
        settings.is(MarketKind.THREE_SIDED)
            ? found.fits.stream().allMatch(fit -> fit.score() > 0)
            : settings.kind == null
                && !haveLikeNames(cycle)
                && found.fits.stream().allMatch(Agreement::firm);
    return Optional.of(found).filter(each -> closed);
  }

  private Found read(MarketKind kind, List<SheetView> cycle) {
    List<SheetReading> sides = new ArrayList<>();
    List<Agreement> fits = new ArrayList<>();
    for (int index = 0; index < cycle.size(); index++) {
      SheetView next = cycle.get((index + 1) % cycle.size());
      sides.add(SheetShape.read(cycle.get(index), next, settings.sheetFormat(0), flags));
    }
    for (int index = 0; index < cycle.size(); index++) {
      fits.add(Agreement.of(sides.get(index), sides.get((index + 1) % cycle.size())));
    }
    return new Found(kind, sides, fits);
  }

  private static boolean haveLikeNames(List<SheetView> cycle) {
    return cycle.stream()
        .anyMatch(one -> cycle.stream().anyMatch(other -> !other.equals(one) && one.isLike(other)));
  }

  private void confirm(Found best, List<Found> all, List<String> warnings) {
    List<Sheet> read = best.sides.stream().map(side -> side.sheet.original).toList();
    for (Found rival : all) {
      for (SheetReading side :
          rival.kind.equals(best.kind) ? rival.sides : List.<SheetReading>of()) {
        if (!read.contains(side.sheet.original) && side.hasChoices()) {
          throw side.sheet.origin.fault(
              "this holds choices too, as %s do; name just the sheets to read, or pass a flag such as %s",
              read.stream().map(sheet -> sheet.origin.source()).collect(Collectors.joining(", ")),
              SheetFlags.flag(side.sheet, Layout.IGNORE));
        }
      }
    }
    boolean unlimited =
        best.sides.stream().allMatch(side -> new QuotaColumns(side).numeric().isEmpty());
    if (best.kind.equals(MarketKind.SUPERVISED) && settings.kind == null && unlimited) {
      warnings.add(
          read.get(1)
              .origin
              .say("taken as projects, with a supervisor each; else pass --kind three-sided"));
    }
    if (settings.kind != null
        && haveLikeNames(best.sides.stream().map(side -> side.view).toList())) {
      warnings.add(
          "the sheets have names in common; each is taken to list the next: "
              + read.stream()
                  .map(sheet -> sheet.origin.source())
                  .collect(Collectors.joining(", ")));
    }
  }

  private void requireUntold(Sheet sheet) {
    String wanted =
        settings.is(MarketKind.ROOMMATES)
            ? "a sheet whose people list each other"
            : settings.is(MarketKind.THREE_SIDED)
                ? "three sheets, each of which lists the people of the next"
                : settings.is(MarketKind.SUPERVISED)
                    ? "a sheet of students who list projects, one of projects with a column of supervisors, and one of supervisors; --column HEADING=supervisor names that column"
                    : "";
    if (!wanted.isEmpty()) {
      throw sheet.origin.fault("--kind %s needs %s", String.valueOf(settings.kind), wanted);
    }
  }
}
