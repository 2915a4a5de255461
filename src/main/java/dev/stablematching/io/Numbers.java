package dev.stablematching.io;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.io.Sheet.Row;
import java.util.regex.Pattern;

/** Reads the numbers of one sheet, which has decimal points or decimal commas but not both. */
final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?(?: ?%)?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern ORDINAL = Pattern.compile("[\\p{L} #°]{0,20}\\d{1,4}[^\\d@]{0,40}");
  private static final Pattern TIME =
      Pattern.compile(".*(?:\\d:\\d\\d|\\d{4}[-/.]\\d\\d?[-/.]\\d|\\d[-/.]\\d\\d?[-/.]\\d\\d).*");

  private final Sheet sheet;

  /** The mark that, in a sheet with this delimiter, is more often between thousands. */
  private final char suspect;

  private char mark;

  Numbers(Sheet sheet) {
    this.sheet = sheet;
    suspect = sheet.delimiter == ',' ? ',' : sheet.delimiter == ';' ? '.' : 0;
    for (String cell : sheet.texts) {
      if (cell.indexOf(suspect) >= 0 && isNumber(cell) && !THOUSANDS.matcher(cell).matches()) {
        mark = suspect;
      }
    }
  }

  static boolean isNumber(String cell) {
    return !cell.isEmpty()
        && cell.charAt(0) <= '9'
        && (isPlainNumber(cell) || NUMBER.matcher(cell).matches());
  }

  /** Spares most cells of a grid the pattern. */
  private static boolean isPlainNumber(String cell) {
    int point = cell.indexOf('.');
    for (int at = 0; at < cell.length(); at++) {
      if ((cell.charAt(at) < '0' || cell.charAt(at) > '9') && (at != point || at == 0)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a cell is words around one number, as "2nd choice" and "2. Wahl" are. */
  static boolean isWorded(String cell) {
    return !isNumber(cell)
        && (ORDINAL.matcher(cell).matches()
            || (!Words.hasDigit(cell) && cell.length() < 20 && Words.choiceNumber(cell) > 0));
  }

  static boolean isTime(String cell) {
    return cell.length() < 50 && TIME.matcher(cell).matches();
  }

  /** Returns a cell's number as well as it can, or NaN; for evidence, where nothing is a fault. */
  static double estimate(String cell) {
    if (!isNumber(cell)) {
      return isWorded(cell) ? Words.choiceNumber(cell) : Double.NaN;
    }
    double number = Double.parseDouble(cell.replace(',', '.').replace("%", ""));
    return cell.endsWith("%") ? number / 100 : number;
  }

  /** Returns NaN for a blank. The {@code name} is that of the person whose number it is. */
  double at(Row row, int column, String name, boolean worded) {
    String cell = row.cell(column);
    if (Words.isBlank(cell)) {
      return Double.NaN;
    }
    if (worded && isWorded(cell)) {
      return estimate(cell);
    }
    if (!isNumber(cell)) {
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
                "cannot tell whether %s has decimals or thousands; use one decimal mark"
                    + " throughout, and no mark between thousands",
                quote(cell));
      }
      mark = used;
    }
    return estimate(cell);
  }
}
