package dev.stablematching.io.internal.evidence.names;

import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.StoredSheet;
import dev.stablematching.io.internal.vocabulary.StoredSheet.Headed;
import dev.stablematching.io.internal.vocabulary.StoredSheet.Question;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A stored sheet's columns, found by their headings in a sheet that may have changed since. */
public final class StoredColumns {
  public final StoredSheet stored;
  public final Map<Integer, Role> roles = new LinkedHashMap<>();

  /** The columns of which the reading knows nothing. They are ignored. */
  public final List<Integer> unknown = new ArrayList<>();

  /** The stored columns that are needed and absent. A list may be shorter than it was. */
  public final List<Headed> missing = new ArrayList<>();

  public final int headerRows;
  private final Row header;

  public StoredColumns(StoredSheet stored, Sheet sheet) {
    this.stored = stored;
    List<Row> rows = Sheet.sample(sheet.rows);
    int index =
        stored.headingRow() == 0
            ? -1
            : IntStream.range(0, rows.size())
                .boxed()
                .max(
                    Comparator.comparingLong((Integer at) -> countHeadings(rows.get(at)))
                        .thenComparingInt(at -> -Math.abs(at + 1 - stored.headingRow())))
                .orElseThrow();
    header = index < 0 ? new Row(sheet.origin, List.of()) : rows.get(index);
    headerRows = Math.max(0, stored.headerRows() + index + 1 - stored.headingRow());
    Map<String, List<Integer>> byHeading =
        IntStream.range(0, sheet.width).boxed().collect(Collectors.groupingBy(header::cell));
    List<Headed> absent = new ArrayList<>();
    for (Headed column : stored.columns()) {
      Optional<Integer> found =
          byHeading.getOrDefault(column.heading(), List.of()).stream()
              .skip(stored.namesakesBefore(column))
              .findFirst();
      found.ifPresent(at -> roles.put(at, column.role()));
      if (column.role() == Role.CHOICE && found.isPresent()) {
        missing.addAll(absent);
      } else if (found.isEmpty() && column.role() != Role.IGNORE) {
        (column.role() == Role.CHOICE && roles.containsValue(Role.CHOICE) ? absent : missing)
            .add(column);
      }
    }
    IntStream.range(0, sheet.width)
        .boxed()
        .filter(at -> !roles.containsKey(at))
        .sorted(
            Comparator.comparing(
                at -> stored.question() != null ? 0 : Words.choiceNumber(header.cell(at))))
        .toList()
        .forEach(at -> roles.put(at, roleOfNew(sheet, at)));
  }

  private long countHeadings(Row row) {
    Question question = stored.question();
    boolean worded = question != null && !(question.before() + question.after()).isEmpty();
    return row.filled().stream()
        .distinct()
        .filter(
            cell ->
                (worded && question != null && question.isAskedBy(cell))
                    || stored.columns().stream()
                        .limit(Sheet.SAMPLE)
                        .anyMatch(each -> each.heading().equals(cell)))
        .count();
  }

  /** A further option of the question, or a further choice, is read as the others are. */
  private Role roleOfNew(Sheet sheet, int column) {
    String heading = header.cell(column);
    Question question = stored.question();
    List<String> cells =
        Samples.cells(stored.headingRow() == 0 ? sheet.rows : sheet.below(header), column);
    if (question != null
        && (stored.layouts().contains(Layout.MATRIX)
            || (question.isAskedBy(heading)
                && (cells.isEmpty()
                    || cells.stream()
                        .anyMatch(cell -> Numbers.isNumber(cell) || Numbers.isWorded(cell)))))) {
      return question.role();
    }
    List<String> choices =
        stored.columns().stream()
            .filter(each -> each.role() == Role.CHOICE)
            .map(Headed::heading)
            .toList();
    boolean further =
        heading.isEmpty()
            ? roles.get(column - 1) == Role.CHOICE
            : choices.stream()
                    .allMatch(each -> Words.choiceNumber(each) < Words.choiceNumber(heading))
                && choices.stream()
                    .anyMatch(
                        each -> Words.withoutNumber(each).equals(Words.withoutNumber(heading)));
    if (further && !stored.layouts().contains(Layout.PAIRS)) {
      return Role.CHOICE;
    } else if (!cells.isEmpty()) {
      unknown.add(column);
    }
    return Role.IGNORE;
  }
}
