package dev.stablematching.io.internal.evidence.names;

import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.io.internal.evidence.names.SheetView.Standing;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Direction;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Lists the columns that may hold a sheet's own names, by that sheet alone, likeliest first. */
public final class NameColumns {
  private static final int MOST = 24;

  private final Sheet sheet;
  private final Row header;
  private final List<Row> body;
  private final List<List<String>> cells;
  private final boolean isForm;
  private final Map<Integer, Boolean> repeating = new HashMap<>();

  private NameColumns(Sheet sheet) {
    this.sheet = sheet;
    header = sheet.firstWideRow();
    body = Sheet.sample(sheet.below(header).isEmpty() ? sheet.rows : sheet.below(header));
    cells =
        IntStream.range(0, Math.min(sheet.width, Sheet.SAMPLE))
            .mapToObj(column -> Samples.cells(body, column))
            .toList();
    isForm = IntStream.range(0, cells.size()).anyMatch(this::holdsTimes);
  }

  public static List<SheetView> of(Sheet sheet, SheetFlags flags) {
    List<Integer> given = flags.columns(sheet, Role.NAME);
    return given.isEmpty()
        ? new NameColumns(sheet).views(flags.roles(sheet))
        : List.of(new SheetView(sheet, given, Standing.CONFIRMED));
  }

  private List<SheetView> views(Map<Integer, Role> taken) {
    List<Integer> columns =
        IntStream.range(0, cells.size())
            .filter(column -> !taken.containsKey(column) && !holdsTimes(column))
            .filter(column -> body.stream().anyMatch(row -> !row.cell(column).isEmpty()))
            .boxed()
            .toList();
    if (columns.isEmpty()) {
      return List.of(new SheetView(sheet, List.of(0), Standing.LIKELIEST));
    }
    int first = columns.get(0);
    // Only a sheet with a row for each choice repeats its names.
    boolean mayRepeat =
        repeats(first)
            || Samples.countsUp(cells.get(first))
            || isForm
            || holdsAmounts(first)
            || cells.get(first).size() < body.size();
    int[] doubts = new int[cells.size()];
    columns.forEach(column -> doubts[column] = doubt(column, first));
    List<Integer> sorted =
        new ArrayList<>(
            columns.stream()
                .filter(at -> at == first || 2 * cells.get(at).size() > body.size())
                .sorted(Comparator.comparingInt(at -> doubts[at]))
                .filter(at -> at == first || mayRepeat || !repeats(at))
                .limit(MOST)
                .toList());
    List<Integer> choosers =
        repeats(holdsAmounts(first) ? sorted.get(0) : first) ? choosers(sorted) : List.of();
    sorted.subList(1, sorted.size()).removeIf(this::holdsAmounts);
    Standing standing = choosers.size() == 1 ? Standing.CONFIRMED : Standing.LIKELIEST;
    if (choosers.size() == 1) {
      sorted.remove(choosers.get(0));
      sorted.add(0, choosers.get(0));
    }
    List<SheetView> views = new ArrayList<>();
    for (int column : sorted) {
      views.add(
          new SheetView(sheet, List.of(column), views.isEmpty() ? standing : Standing.POSSIBLE));
    }
    return views;
  }

  /** Returns 0 for the likeliest kind of column. */
  private int doubt(int column, int first) {
    String heading = header.cell(column);
    if (isUnfit(column)) {
      return 6;
    } else if (column == first && !(isForm && (repeats(column) || holdsEmails(column)))) {
      return 0;
    } else if (repeats(column)) {
      return 5;
    } else if (Words.headsNames(heading)) {
      return 1;
    } else if (Words.hasWord(heading, "name")) {
      return 2;
    }
    return holdsEmails(column) || Samples.mostly(cells.get(column), Words::hasDigit) ? 4 : 3;
  }

  private boolean isUnfit(int column) {
    String heading = header.cell(column);
    List<String> values = cells.get(column);
    if (!Samples.mostly(values, Numbers::isNumber)) {
      return Words.headsChoice(heading);
    }
    if (Words.headsChoice(heading)
        || Words.meansPlaces(heading)
        || Words.meansRank(heading)
        || holdsAmounts(column)) {
      return true;
    }
    if (Samples.countsUp(values)
        && (IntStream.range(column, cells.size()).anyMatch(this::holdsTimes)
            || (heading.isEmpty() && Words.headsNames(header.cell(column + 1))))) {
      return true;
    }
    // Numbers yield to the one column that is headed as names.
    return !Numbers.isNumber(heading)
        && !heading.isEmpty()
        && !Words.headsNames(heading)
        && (!values.stream().allMatch(MarketDraft::isWholeNumber)
            || header.filled().stream().filter(Words::headsNames).count() == 1);
  }

  /**
   * In pairs, the choosers are what the sheet is named for, or those for whom ranks count 1, 2, 3.
   */
  private List<Integer> choosers(List<Integer> columns) {
    List<Row> rows = sheet.below(header);
    List<Integer> numeric =
        columns.stream()
            .filter(
                at ->
                    Samples.mostly(cells.get(at), Numbers::isNumber)
                        && !Words.headsNames(header.cell(at)))
            .toList();
    List<Integer> others = columns.stream().filter(at -> !isUnfit(at)).limit(4).toList();
    List<Integer> named =
        others.stream()
            .filter(
                at ->
                    Words.isLabel(header.cell(at), sheet.label)
                        || Words.side(header.cell(at)) * Words.side(sheet.label) > 0)
            .toList();
    return named.size() == 1
        ? named
        : others.stream()
            .filter(
                at ->
                    numeric.stream()
                        .limit(4)
                        .filter(ranks -> !ranks.equals(at))
                        .map(ranks -> Samples.byKey(rows, row -> row.cell(at), ranks))
                        .anyMatch(lists -> Samples.rankings(lists) == 1))
            .toList();
  }

  private boolean repeats(int column) {
    // Sorted pairs may begin with hundreds of rows of one person.
    List<Row> rows = body.size() < Sheet.SAMPLE ? body : sheet.below(header);
    return repeating.computeIfAbsent(
        column,
        key ->
            Samples.repeats(
                Sheet.column(rows, column).stream()
                    .limit(20L * Sheet.SAMPLE)
                    .filter(cell -> !Words.isBlank(cell))
                    .toList()));
  }

  /** Ranks, scores and capacities are no names, whatever numbers the other sheet has. */
  private boolean holdsAmounts(int column) {
    String heading = header.cell(column);
    return Samples.mostly(cells.get(column), Numbers::isNumber)
        && (Words.headsChoice(heading)
            || Words.meansOnlyCapacity(heading)
            || Direction.named(heading).isPresent())
        && header.filled().stream().anyMatch(Words::headsNames);
  }

  private boolean holdsTimes(int column) {
    return header.cell(column).equalsIgnoreCase("timestamp")
        || (Samples.mostly(cells.get(column), Numbers::isTime)
            && !Words.headsNames(header.cell(column)));
  }

  private boolean holdsEmails(int column) {
    return Samples.mostly(cells.get(column), cell -> cell.contains("@"));
  }
}
