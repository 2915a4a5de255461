package dev.stablematching.io.internal.evidence.columns;

import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Heading;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A row that names the other side's people above columns of numbers, which makes a sheet a grid.
 */
public final class GridHeader {
  public final Row row;

  /** The heading of one of the columns; the others differ only in the name. */
  public final Heading heading;

  public final Map<Integer, String> options = new TreeMap<>();

  /** In a turned sheet, the names may have stood in any column. */
  public final List<Row> body;

  private final SheetView own;
  private final SheetView other;
  private final boolean told;

  private GridHeader(SheetView own, SheetView other, Row row, Heading heading, boolean told) {
    this.told = told;
    this.own = own;
    this.other = other;
    this.row = row;
    this.heading = heading;
    body =
        own.sheet.isTurned()
            ? own.sheet.rows.stream().filter(each -> !each.equals(row)).toList()
            : own.sheet.below(row);
  }

  /**
   * Returns the first such header, once for each question that it asks about everybody. The user
   * may have {@code told} that the sheet is a grid.
   */
  public static List<GridHeader> find(
      SheetView own, SheetView other, boolean told, Map<Integer, Role> roles) {
    if (hasLongLists(own, other)) {
      return List.of();
    }
    List<Integer> columns =
        own.otherColumns()
            .filter(at -> roles.getOrDefault(at, Role.RANK).isOrder())
            .filter(at -> mayHoldValues(own.sheet, at, other.names()))
            .boxed()
            .toList();
    List<GridHeader> best = List.of();
    for (Row row : own.sheet.isTurned() ? Sheet.sample(own.sheet.rows) : own.sheet.top()) {
      boolean first = row.equals(own.sheet.firstWideRow());
      boolean possible =
          Numbers.isNumber(own.name(row))
              ? told && first
              : first || own.sheet.isTurned() || own.looksLikeHeader(row);
      List<GridHeader> found = possible ? questions(own, other, row, columns, told) : List.of();
      // Survey tools write codes such as Q2_1, which may seem to name people, above the questions.
      if (!found.isEmpty() && (best.isEmpty() || found.get(0).heading.isSetOff())) {
        best = found;
        if (!found.get(0).mayBeCodes()) {
          break;
        }
      }
    }
    return best;
  }

  private static List<GridHeader> questions(
      SheetView own, SheetView other, Row row, List<Integer> columns, boolean told) {
    // Below the first row, numbers are far more often values than headings.
    boolean numbers = row.equals(own.sheet.firstWideRow()) || own.headsNames(row);
    Map<String, GridHeader> questions = new LinkedHashMap<>();
    for (int column : columns) {
      String cell = row.cell(column);
      Heading heading = Heading.of(cell, other.names()).orElse(null);
      if (heading == null || heading.countsChoices() || (!numbers && Numbers.isNumber(cell))) {
        continue;
      }
      // "max" heads capacities, even where somebody is called Max.
      if (!heading.isPlain() || other.names().containsExactly(cell) || !Words.meansPlaces(cell)) {
        questions
            .computeIfAbsent(
                heading.question(), key -> new GridHeader(own, other, row, heading, told))
            .options
            .put(column, heading.name());
      }
    }
    return questions.values().stream().filter(GridHeader::isSound).toList();
  }

  /** Spares the thousands of columns of a large market's lists any further search. */
  private static boolean hasLongLists(SheetView own, SheetView other) {
    List<String> headings = own.rest(own.sheet.firstWideRow());
    return headings.size() == Sheet.SAMPLE
        && Samples.mostly(
            headings,
            text ->
                Heading.of(text, other.names())
                    .map(Heading::countsChoices)
                    .orElse(Words.headsChoice(text)));
  }

  /** The first few cells of a column may all be headings. */
  private static boolean mayHoldValues(Sheet sheet, int column, Directory known) {
    List<String> cells =
        Sheet.column(sheet.rows, column).stream()
            .filter(cell -> !cell.isEmpty())
            .limit(Sheet.TOP + 2)
            .toList();
    return cells.size() <= 3
        || cells.stream().anyMatch(cell -> Words.isBlank(cell) || isValue(cell, known));
  }

  /** Words around a number, such as "h2", are no rank where they are somebody's name. */
  public static boolean isValue(String cell, Directory known) {
    return Numbers.isNumber(cell) || (!known.contains(cell) && Numbers.isWorded(cell));
  }

  private boolean isSound() {
    int people = other.names().size();
    // The other sheet's names may include its heading, which a sheet of pairs repeats above
    // numbers.
    boolean repeatsHeading =
        other.name(other.sheet.firstWideRow()).equalsIgnoreCase(heading.name());
    boolean several =
        options.size() > 1
            || people == 1
            || (!repeatsHeading && (heading.isPlain() || people == 2));
    int twice = options.size() - new HashSet<>(options.values()).size();
    long alike = own.otherColumns().filter(this::asksTheSame).count();
    // "Max" alone heads capacities, even where somebody is called so.
    boolean quotas =
        heading.isPlain()
            && options.size() < people
            && options.values().stream().allMatch(Words::meansPlaces);
    return several
        && !quotas
        && twice <= (options.size() + 7) / 10
        && (2L * options.size() > alike
            || (2 * options.size() >= people - 1 && !Numbers.isNumber(heading.name()))
            || options.size() >= people)
        && holdsValues()
        && (own.headsNames(row) || Numbers.isNumber(own.name(row)) || !own.isListed(row, other));
  }

  /** A side that refuses everybody has a grid of zeros or blanks. */
  private boolean holdsValues() {
    List<String> cells = cells();
    if (!cells.isEmpty()) {
      // Lists of P1 and P2, or of long codes, hold no ranks if they stand where this view has its
      // names too.
      return Samples.mostly(
              cells, cell -> isValue(cell, other.names()) && isValue(cell, own.names()))
          && !cells.stream().allMatch(cell -> cell.length() > 4 && own.names().contains(cell));
    }
    return row.equals(own.sheet.firstWideRow())
        && !body.isEmpty()
        && (told || own.headsNames(row) || body.get(0).cells(options.keySet()).contains("0"));
  }

  /** Zeros say nothing, as they pad lists too. */
  public List<String> cells() {
    return options.keySet().stream()
        .limit(Sheet.SAMPLE)
        .flatMap(column -> Samples.cells(Sheet.sample(body), column).stream())
        .filter(cell -> !cell.equals("0"))
        .toList();
  }

  /** Whether a column is headed as those of the grid are, whoever it is about. */
  public boolean asksTheSame(int column) {
    List<String> cells = Samples.cells(body, column);
    return heading.nameIn(row.cell(column)).isPresent()
        && !Words.isQuota(row.cell(column))
        && (cells.isEmpty() || cells.stream().anyMatch(cell -> isValue(cell, other.names())));
  }

  private boolean mayBeCodes() {
    return !heading.isPlain()
        && !heading.isSetOff()
        && options.values().stream().allMatch(Numbers::isNumber);
  }

  /**
   * Whether another column is headed as a first choice and holds names, so that these are decoys.
   */
  public boolean isBesideChoices() {
    return own.otherColumns()
        .filter(at -> !options.containsKey(at) && Words.choiceNumber(row.cell(at)) == 1)
        .filter(at -> !asksTheSame(at))
        .anyMatch(at -> Samples.mostly(Samples.cells(body, at), other.names()::contains));
  }

  public String flag() {
    int column = options.keySet().iterator().next();
    return SheetFlags.flags(own.sheet, List.of(column), Role.RANK)
        + " for "
        + Names.quote(row.cell(column));
  }
}
