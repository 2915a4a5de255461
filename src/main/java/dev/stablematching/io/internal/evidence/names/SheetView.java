package dev.stablematching.io.internal.evidence.names;

import dev.stablematching.internal.market.Directory;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way to look at a sheet: upright or turned, with its own people's names in certain columns. */
public final class SheetView {
  /** What the sheet says for a view, before the other sheet is heard. */
  public enum Standing {
    POSSIBLE,
    LIKELIEST,
    CONFIRMED
  }

  public final Sheet sheet;
  public final List<Integer> columns;
  public final Standing standing;
  private final Map<String, Integer> mentions = new HashMap<>();
  private final Map<Row, Boolean> headers = new HashMap<>();
  private @Nullable Directory names;

  public SheetView(Sheet sheet, List<Integer> columns, Standing standing) {
    this.sheet = sheet;
    this.columns = columns;
    this.standing = standing;
  }

  public int column() {
    return columns.get(0);
  }

  public String name(Row row) {
    return columns.size() == 1
        ? row.cell(column())
        : columns.stream().map(row::cell).collect(Collectors.joining(" ")).strip();
  }

  /** A heading may be among them, as only the other sheet can tell some from a first person. */
  public Directory names() {
    if (names == null) {
      Row first = sheet.firstWideRow();
      List<Row> above =
          sheet.rows.subList(0, sheet.rows.indexOf(first) + 1).stream()
              .filter(row -> row.equals(first) ? standsOut(row) : isTitle(row))
              .toList();
      Stream<String> own = sheet.rows.stream().filter(row -> !above.contains(row)).map(this::name);
      names = Directory.of(Stream.concat(own, sheet.original.members.stream()).toList());
    }
    return names;
  }

  /** Returns the first names, of which some may be headings. */
  public List<String> sample() {
    return Samples.cells(sheet.rows, column());
  }

  /** Whether the names are numbers, which any column of numbers names by chance. */
  public boolean isNumbered() {
    return Samples.mostly(
        Samples.cells(sheet.below(sheet.firstWideRow()), column()), Numbers::isNumber);
  }

  /** Whether two views seem to be of the same people. */
  public boolean isLike(SheetView other) {
    return Samples.share(sample(), other.names()::contains) >= 0.5
        || Samples.share(other.sample(), names()::contains) >= 0.5;
  }

  /** A name alone, of one word or two, is a person with an empty list. */
  public boolean isTitle(Row row) {
    return row.filled().size() == 1 && name(row).split(" ", -1).length > 2;
  }

  public IntStream otherColumns() {
    return IntStream.range(0, sheet.width).filter(column -> !columns.contains(column));
  }

  /** Returns the cells of a row that hold something, apart from the name. */
  public List<String> rest(Row row) {
    return otherColumns()
        .limit(row.cells().size())
        .mapToObj(row::cell)
        .filter(cell -> !cell.isEmpty())
        .limit(Sheet.SAMPLE)
        .toList();
  }

  /**
   * Whether the other sheet speaks of a row's name. Two headers may share a word, so a header
   * counts only if it has several of this side's names, as that of a grid does.
   */
  public boolean isListed(Row row, SheetView other) {
    int index = other.mentions.computeIfAbsent(name(row), other::lastMention);
    if (index < 0 || index >= Sheet.TOP) {
      return index >= 0;
    }
    Row header = other.sheet.rows.get(index);
    // A header of nothing but words shows itself only by sharing one with a plain header.
    boolean sharesWord =
        header.equals(other.sheet.firstWideRow())
            && standsOut(row)
            && other.rest(header).stream().noneMatch(name(row)::equalsIgnoreCase);
    if (!sharesWord && !other.looksLikeHeader(header)) {
      return true;
    }
    return !headsNames(row)
        && other.rest(header).stream()
                .filter(cell -> ChoiceCells.pieces(cell).stream().anyMatch(names()::contains))
                .count()
            > 1;
  }

  /** Returns the last of the top rows with a name, or else a later one, or -1. */
  private int lastMention(String name) {
    int found = -1;
    boolean anywhere = sheet.texts.stream().anyMatch(name::equalsIgnoreCase);
    int end = name.isEmpty() ? 0 : anywhere ? sheet.rows.size() : Sheet.sample(sheet.rows).size();
    for (int index = 0; index < end && found < Sheet.TOP; index++) {
      List<String> cells = sheet.rows.get(index).cells();

      for (int column = 0; column < cells.size(); column++) {
        String cell = cells.get(column);
        boolean within =
            index < Sheet.SAMPLE && cell.contains(name) && ChoiceCells.pieces(cell).contains(name);
        if ((within || cell.equalsIgnoreCase(name)) && !columns.contains(column)) {
          found = index;
          break;
        }
      }
    }
    return found;
  }

  public boolean looksLikeHeader(Row row) {
    return headers.computeIfAbsent(row, key -> headsNames(row) || standsOut(row));
  }

  public boolean isHeading(String text) {
    Row first = sheet.firstWideRow();
    return text.equalsIgnoreCase(name(first)) && looksLikeHeader(first);
  }

  /** Whether a row has, in place of a name, nothing or a word for names. */
  public boolean headsNames(Row row) {
    String name = name(row);
    return !rest(row).isEmpty()
        && (name.isEmpty() || Words.headsNames(name) || Words.isLabel(name, sheet.label));
  }

  /** Whether a row has a word over a column of numbers, times or email addresses. */
  public boolean standsOut(Row row) {
    List<Row> below = Sheet.sample(sheet.below(row));
    return row.filled().size() > 1
        && IntStream.range(0, Math.min(row.cells().size(), Sheet.SAMPLE))
            .filter(column -> !Words.isBlank(row.cell(column)) && !isData(row.cell(column)))
            .mapToObj(column -> Samples.cells(below, column))
            .map(cells -> cells.stream().filter(cell -> !cell.equals("0")).toList())
            // The rows below may be further headers, of which survey tools write two.
            .map(cells -> cells.subList(Math.min(2, Math.max(0, cells.size() - 2)), cells.size()))
            .anyMatch(cells -> !cells.isEmpty() && cells.stream().allMatch(SheetView::isData));
  }

  private static boolean isData(String cell) {
    return Numbers.isNumber(cell) || cell.contains("@") || Numbers.isTime(cell);
  }
}
