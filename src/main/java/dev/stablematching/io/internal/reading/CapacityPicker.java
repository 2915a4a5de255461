package dev.stablematching.io.internal.reading;

import static dev.stablematching.io.internal.vocabulary.Role.CAPACITY;

import dev.stablematching.io.internal.evidence.columns.FurtherSheet;
import dev.stablematching.io.internal.evidence.columns.QuotaColumns;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.formats.CapacityOrChoice;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles where a market's capacities are: under a heading, in a further sheet, before the choices,
 * under an unknown word, or nowhere. Two sides are rivals for them, unless both may have places.
 */
public final class CapacityPicker {
  private final List<SheetReading> sides;
  private final List<SheetReading> further;
  private final boolean rivals;

  /** Whether the sheets' names say which side is which; else the second only stands as right. */
  private final boolean named;

  private final SheetReading left;
  private final SheetReading right;
  private final List<String> warnings;

  public CapacityPicker(
      List<SheetReading> sides, List<SheetReading> further, boolean rivals, List<String> warnings) {
    this.sides = sides;
    this.further = further;
    this.rivals = rivals;
    this.warnings = warnings;
    SheetReading first = sides.get(0);
    named = Words.side(first.sheet.label) != Words.side(next(first).sheet.label);
    left = Words.areReversed(first.sheet.label, next(first).sheet.label) ? next(first) : first;
    right = next(left);
  }

  /** In a market with no places this is all that makes a capacity, which is then a fault. */
  public void byHeadings() {
    List<SheetReading> unsaid =
        (named ? Stream.of(left) : Stream.of(left, right))
            .filter(side -> !side.has(CAPACITY))
            .toList();
    List<SheetReading> told = sides.stream().filter(side -> side.has(CAPACITY)).toList();
    all().forEach(reading -> new QuotaColumns(reading).assignByHeadings());
    sides.stream()
        .filter(side -> side.shape == Shape.PAIRS && !told.contains(side))
        .forEach(this::handToChosen);
    if (rivals && left.has(CAPACITY) && right.has(CAPACITY)) {
      unsaid.forEach(CapacityPicker::requirePlainHeading);
    }
  }

  /** In a row for each choice, a capacity that changes with the choice is not the chooser's. */
  private void handToChosen(SheetReading pairs) {
    for (int column : pairs.columns(CAPACITY)) {
      if (next(pairs).has(CAPACITY) && pairs.varies(column)) {
        pairs.roles.remove(column);
      } else if (pairs.varies(column) || next(pairs).sheet.label.equals(Sheet.CHOSEN)) {
        pairs.roles.put(column, Role.PARTNER_CAPACITY);
      }
    }
  }

  /** The user may have {@code told} whether a capacity follows each name that may have one. */
  public void byNumbers(@Nullable Boolean told) {
    further.forEach(this::inFurtherSheet);
    // Students under supervisors have one place each.
    for (SheetReading side :
        rivals ? List.of(right) : sides.subList(sides.size() - 2, sides.size())) {
      if (told == null && !areFound(side)) {
        amongChoices(side);
      }
      if (told == null && !areFound(side)) {
        underUnknownHeadings(rivals ? List.of(right, left) : List.of(side));
      } else if (Boolean.TRUE.equals(told) && !areFound(side)) {
        int after = side.view.column() + 1;
        side.roles.put(side.roles.get(after) == Role.SUPERVISOR ? after + 1 : after, CAPACITY);
      }
    }
  }

  /** A student's "seat" or "place" must not make a market many-to-many. */
  private static void requirePlainHeading(SheetReading side) {
    int column = side.columns(CAPACITY).get(0);
    if (!Words.isQuota(side.heading(column)) && !side.heading(column).matches("(?i)max|maximum")) {
      throw side.fault(
          "cannot tell whether both sides have capacities; pass %s if %s holds them, or %s",
          side.flag(column, CAPACITY), side.describe(column), side.flag(column, Role.IGNORE));
    }
  }

  private Stream<SheetReading> all() {
    return Stream.concat(sides.stream(), further.stream());
  }

  /** Whether a side has its capacities, or its rival has. */
  private boolean areFound(SheetReading side) {
    return all()
            .anyMatch(
                each ->
                    (each.quotaRows.containsValue(CAPACITY) || each.has(Role.PARTNER_CAPACITY))
                        && (rivals || next(each).equals(side)))
        || all()
            .filter(each -> each.has(CAPACITY))
            .anyMatch(
                each ->
                    rivals
                        || each.equals(side)
                        || (further.contains(each) && share(each, side) > 0.5));
  }

  private void inFurtherSheet(SheetReading sheet) {
    boolean called = Words.meansCapacity(sheet.sheet.label);
    // Above 0 if the sheet names more of the right side than of the left.
    double lead = share(sheet, right) - share(sheet, left);
    if (!sheet.has(CAPACITY)
        && (called || (rivals ? !areFound(right) : FurtherSheet.isBare(sheet.sheet)))) {
      QuotaColumns columns = new QuotaColumns(sheet);
      SheetReading owner = (lead != 0 ? lead > 0 : mayHavePlaces(right)) ? right : left;
      if (rivals && columns.numeric().size() == 1 && (called || !sheet.hasHeader())) {
        sheet.roles.put(columns.numeric().get(0), CAPACITY);
      } else if (!mayHavePlaces(owner) && (named || sheet.sheet.width > 2)) {
        columns.refuseDoubtful(column -> isDoubtful(owner, columns, column));
      } else if (!columns.assignByNumbers(applicants(owner), warnings)) {
        columns.refuseDoubtful(column -> rivals || columns.isSmall(column));
      }
      if (rivals && called && !areFound(right)) {
        throw sheet.fault("expected a name and a whole number in each row of capacities");
      }
    }
    if (rivals && !named && left.size() == right.size() && lead == 0 && sheet.has(CAPACITY)) {
      warnings.add(
          sheet.sheet.origin.say(
              "these names fit both sides, and are taken as those of %s; if not, name that sheet first",
              right.sheet.origin.source()));
    }
  }

  private static double share(SheetReading sheet, SheetReading side) {
    return Samples.share(sheet.names(), side.view.names()::contains);
  }

  private void amongChoices(SheetReading side) {
    LeadingNumbers own = new LeadingNumbers(side, next(side));
    LeadingNumbers ofLeft = new LeadingNumbers(left, right);
    CapacityOrChoice verdict = own.judge(false);
    CapacityOrChoice reverse =
        !rivals || verdict == CapacityOrChoice.CAPACITY
            ? CapacityOrChoice.CHOICE
            : ofLeft.judge(named);
    if (reverse == CapacityOrChoice.CAPACITY) {
      ofLeft.takeFromChoices();
    } else if (verdict.isCapacity(side.origin())) {
      own.takeFromChoices();
    } else if (reverse == CapacityOrChoice.UNCLEAR && !named && left.size() < right.size()) {
      throw left.fault(
          "cannot tell whether the number after each name is a capacity or a first choice; pass %s or --capacity-column no",
          left.flag(left.columns(Role.CHOICE).get(0), CAPACITY));
    }
  }

  private void underUnknownHeadings(List<SheetReading> candidates) {
    List<SheetReading> plausible =
        candidates.stream().filter(this::mayHavePlaces).filter(this::hasPlausible).toList();
    if (plausible.size() == 1) {
      new QuotaColumns(plausible.get(0)).assignByNumbers(applicants(plausible.get(0)), warnings);
      return;
    }
    for (SheetReading side : candidates) {
      QuotaColumns columns = new QuotaColumns(side);
      columns.refuseDoubtful(at -> rivals ? isDoubtful(side, columns, at) : columns.isSmall(at));
    }
  }

  /** Whether numbers that were not taken for capacities are too like them to be passed over. */
  private boolean isDoubtful(SheetReading side, QuotaColumns columns, int column) {
    int people = applicants(side);
    boolean afterName = column == side.view.column() + 1;
    if (!mayHavePlaces(side)) {
      return !named
          && (afterName || side.size() <= 2 * people)
          && columns.isPlausible(column, people);
    }
    return afterName
        || !side.hasChoices()
        || (side.size() < people && columns.isSmall(column))
        || columns.isPlausible(column, people);
  }

  private boolean hasPlausible(SheetReading side) {
    // Where one place each would do, small numbers far from the names may be anything.
    boolean needed = !rivals || side.size() < applicants(side) || !side.hasChoices();
    QuotaColumns columns = new QuotaColumns(side);
    return columns.numeric().stream()
        .filter(at -> needed || at == side.view.column() + 1)
        .anyMatch(at -> columns.isPlausible(at, applicants(side)));
  }

  /** Of rivals, it is the side that does not choose, that is called so, or that is no larger. */
  private boolean mayHavePlaces(SheetReading side) {
    SheetReading other = next(side);
    if (!rivals || side.hasChoices() != other.hasChoices()) {
      return !rivals || other.hasChoices();
    }
    return named ? side.equals(right) : side.size() <= other.size();
  }

  /** Returns how many people a side's places might be for. */
  private int applicants(SheetReading side) {
    return rivals ? next(side).size() : sides.stream().mapToInt(SheetReading::size).max().orElse(0);
  }

  private SheetReading next(SheetReading side) {
    return sides.get((sides.indexOf(side) + 1) % sides.size());
  }
}
