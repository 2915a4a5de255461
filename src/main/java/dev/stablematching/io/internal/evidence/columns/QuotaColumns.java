package dev.stablematching.io.internal.evidence.columns;

import static dev.stablematching.io.internal.vocabulary.Role.CAPACITY;
import static dev.stablematching.io.internal.vocabulary.Role.MINIMUM;

import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Ranking;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Picks a sheet's columns of capacities and minimums, by their headings or else by their numbers.
 */
public final class QuotaColumns {
  private final SheetReading reading;

  public QuotaColumns(SheetReading reading) {
    this.reading = reading;
  }

  public void assignByHeadings() {
    if (!reading.has(MINIMUM)) {
      assignOne(
          headed(Words::meansMinimum).stream()
              .filter(at -> reading.cells(at).stream().allMatch(MarketDraft::isWholeNumber))
              .toList(),
          MINIMUM);
    }
    if (!reading.has(CAPACITY)) {
      List<Integer> sure = headed(Words::meansOnlyCapacity);
      assignOne(
          sure.isEmpty()
              ? headed(text -> Words.meansCapacity(text) && !Words.meansMinimum(text))
              : sure,
          CAPACITY);
    }
  }

  /** Words under "place" are where it is; words under "places" are a fault to be reported. */
  private List<Integer> headed(Predicate<String> test) {
    return reading.free().stream()
        .filter(at -> test.test(reading.heading(at)) && !reading.cells(at).isEmpty())
        .filter(
            at ->
                Words.isQuota(reading.heading(at))
                    || reading.cells(at).stream().anyMatch(Numbers::isNumber))
        .toList();
  }

  private void assignOne(List<Integer> columns, Role role) {
    for (int column : columns) {
      if (!reading.cells(column).equals(reading.cells(columns.get(0)))) {
        throw doubt(columns, role);
      }
    }
    columns.stream().findFirst().ifPresent(column -> reading.roles.put(column, role));
  }

  /** Returns the columns of whole numbers that have no role. */
  public List<Integer> numeric() {
    return reading.free().stream()
        .filter(
            at -> !Words.meansRank(reading.heading(at)) && !Words.headsNames(reading.heading(at)))
        .filter(at -> !Words.meansRefusal(reading.heading(at)))
        .filter(
            at ->
                reading.shape != Shape.PAIRS
                    || !(reading.varies(at)
                        || (reading.scale != null && reading.scale.columns().equals(List.of(at)))))
        .filter(at -> reading.mostly(at, MarketDraft::isWholeNumber))
        .toList();
  }

  /** Whether these could be the places for so many people: not far more, and no mere numbering. */
  public boolean isPlausible(int column, int people) {
    double[] numbers = numbers(column);
    List<String> cells = reading.cells(column);
    return Arrays.stream(numbers)
            .allMatch(number -> number >= 0 && number <= Math.max(5, 2.0 * people))
        && total(column) <= 4.0 * Math.max(people, reading.size())
        && !(cells.size() > 3 && Samples.countsUp(cells));
  }

  public boolean isSmall(int column) {
    return Arrays.stream(numbers(column)).allMatch(number -> number < 100);
  }

  /** Takes numbers under unknown headings if they are the one plausible candidate, and says so. */
  public boolean assignByNumbers(int people, List<String> warnings) {
    List<Integer> plausible = numeric().stream().filter(at -> isPlausible(at, people)).toList();
    if (plausible.isEmpty()) {
      return false;
    }
    int capacity =
        plausible.stream()
            .max(Comparator.comparing(this::total).thenComparing(at -> at))
            .orElseThrow();
    int least = plausible.get(plausible.get(0) == capacity ? plausible.size() - 1 : 0);
    // Without words to go by, the two must stand together and have the market's size between them.
    boolean brackets = capacity == least + 1 && total(least) < people && people <= total(capacity);
    boolean range =
        plausible.size() == 2
            && (isRange(least, capacity) || (brackets && isBelow(least, capacity)));
    if (plausible.size() > 1 && !range) {
      throw doubt(plausible, CAPACITY);
    }
    // Numbers with many gaps are as likely a remark, such as last year's partner.
    double gaps = Samples.share(Sheet.column(reading.people, capacity), Words::isBlank);
    refuseDoubtful(at -> at == capacity && gaps > (at == reading.view.column() + 1 ? 0.5 : 0.2));
    reading.roles.put(capacity, CAPACITY);
    if (range) {
      reading.roles.put(least, MINIMUM);
    }
    warnings.add(
        reading.say(
            "%s is taken as the capacities%s; if it is not, pass %s",
            reading.describe(capacity),
            range ? ", and " + reading.describe(least) + " as the minimums" : "",
            reading.flag(capacity, Role.IGNORE)));
    return true;
  }

  /** Columns with like headings, of which the first is never the larger, are a range. */
  public boolean isRange(int lower, int upper) {
    String first = Names.fold(reading.heading(lower));
    String second = Names.fold(reading.heading(upper));
    return (Words.areKin(first, second)
            || first.matches("m[ií]n.*")
            || second.matches("m[aá](?:x|ks).*"))
        && isBelow(lower, upper);
  }

  private boolean isBelow(int lower, int upper) {
    return reading.people.stream()
        .filter(row -> !row.cell(lower).isEmpty())
        .allMatch(row -> Numbers.estimate(row.cell(lower)) <= Numbers.estimate(row.cell(upper)));
  }

  private double total(int column) {
    return Arrays.stream(numbers(column)).average().orElse(0) * reading.size();
  }

  /** Refuses numbers that stand where capacities do, but were not taken. Thousands are ids. */
  public void refuseDoubtful(Predicate<Integer> suspect) {
    for (int column : numeric()) {
      if (suspect.test(column)
          && Arrays.stream(numbers(column)).anyMatch(number -> number < 1000)) {
        throw reading.fault(
            "cannot tell whether %s holds capacities; pass %s if it does and the first is %s, or %s if it does not",
            reading.describe(column),
            reading.flag(column, CAPACITY),
            reading.cells(column).get(0),
            reading.flag(column, Role.IGNORE));
      }
    }
  }

  private IllegalArgumentException doubt(List<Integer> columns, Role role) {
    return reading.fault(
        "cannot tell which column has the %s; pass %s",
        Words.spell(role),
        columns.stream()
            .limit(Sheet.TOP)
            .map(
                at ->
                    "%s for %s (%s)"
                        .formatted(
                            reading.flag(at, role),
                            reading.describe(at),
                            Ranking.opening(reading.cells(at))))
            .collect(Collectors.joining(", or ")));
  }

  private double[] numbers(int column) {
    return reading.cells(column).stream()
        .filter(MarketDraft::isWholeNumber)
        .mapToDouble(Numbers::estimate)
        .toArray();
  }
}
