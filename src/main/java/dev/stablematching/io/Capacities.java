package dev.stablematching.io;

import static dev.stablematching.io.ColumnRole.CAPACITY;
import static dev.stablematching.io.ColumnRole.CHOICE;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles where a market's capacities are: in a side's own sheet, in a further one, or nowhere. */
final class Capacities {
  private final SheetReading left;
  private final SheetReading right;

  /** Whether the sheets' names say which side is which; else the second only stands as right. */
  private final boolean named;

  private final List<SheetReading> further;
  private final List<String> warnings;

  Capacities(
      SheetReading first, SheetReading second, List<SheetReading> further, List<String> warnings) {
    boolean reversed = Words.areReversed(first.sheet.label, second.sheet.label);
    left = reversed ? second : first;
    right = reversed ? first : second;
    named = Words.side(first.sheet.label) != Words.side(second.sheet.label);
    this.further = further;
    this.warnings = warnings;
  }

  /** The user may have {@code told} whether a capacity follows each name of the right side. */
  void settle(@Nullable Boolean told) {
    List<SheetReading> unsaid =
        (named ? Stream.of(left) : Stream.of(left, right))
            .filter(side -> !side.has(CAPACITY))
            .toList();
    all().forEach(reading -> new QuotaColumns(reading).assignByHeadings());
    if (left.has(CAPACITY) && right.has(CAPACITY)) {
      unsaid.forEach(Capacities::requirePlainHeading);
    }
    for (SheetReading reading : further) {
      if (!reading.has(CAPACITY) && (!areFound() || Words.meansCapacity(reading.sheet.label))) {
        inFurtherSheet(reading);
      }
      boolean alike = !named && left.size() == right.size() && lead(reading) == 0;
      if (alike && reading.has(CAPACITY)) {
        warnings.add(
            reading.sheet.place.say(
                "these names fit both sides, and are taken as those of %s; if not, name that sheet"
                    + " first",
                right.sheet.place.source()));
      }
    }
    if (areFound()) {
      return;
    }
    if (told == null) {
      amongChoices();
    } else if (told) {
      right.roles.put(right.frame.column() + 1, CAPACITY);
    }
    if (told == null && !areFound()) {
      underUnknownHeadings();
    }
  }

  /** A student's "seat" or "place" must not make a market many-to-many. */
  private static void requirePlainHeading(SheetReading side) {
    int column = side.columns(CAPACITY).get(0);
    if (!Words.isQuota(side.heading(column)) && !side.heading(column).matches("(?i)max|maximum")) {
      throw side.place()
          .fault(
              "cannot tell whether both sides have capacities; pass %s if %s holds them, or %s",
              Hints.flag(side.sheet, column, CAPACITY),
              side.describe(column),
              Hints.flag(side.sheet, column, ColumnRole.IGNORE));
    }
  }

  private Stream<SheetReading> all() {
    return Stream.concat(Stream.of(left, right), further.stream());
  }

  private boolean areFound() {
    return all().anyMatch(each -> each.has(CAPACITY) || each.quotaRows.containsValue(CAPACITY));
  }

  private void inFurtherSheet(SheetReading reading) {
    QuotaColumns columns = new QuotaColumns(reading);
    List<Integer> numeric = columns.numeric();
    if (numeric.size() == 1 && (!reading.hasHeader() || Words.meansCapacity(reading.sheet.label))) {
      reading.roles.put(numeric.get(0), CAPACITY);
      return;
    }
    double lead = lead(reading);
    SheetReading owner = (lead != 0 ? lead > 0 : mayHavePlaces(right)) ? right : left;
    int people = opposite(owner).size();
    if (!mayHavePlaces(owner) && (named || reading.sheet.width > 2)) {
      columns.refuseDoubtful(column -> isDoubtful(owner, columns, column));
    } else if (!columns.assignByNumbers(people, warnings)) {
      columns.refuseDoubtful(column -> true);
    }
    if (!areFound() && Words.meansCapacity(reading.sheet.label)) {
      throw reading.place().fault("expected a name and a whole number in each row of capacities");
    }
  }

  /** Returns above 0 if a further sheet names more of the right side than of the left. */
  private double lead(SheetReading reading) {
    List<String> names = reading.cells(reading.frame.column());
    return Columns.share(names, right.frame.names()::contains)
        - Columns.share(names, left.frame.names()::contains);
  }

  private void amongChoices() {
    LeadingNumbers ofRight = new LeadingNumbers(right, left);
    LeadingNumbers ofLeft = new LeadingNumbers(left, right);
    CapacityColumn verdict = ofRight.judge(false);
    CapacityColumn reverse =
        verdict == CapacityColumn.PRESENT ? CapacityColumn.ABSENT : ofLeft.judge(named);
    if (reverse == CapacityColumn.PRESENT) {
      ofLeft.takeFromChoices();
    } else if (verdict.isPresent(right.place())) {
      ofRight.takeFromChoices();
    } else if (reverse == CapacityColumn.UNCLEAR && !named && left.size() < right.size()) {
      throw left.place()
          .fault(
              "cannot tell whether the number after each name is a capacity or a first choice; pass"
                  + " %s or --capacity-column no",
              Hints.flag(left.sheet, left.columns(CHOICE).get(0), CAPACITY));
    }
  }

  private void underUnknownHeadings() {
    List<SheetReading> plausible =
        Stream.of(right, left).filter(this::mayHavePlaces).filter(this::hasPlausible).toList();
    if (plausible.size() == 1) {
      SheetReading side = plausible.get(0);
      new QuotaColumns(side).assignByNumbers(opposite(side).size(), warnings);
      return;
    }
    for (SheetReading side : List.of(right, left)) {
      QuotaColumns columns = new QuotaColumns(side);
      columns.refuseDoubtful(column -> isDoubtful(side, columns, column));
    }
  }

  /** Whether numbers that were not taken for capacities are too like them to be passed over. */
  private boolean isDoubtful(SheetReading side, QuotaColumns columns, int column) {
    int people = opposite(side).size();
    boolean afterName = column == side.frame.column() + 1;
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
    boolean needed = side.size() < opposite(side).size() || !side.hasChoices();
    QuotaColumns columns = new QuotaColumns(side);
    return columns.numeric().stream()
        .filter(at -> needed || at == side.frame.column() + 1)
        .anyMatch(at -> columns.isPlausible(at, opposite(side).size()));
  }

  /** Places belong to the side that does not choose, that is called so, or that is no larger. */
  private boolean mayHavePlaces(SheetReading side) {
    SheetReading other = opposite(side);
    if (side.hasChoices() != other.hasChoices()) {
      return other.hasChoices();
    }
    return named ? side.equals(right) : side.size() <= other.size();
  }

  private SheetReading opposite(SheetReading side) {
    return side.equals(left) ? right : left;
  }
}
