package dev.stablematching.io.internal.evidence.columns;

import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.io.internal.evidence.names.Footer;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Sorts the rows and the remaining columns of a grid, once its header is known. */
public final class GridRows {
  private final GridHeader header;
  private final SheetView own;
  private final SheetView other;
  private final List<Row> people = new ArrayList<>();

  public GridRows(GridHeader header, SheetView own, SheetView other) {
    this.header = header;
    this.own = own;
    this.other = other;
  }

  public SheetReading read(SheetFlags flags) {
    Sheet sheet = own.sheet;
    List<Row> skipped =
        new ArrayList<>(
            sheet.rows.subList(0, sheet.isTurned() ? 0 : sheet.rows.indexOf(header.row)));
    SheetReading reading = new SheetReading(own, header.row, people, skipped, flags);
    List<Row> footers = Footer.of(header.body);
    int headerRows = sheet.isTurned() ? 0 : flags.headerRows(sheet).orElse(0);
    for (Row row : header.body) {
      String name = own.name(row);
      if (skipped.size() + 1 < headerRows) {
        skipped.add(row);
      } else if (Words.isQuota(name) && !own.isListed(row, other)) {
        reading.quotaRows.put(row, Words.meansMinimum(name) ? Role.MINIMUM : Role.CAPACITY);
      } else if ((footers.contains(row) || isAside(row)) && !own.isListed(row, other)) {
        skipped.add(row);
      } else {
        people.add(row);
      }
    }
    reading.shape = SheetReading.Shape.GRID;
    reading.options.putAll(header.options);
    for (int column :
        Stream.concat(reading.free().stream(), reading.priorities().stream()).toList()) {
      if (!reading.role(column).isPartnerOrder()
          && header.asksTheSame(column)
          && isStranger(column)) {
        reading.options.put(column, header.heading.nameIn(header.row.cell(column)).orElseThrow());
      }
    }
    // A merged cell above the names may ask the question.
    int above = sheet.isTurned() ? -1 : sheet.rows.indexOf(header.row) - 1;
    int first = header.options.keySet().iterator().next();
    String question =
        header.heading.question() + (above < 0 ? "" : sheet.rows.get(above).cell(first));
    reading.scale =
        new SheetReading.Scale(
            List.copyOf(reading.options.keySet()),
            question,
            new NumberedGrid(header, own, other).mayHoldNames());
    return reading;
  }

  /** A further header; or, in a turned sheet, what was a column of remarks. */
  private boolean isAside(Row row) {
    if (!people.isEmpty() && !own.sheet.isTurned()) {
      return false;
    }
    List<String> cells =
        header.options.keySet().stream()
            .map(row::cell)
            .filter(cell -> !Words.isBlank(cell))
            .toList();
    return !cells.isEmpty()
        && cells.stream().noneMatch(cell -> GridHeader.isValue(cell, other.names()))
        && (own.sheet.isTurned() || cells.stream().distinct().count() == header.options.size());
  }

  /**
   * A column like the others is a person whom the other sheet lacks, and must not be passed over.
   */
  private boolean isStranger(int column) {
    String text = header.row.cell(column);
    if (!header.heading.isPlain()
        || Numbers.isNumber(text)
        || (!Words.meansPlaces(text) && other.names().resembles(text))) {
      return true;
    }
    List<String> cells = Samples.cells(people, column);
    // Among numbered people, a word is no name.
    boolean unlike =
        !Words.hasDigit(text) && header.options.values().stream().allMatch(Words::hasDigit);
    if (unlike
        || column < own.column()
        || Words.meansPlaces(text)
        || Words.meansRank(text)
        || !Samples.mostly(cells, cell -> GridHeader.isValue(cell, other.names()))) {
      return false;
    }
    List<Row> rows = people.subList(0, Math.min(Sheet.TOP, people.size()));
    List<Integer> wider = new ArrayList<>(header.options.keySet());
    wider.add(column);
    List<double[]> without = Samples.byRow(rows, header.options.keySet());
    List<double[]> with = Samples.byRow(rows, wider);
    boolean wholeAmongFractions =
        cells.stream().allMatch(MarketDraft::isWholeNumber)
            && Samples.share(
                    without, list -> Arrays.stream(list).allMatch(number -> number % 1 != 0))
                > 0.5;
    return !wholeAmongFractions
        && Samples.rankings(with) >= Samples.rankings(without)
        && Samples.largest(with) <= 2 * Samples.largest(without);
  }
}
