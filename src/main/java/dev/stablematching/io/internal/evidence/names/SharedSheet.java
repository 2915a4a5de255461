package dev.stablematching.io.internal.evidence.names;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The ways in which a sheet might hold both sides. Only the right one has them list each other. */
public final class SharedSheet {
  /** The sheet's two parts, and the column that tells them apart, or -1. */
  public record Split(Sheet first, Sheet second, int column) {}

  private SharedSheet() {}

  public static List<Split> splits(SheetView view, SheetFlags flags) {
    Sheet sheet = view.sheet;
    List<Integer> given = flags.columns(sheet, Role.SIDE);
    List<Split> splits = new ArrayList<>();
    for (int column :
        given.isEmpty()
            ? IntStream.range(0, Math.min(sheet.width, Sheet.SAMPLE)).boxed().toList()
            : given) {
      if (!given.isEmpty() || !namesPeople(view, column)) {
        byColumn(view, column, splits);
      }
    }
    if (given.isEmpty()) {
      byGap(sheet, splits);
    }
    return splits;
  }

  /** Among a few roommates, a column of choices may have just two values. */
  private static boolean namesPeople(SheetView view, int column) {
    List<String> cells = Samples.cells(view.sheet.rows, column);
    return column != view.column()
        && !view.isNumbered()
        && cells.stream().skip(1).anyMatch(view.names()::contains);
  }

  /** A column with two values, under rows that both parts get as their header. */
  private static void byColumn(SheetView view, int column, List<Split> splits) {
    Sheet sheet = view.sheet;
    List<Row> rows = new ArrayList<>(sheet.rows);
    List<Row> footers = Footer.of(rows);
    rows.removeAll(footers);
    Set<String> values = new HashSet<>();
    int above = rows.size();
    for (; above > 0; above--) {
      String value = Names.fold(rows.get(above - 1).cell(column));
      if (value.isEmpty() || (values.size() == 2 && !values.contains(value))) {
        break;
      }
      values.add(value);
    }
    int opening = rows.indexOf(sheet.firstWideRow()) + 1;
    if (values.size() < 2
        || above > Sheet.TOP
        || !rows.subList(Math.min(opening, above), above).stream()
            .allMatch(view::looksLikeHeader)) {
      return;
    }
    Map<String, List<Row>> parts = new LinkedHashMap<>();
    List<Row> header = rows.subList(0, above);
    for (Row row : rows.subList(above, rows.size())) {
      parts.computeIfAbsent(Names.fold(row.cell(column)), key -> new ArrayList<>(header)).add(row);
    }
    List<Sheet> sides = new ArrayList<>();
    for (List<Row> part : parts.values()) {
      part.addAll(footers);
      sides.add(sheet.with(part.get(above).cell(column), part));
    }
    splits.add(new Split(sides.get(0), sides.get(1), column));
  }

  /** Two tables, one under the other, with an empty row between them. */
  private static void byGap(Sheet sheet, List<Split> splits) {
    List<Row> rows = sheet.rows;
    IntStream.range(1, rows.size())
        .filter(at -> rows.get(at).origin().line() > rows.get(at - 1).origin().line() + 1)
        .limit(Sheet.TOP)
        .forEach(
            at ->
                splits.add(
                    new Split(
                        sheet.with("upper table", rows.subList(0, at)),
                        sheet.with("lower table", rows.subList(at, rows.size())),
                        -1)));
  }
}
