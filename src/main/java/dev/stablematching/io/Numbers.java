package dev.stablematching.io;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.io.Sheet.Row;
import java.util.regex.Pattern;

/** Reads the numbers of one sheet, which has decimal points or decimal commas but not both. */
final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?(?: ?%)?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  /** The mark that, in a sheet with this delimiter, is more often between thousands. */
  private final char suspect;

  private char mark;

  Numbers(Sheet sheet) {
    suspect = sheet.delimiter == ',' ? ',' : sheet.delimiter == ';' ? '.' : 0;
    for (String cell : sheet.mentions) {
      if (cell.indexOf(suspect) >= 0 && isNumber(cell) && !THOUSANDS.matcher(cell).matches()) {
        mark = suspect;
      }
    }
  }

  static boolean isNumber(String cell) {
    return !cell.isEmpty() && cell.charAt(0) <= '9' && NUMBER.matcher(cell).matches();
  }

  /** Returns NaN for a blank. */
  double at(Row row, int column) {
    String cell = row.cell(column);
    if (Words.isBlank(cell)) {
      return Double.NaN;
    }
    if (!isNumber(cell)) {
      throw row.place()
          .fault(
              "%s in the row of %s is not a plain number; leave the cell empty for no preference",
              quote(cell), quote(row.name()));
    }
    char used = cell.contains(",") ? ',' : cell.contains(".") ? '.' : 0;
    if (used != 0 && used != mark) {
      if (mark != 0 || used == suspect) {
        throw row.place()
            .fault(
                "cannot tell whether %s has decimals or thousands; use one decimal mark"
                    + " throughout, and no mark between thousands",
                quote(cell));
      }
      mark = used;
    }
    double number = Double.parseDouble(cell.replace(',', '.').replace("%", ""));
    return cell.endsWith("%") ? number / 100 : number;
  }
}
