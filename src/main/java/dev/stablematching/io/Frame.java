package dev.stablematching.io;

import dev.stablematching.internal.market.NameIndex;
import dev.stablematching.internal.market.Texts;
import dev.stablematching.io.Sheet.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way to look at a sheet: upright or turned, with its own people's names in certain columns. */
final class Frame {
  /** What the sheet says for a frame, before the other sheet is heard. */
  enum Standing {
    POSSIBLE,
    LIKELIEST,
    CONFIRMED
  }

  final Sheet sheet;
  final List<Integer> columns;
  final Standing standing;
  private final Map<String, Integer> mentions = new HashMap<>();
  private final Map<Row, Boolean> headers = new HashMap<>();
  private @Nullable NameIndex names;

  Frame(Sheet sheet, List<Integer> columns, Standing standing) {
    this.sheet = sheet;
    this.columns = columns;
    this.standing = standing;
  }

  int column() {
    return columns.get(0);
  }

  String name(Row row) {
    return columns.size() == 1
        ? row.cell(column())
        : columns.stream().map(row::cell).collect(Collectors.joining(" ")).strip();
  }

  /** A heading may be among them, as only the other sheet can tell some from a first person. */
  NameIndex names() {
    if (names == null) {
      Row first = sheet.firstWideRow();
      List<Row> above =
          sheet.rows.subList(0, sheet.rows.indexOf(first) + 1).stream()
              .filter(row -> row.equals(first) ? standsOut(row) : isTitle(row))
              .toList();
      Stream<String> own = sheet.rows.stream().filter(row -> !above.contains(row)).map(this::name);
      names = new NameIndex(Stream.concat(own, sheet.original.members.stream()).toList());
    }
    return names;
  }

  /** Returns the first names, of which some may be headings. */
  List<String> sample() {
    return Columns.cells(sheet.rows, column());
  }

  /** Whether the names are numbers, which any column of numbers names by chance. */
  boolean isNumbered() {
    return Columns.mostly(
        Columns.cells(sheet.below(sheet.firstWideRow()), column()), Numbers::isNumber);
  }

  /** Whether two frames seem to be of the same people. */
  boolean isLike(Frame other) {
    return Columns.share(sample(), other.names()::contains) >= 0.5
        || Columns.share(other.sample(), names()::contains) >= 0.5;
  }

  /** A name alone, of one word or two, is a person with an empty list. */
  boolean isTitle(Row row) {
    return row.filled().size() == 1 && name(row).split(" ", -1).length > 2;
  }

  IntStream otherColumns() {
    return IntStream.range(0, sheet.width).filter(column -> !columns.contains(column));
  }

  /** Returns the cells of a row that hold something, apart from the name. */
  List<String> rest(Row row) {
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
  boolean isListed(Row row, Frame other) {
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
                .filter(cell -> Choices.pieces(cell).stream().anyMatch(names()::contains))
                .count()
            > 1;
  }

  /** Returns the last of the top rows with a name, or else a later one, or -1. */
  private int lastMention(String name) {
    int found = -1;
    boolean[] isName = new boolean[sheet.texts.size()];
    boolean anywhere = false;
    for (int text = 0; text < isName.length; text++) {
      isName[text] = name.equalsIgnoreCase(sheet.texts.get(text));
      anywhere |= isName[text];
    }
    int end = name.isEmpty() ? 0 : anywhere ? sheet.rows.size() : Sheet.sample(sheet.rows).size();
    for (int index = 0; index < end && found < Sheet.TOP; index++) {
      List<String> cells = sheet.rows.get(index).cells();
      if (index >= Sheet.SAMPLE && cells instanceof Texts.Line line && !line.hasAny(isName)) {
        continue;
      }
      for (int column = 0; column < cells.size(); column++) {
        String cell = cells.get(column);
        boolean within =
            index < Sheet.SAMPLE && cell.contains(name) && Choices.pieces(cell).contains(name);
        if ((within || cell.equalsIgnoreCase(name)) && !columns.contains(column)) {
          found = index;
          break;
        }
      }
    }
    return found;
  }

  boolean looksLikeHeader(Row row) {
    return headers.computeIfAbsent(row, key -> headsNames(row) || standsOut(row));
  }

  boolean isHeading(String text) {
    Row first = sheet.firstWideRow();
    return text.equalsIgnoreCase(name(first)) && looksLikeHeader(first);
  }

  /** Whether a row has, in place of a name, nothing or a word for names. */
  boolean headsNames(Row row) {
    String name = name(row);
    return !rest(row).isEmpty()
        && (name.isEmpty() || Words.headsNames(name) || Words.isLabel(name, sheet.label));
  }

  /** Whether a row has a word over a column of numbers, times or email addresses. */
  boolean standsOut(Row row) {
    List<Row> below = Sheet.sample(sheet.below(row));
    return row.filled().size() > 1
        && IntStream.range(0, Math.min(row.cells().size(), Sheet.SAMPLE))
            .filter(column -> !Words.isBlank(row.cell(column)) && !isData(row.cell(column)))
            .mapToObj(column -> Columns.cells(below, column))
            .map(cells -> cells.stream().filter(cell -> !cell.equals("0")).toList())
            // The rows below may be further headers, of which survey tools write two.
            .map(cells -> cells.subList(Math.min(2, Math.max(0, cells.size() - 2)), cells.size()))
            .anyMatch(cells -> !cells.isEmpty() && cells.stream().allMatch(Frame::isData));
  }

  private static boolean isData(String cell) {
    return Numbers.isNumber(cell) || cell.contains("@") || Numbers.isTime(cell);
  }
}
