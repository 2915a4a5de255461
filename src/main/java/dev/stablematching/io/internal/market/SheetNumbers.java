package dev.stablematching.io.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.regex.Pattern;

/** Reads the numbers of one sheet, which has decimal points or decimal commas but not both. */
public final class SheetNumbers {
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private final Sheet sheet;

  /** The mark that, in a sheet with this delimiter, is more often between thousands. */
  private final char suspect;

  private char mark;

  public SheetNumbers(Sheet sheet) {
    this.sheet = sheet;
    suspect = sheet.delimiter == ',' ? ',' : sheet.delimiter == ';' ? '.' : 0;
    for (String cell : sheet.texts) {
      if (cell.indexOf(suspect) >= 0
          && Numbers.isNumber(cell)
          && !THOUSANDS.matcher(cell).matches()) {
        mark = suspect;
      }
    }
  }

  /** Returns NaN for a blank. The {@code name} is that of the person whose number it is. */
  public double at(Row row, int column, String name, boolean worded) {
    String cell = row.cell(column);
    if (Words.isBlank(cell)) {
      return Double.NaN;
    }
    if (worded && Numbers.isWorded(cell)) {
      return Numbers.estimate(cell);
    }
    if (!Numbers.isNumber(cell)) {
      throw sheet
          .at(row, column)
          .fault(
              "%s, given for %s, is not a plain number; leave the cell empty for no preference",
              quote(cell), quote(name));
    }
    char used = cell.contains(",") ? ',' : cell.contains(".") ? '.' : 0;
    if (used != 0 && used != mark) {
      if (mark != 0 || used == suspect) {
        throw sheet
            .at(row, column)
            .fault(
                "cannot tell whether %s has decimals or thousands; use one decimal mark throughout, and no mark between thousands",
                quote(cell));
      }
      mark = used;
    }
    return Numbers.estimate(cell);
  }
}
