package dev.stablematching.io.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Ranking;
import dev.stablematching.io.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes lists from a sheet's ranks or scores. */
public final class NumberRows {
  private final SheetReading reading;
  private final List<String> warnings;
  private final List<Integer> orders;
  private final SheetNumbers numbers;
  private final boolean scores;

  /** Among plain numbers, "2 or so" is a fault. */
  private final boolean worded;

  private boolean warned;

  public NumberRows(SheetReading reading, List<String> warnings) {
    this.reading = reading;
    this.warnings = warnings;
    orders = reading.orders();
    numbers = new SheetNumbers(reading.sheet);
    scores = reading.has(Role.SCORE);
    worded =
        orders.stream()
            .limit(Sheet.SAMPLE)
            .anyMatch(column -> reading.mostly(column, Numbers::isWorded));
  }

  /** Of two columns for one person the later counts, if the user {@code keepsLast} answers. */
  public void addGrid(SideDraft side, boolean keepsLast) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    reading.options.forEach(
        (column, name) -> {
          if (columns.put(name, column) != null && !keepsLast) {
            Origin origin = reading.sheet.at(reading.header, column);
            throw origin.fault(
                "%s is defined twice; remove or rename one, or pass --keep-last", quote(name));
          }
        });
    List<String> options = new ArrayList<>(columns.keySet());
    int beyond = reading.header.cells().size();
    for (Row row : reading.people) {
      String name = reading.view.name(row);
      if (Numbers.isNumber(row.cell(beyond))) {
        Origin origin = reading.sheet.at(row, beyond);
        throw origin.fault("%s has more numbers than the header has names", quote(name));
      }
      double[] values = columns.values().stream().mapToDouble(column -> at(row, column)).toArray();
      new Ranking(options, index -> values[index], scores).addPerson(side, row.origin(), name);
    }
  }

  /** With no column of numbers, a person's rows go from best to worst. */
  public void addPairs(SideDraft side) {
    int chosen = reading.columns(Role.CHOICE).get(0);
    for (Map.Entry<String, List<Row>> person : reading.groups().entrySet()) {
      List<Row> rows =
          person.getValue().stream().filter(row -> !row.cell(chosen).isEmpty()).toList();
      ranking(rows, chosen).addPerson(side, person.getValue().get(0).origin(), person.getKey());
    }
  }

  /** Puts in order what one person's rows have in a column. */
  public Ranking ranking(List<Row> rows, int chosen) {
    double[] values = new double[rows.size()];
    for (int index = 0; index < values.length; index++) {
      values[index] = orders.isEmpty() ? index : at(rows.get(index), orders.get(0));
    }
    return new Ranking(Sheet.column(rows, chosen), index -> values[index], scores);
  }

  /**
   * Gives each of the people with no choices the order of this sheet's people, in which 0 counts.
   */
  public void addCommonRanking(SheetReading listless, SideDraft side) {
    int column = orders.get(0);
    warnings.add(
        listless.sheet.origin.say(
            "there are no choices here, so all go by %s of %s, %s first",
            reading.describe(column),
            reading.sheet.origin.source(),
            scores ? "highest" : "lowest"));
    Map<String, Double> last = new LinkedHashMap<>();
    for (Row row : reading.people) {
      String name = reading.view.name(row);
      last.put(name, numbers.at(row, column, name, false));
    }
    List<Double> values = List.copyOf(last.values());
    Ranking common = new Ranking(List.copyOf(last.keySet()), values::get, scores);
    listless.people.forEach(row -> common.addPerson(side, row.origin(), listless.view.name(row)));
  }

  /** A score of 0 is the usual refusal; a rank of 0 or a negative number may mean otherwise. */
  private double at(Row row, int column) {
    double number = numbers.at(row, column, reading.view.name(row), worded);
    boolean unnumbered = Double.isNaN(number) && reading.shape == SheetReading.Shape.PAIRS;
    if (!warned && (unnumbered || number < 0 || (number == 0 && !scores))) {
      String what = unnumbered ? "a choice with no number" : "0 or less";
      warnings.add(reading.sheet.at(row, column).say("%s is taken to mean unacceptable", what));
      warned = true;
    }
    return Ranking.acceptable(number);
  }
}
