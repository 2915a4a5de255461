package dev.stablematching.io;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.Sheet.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** A sheet of scores or ranks: one side down, the other across, and a number for each pair. */
final class Grid {
  private static final Set<String> CAPACITY =
      Set.of("capacity", "capacities", "places", "quota", "seats");

  final Sheet sheet;
  final Row header;
  final List<String> across = new ArrayList<>();
  final List<String> down = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private final List<Row> capacityRows = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int capacityColumn = -1;

  /** Takes any sheet apart as if it were a grid; {@link #isNumeric} says whether it may be one. */
  Grid(Sheet sheet) {
    this.sheet = sheet;
    int width = sheet.rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    List<Row> top = sheet.top();
    int first = 0;
    while (first < top.size() - 1 && 3 * top.get(first).cells().size() <= 2 * width) {
      first++;
    }
    header = top.get(first);
    for (int column = 1; column < header.cells().size(); column++) {
      if (isCapacity(header.cell(column))) {
        capacityColumn = column;
      } else if (holdsOnlyWords(sheet.below(first), column)) {
        warnings.add(
            header.place().say("ignored, as it holds no numbers: %s", quote(header.cell(column))));
      } else {
        columns.add(column);
        across.add(header.cell(column));
      }
    }
    for (Row row : sheet.below(first)) {
      if (isCapacity(row.name())) {
        capacityRows.add(row);
      } else if (!Footer.skips(row, sheet, warnings)) {
        rows.add(row);
        down.add(row.name());
      }
    }
  }

  private static boolean holdsOnlyWords(List<Row> rows, int column) {
    return rows.stream().noneMatch(row -> Numbers.isNumber(row.cell(column)))
        && rows.stream().anyMatch(row -> !Words.isBlank(row.cell(column)));
  }

  /** "Park Place" may be somebody's name. */
  private static boolean isCapacity(String label) {
    return CAPACITY.contains(label.toLowerCase(Locale.ROOT));
  }

  /** A few cells of other kinds are faults of a grid, and are reported when it is read. */
  boolean isNumeric() {
    long numbers = 0;
    long others = 0;
    for (Row row : rows.subList(0, Math.min(100, rows.size()))) {
      for (String cell : row.rest()) {
        numbers += Numbers.isNumber(cell) ? 1 : 0;
        others += Numbers.isNumber(cell) || Words.isBlank(cell) ? 0 : 1;
      }
    }
    return numbers > 2 * others && !across.isEmpty();
  }

  /** Returns whether the columns are headed by people, such as the other sheet has. */
  boolean isLabelledBy(Grid other) {
    if (!isNumeric()
        || Numbers.isNumber(header.name())
        || (other.sheet.mentions.contains(header.name()) && !Words.headsNames(header.name()))) {
      return false;
    }
    boolean choiceWords = across.stream().allMatch(Words::headsChoice);
    return share(across, other.sheet.names) > 0.5
        || (!choiceWords && other.isNumeric() && isLaidOutLike(other));
  }

  boolean isLaidOutLike(Grid other) {
    return share(across, other.across) > 0.5 && share(down, other.down) > 0.5;
  }

  /** Returns the part of the names that are among the others, overlooking slips of case. */
  static double share(List<String> names, Collection<String> others) {
    Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    known.addAll(others);
    return (double) names.stream().filter(known::contains).count() / Math.max(1, names.size());
  }

  /** Returns whether it gives capacities to the people whose wishes it holds. */
  boolean hasCapacities(boolean transposed) {
    return transposed ? !capacityRows.isEmpty() : capacityColumn >= 0;
  }

  /** Returns whether some number can be no rank. A rank may be a half, as the mean of a tie. */
  boolean mustBeScores() {
    return Arrays.stream(numbers())
        .flatMapToDouble(Arrays::stream)
        .anyMatch(number -> number > 0 && (number < 1 || number % 0.5 != 0));
  }

  /** Adds the people down the side, or those across the top if it is {@code transposed}. */
  void addTo(SideDraft side, boolean transposed, boolean scores, Draft draft) {
    requireDistinct();
    double[][] numbers = numbers();
    dropUnacceptable(numbers, scores);
    List<String> people = transposed ? across : down;
    for (int index = 0; index < people.size(); index++) {
      int person = index;
      Ranking ranking =
          transposed
              ? new Ranking(down, row -> numbers[row][person], scores)
              : new Ranking(across, column -> numbers[person][column], scores);
      ranking.addPerson(side, (transposed ? header : rows.get(person)).place(), people.get(person));
    }
    for (Row row : capacityColumn >= 0 ? rows : List.<Row>of()) {
      draft.capacity(row.name(), row.cell(capacityColumn), row.place());
    }
    for (Row row : capacityRows) {
      columns.forEach(column -> draft.capacity(header.cell(column), row.cell(column), row.place()));
    }
    draft.warnings.addAll(warnings);
  }

  /** A score of 0 is the usual refusal; a rank of 0 or a negative number may mean otherwise. */
  private void dropUnacceptable(double[][] numbers, boolean scores) {
    boolean warned = false;
    for (int row = 0; row < numbers.length; row++) {
      for (int column = 0; column < numbers[row].length; column++) {
        double number = numbers[row][column];
        if (!warned && (number < 0 || (number == 0 && !scores))) {
          warnings.add(rows.get(row).place().say("0 or less is taken to mean unacceptable"));
          warned = true;
        }
        numbers[row][column] = number > 0 ? number : Double.NaN;
      }
    }
  }

  private double[][] numbers() {
    Numbers reader = new Numbers(sheet);
    double[][] numbers = new double[rows.size()][columns.size()];
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      if (row.cells().size() > header.cells().size()) {
        throw row.place().fault("the row of %s is longer than the header", quote(row.name()));
      }
      Arrays.setAll(numbers[index], column -> reader.at(row, columns.get(column)));
    }
    return numbers;
  }

  private void requireDistinct() {
    Set<String> seen = new HashSet<>();
    for (String name : across) {
      if (!seen.add(name)) {
        throw header.place().fault("%s heads two columns; remove or rename one", quote(name));
      }
    }
    seen.clear();
    for (Row row : rows) {
      if (!seen.add(row.name())) {
        throw row.place().fault("%s is defined twice; remove or rename one", quote(row.name()));
      }
    }
  }
}
