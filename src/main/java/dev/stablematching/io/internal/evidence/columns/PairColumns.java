package dev.stablematching.io.internal.evidence.columns;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Recognises a sheet with a row for each choice: its names repeat, and one column has the chosen.
 */
public final class PairColumns {
  private final SheetReading reading;
  private final SheetView other;
  private final Map<String, List<Row>> groups;

  private PairColumns(SheetReading reading, SheetView other) {
    this.reading = reading;
    this.other = other;
    groups = reading.groups();
  }

  /** If the sheet is one, gives it that shape. */
  public static void assign(SheetReading reading, SheetView other, SheetFlags flags) {
    boolean told = flags.has(reading.sheet, Layout.PAIRS);
    if (told
        || !(areDistinct(reading)
            || reading.sheet.isTurned()
            || flags.has(reading.sheet, Layout.ROWS))) {
      new PairColumns(reading, other).assign(told, flags.settings.keepsLast);
    }
  }

  private static boolean areDistinct(SheetReading reading) {
    Set<String> seen = new HashSet<>(List.of(""));
    return reading.people.stream().map(reading.view::name).allMatch(seen::add);
  }

  private void assign(boolean told, boolean keepsLast) {
    List<Integer> orders = orders(told);
    List<Integer> chosen = reading.has(Role.CHOICE) ? reading.columns(Role.CHOICE) : chosen(orders);
    if (chosen.size() != 1) {
      if (told) {
        reading.doubt(
            "cannot tell which column has the people chosen; name it, as in %s",
            reading.flag(Math.min(1, reading.sheet.width - 1), Role.CHOICE));
      }
      return;
    }
    if (orders.isEmpty() && !told) {
      if (keepsLast || !reading.varies(chosen.get(0))) {
        return;
      }
      reading.doubt(
          "%s has several rows; pass %s if each is a choice, best first, or --keep-last if the last replaces the others",
          Names.quote(
              groups.entrySet().stream()
                  .filter(each -> each.getValue().size() > 1)
                  .findFirst()
                  .orElseThrow()
                  .getKey()),
          SheetFlags.flag(reading.sheet, Layout.PAIRS));
    }
    List<Row> rows = Sheet.sample(reading.people);
    long distinct =
        rows.stream()
            .map(row -> List.of(reading.view.name(row), row.cell(chosen.get(0))))
            .distinct()
            .count();
    if (!told
        && !keepsLast
        && other.isNumbered()
        && 4 * distinct < 3L * rows.size()
        && rows.stream().noneMatch(row -> reading.view.name(row).isEmpty())) {
      reading.doubt(
          "cannot tell who chooses whom; give those two columns their roles, as in --column HEADING=name --column HEADING=choice, and pass %s",
          SheetFlags.flag(reading.sheet, Layout.PAIRS));
    }
    reading.shape = SheetReading.Shape.PAIRS;
    reading.roles.put(chosen.get(0), Role.CHOICE);
    if (!orders.isEmpty()) {
      reading.scale = new SheetReading.Scale(orders, reading.heading(orders.get(0)), false);
    }
  }

  /** A column that is the same in all of a person's rows says something of that person. */
  private List<Integer> chosen(List<Integer> orders) {
    List<Integer> naming =
        reading.free().stream()
            .filter(
                at ->
                    !Words.meansPlaces(reading.heading(at))
                        && !orders.subList(0, Math.min(1, orders.size())).contains(at))
            .filter(at -> reading.mostly(at, other.names()::contains))
            .toList();
    // Where places are numbers, ranks name them too.
    List<Predicate<Integer>> tests =
        List.of(
            reading::varies,
            at ->
                !isNumeric(at)
                    || reading.heading(at).equalsIgnoreCase(other.name(other.sheet.firstWideRow()))
                    || !reading.counts(at, reading.view::name));
    for (Predicate<Integer> test :
        tests.subList(0, !isLong() ? 0 : orders.isEmpty() || !reading.hasHeader() ? 1 : 2)) {
      naming = naming.size() == 1 ? naming : naming.stream().filter(test).toList();
    }
    return naming;
  }

  /** Returns the likeliest columns of ranks or scores. */
  private List<Integer> orders(boolean told) {
    List<Integer> numeric =
        reading.free().stream()
            .filter(at -> isNumeric(at) && Words.choiceNumber(reading.heading(at)) < 0)
            .filter(
                at ->
                    !Words.isLabel(reading.heading(at), other.sheet.label)
                        && !Words.headsNames(reading.heading(at)))
            .filter(at -> !Words.meansPlaces(reading.heading(at)))
            .toList();
    reading.numbers = numeric;
    List<Integer> ranks =
        numeric.stream().filter(at -> reading.counts(at, reading.view::name)).toList();
    List<Integer> headed =
        numeric.stream()
            .filter(
                at -> Words.meansRank(reading.heading(at)) || Words.meansScore(reading.heading(at)))
            .filter(at -> reading.varies(at) || isLong())
            .toList();
    List<Integer> others =
        numeric.stream()
            .filter(
                at ->
                    (told || isLong())
                        && reading.varies(at)
                        && !Samples.countsUp(reading.cells(at)))
            .filter(
                at ->
                    !reading.cells(at).stream().allMatch(other.names()::contains)
                        || hasNamedChoices())
            .toList();
    return Stream.of(reading.orders(), headed, ranks, others)
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private boolean hasNamedChoices() {
    return reading.free().stream()
        .anyMatch(at -> !isNumeric(at) && reading.mostly(at, other.names()::contains));
  }

  /** Whether there are more rows than people who answer twice would explain. */
  private boolean isLong() {
    return 2 * reading.people.size() >= 3 * groups.size();
  }

  private boolean isNumeric(int column) {
    return reading.mostly(
        column,
        cell ->
            Numbers.isNumber(cell) || (Numbers.isWorded(cell) && !other.names().contains(cell)));
  }
}
