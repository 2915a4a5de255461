package dev.stablematching.io.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Direction;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Ranking;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes lists from a sheet's ranks or scores. */
public final class NumberRows {
  private final SheetReading reading;
  private final List<String> warnings;
  private final List<Integer> orders;
  private final SheetNumbers numbers;

  private final List<Integer> priorities;

  /** Among plain numbers, "2 or so" is a fault. */
  private final boolean worded;

  /** The ranks among which 0 is the best, and no refusal. */
  private final Set<Integer> fromZero;

  private final Set<String> warned = new HashSet<>();

  public NumberRows(SheetReading reading, List<String> warnings) {
    this.reading = reading;
    this.warnings = warnings;
    orders = reading.orders();
    numbers = new SheetNumbers(reading.sheet);
    priorities = reading.priorities();
    fromZero =
        orders.stream()
            .filter(at -> reading.role(at) == Role.RANK)
            .filter(
                at ->
                    Direction.startsAtZero(
                        reading.shape == Shape.GRID && reading.scale != null
                            ? reading.scale.question()
                            : reading.heading(at)))
            .collect(Collectors.toSet());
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
      double[] key = columns.values().stream().mapToDouble(column -> own(row, column)).toArray();
      new Ranking(options, List.of(key)).addPerson(side, row.origin(), name);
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

  /**
   * Puts in order what one person's rows have in a column. The first numbers say who is acceptable.
   */
  public Ranking ranking(List<Row> rows, int chosen) {
    double[] first =
        IntStream.range(0, rows.size())
            .mapToDouble(at -> orders.isEmpty() ? at : own(rows.get(at), orders.get(0)))
            .toArray();
    List<double[]> keys = new ArrayList<>(List.of(first));
    for (int column : orders.stream().skip(1).toList()) {
      keys.add(
          IntStream.range(0, first.length)
              .mapToDouble(at -> Double.isNaN(first[at]) ? first[at] : key(rows.get(at), column))
              .toArray());
    }
    return new Ranking(Sheet.column(rows, chosen), keys);
  }

  /**
   * Gives each of the people with no choices an order of this sheet's people, in which 0 counts.
   */
  public void addPriorities(SheetReading judges, SideDraft side) {
    Map<String, Map<String, Row>> byPlace = new HashMap<>();
    List<Integer> chosen = reading.shape == Shape.PAIRS ? reading.columns(Role.CHOICE) : List.of();
    reading
        .groups()
        .forEach(
            (name, rows) ->
                rows.forEach(
                    row -> {
                      if (chosen.isEmpty()) {
                        byPlace.computeIfAbsent("", key -> new LinkedHashMap<>()).put(name, row);
                      } else {
                        String place =
                            Objects.requireNonNullElse(
                                judges.view.names().meant(row.cell(chosen.get(0))), "");
                        byPlace
                            .computeIfAbsent(place, key -> new LinkedHashMap<>())
                            .putIfAbsent(name, row);
                      }
                    }));
    Map<String, Ranking> rankings = new HashMap<>();
    for (Row row : judges.people) {
      String name = judges.view.name(row);
      rankings
          .computeIfAbsent(
              chosen.isEmpty() ? "" : name, key -> byPriority(byPlace.getOrDefault(key, Map.of())))
          .addPerson(side, row.origin(), name);
    }
  }

  private Ranking byPriority(Map<String, Row> applicants) {
    applicants.forEach(
        (name, row) ->
            priorities.stream()
                .filter(at -> Words.isBlank(row.cell(at)))
                .findFirst()
                .ifPresent(
                    at ->
                        warn(
                            row,
                            at,
                            "somebody with no priority is taken to be "
                                + (priorities.size() == 1
                                    ? "unacceptable"
                                    : "last, and with none of them unacceptable"))));
    return new Ranking(
        List.copyOf(applicants.keySet()),
        priorities.stream()
            .map(at -> applicants.values().stream().mapToDouble(row -> key(row, at)).toArray())
            .toList());
  }

  /** Returns a number of which less is better, or NaN for a blank. */
  private double key(Row row, int column) {
    double number = numbers.at(row, column, reading.view.name(row), worded);
    return reading.role(column).isHighestFirst() ? -number : number;
  }

  /** A score of 0 is the usual refusal; a rank of 0 or a negative number may mean otherwise. */
  private double own(Row row, int column) {
    boolean scores = reading.role(column).isHighestFirst();
    double key = key(row, column);
    double number = scores ? -key : key;
    if (number > 0 || (number == 0 && fromZero.contains(column))) {
      return key;
    } else if (number < 0 || (number == 0 && !scores)) {
      warn(row, column, "0 or less is taken to mean unacceptable");
    } else if (Double.isNaN(number) && reading.shape == Shape.PAIRS) {
      warn(row, column, "a choice with no number is taken to mean unacceptable");
    }
    return Double.NaN;
  }

  private void warn(Row row, int column, String text) {
    if (warned.add(text)) {
      warnings.add(reading.sheet.at(row, column).say("%s", text));
    }
  }
}
