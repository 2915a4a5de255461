package dev.stablematching.io.internal.vocabulary;

import java.util.regex.Pattern;

/** Whether a cell is a number or a time, and which number. */
public final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d+)?(?: ?%)?");

  private static final Pattern ORDINAL = Pattern.compile("[\\p{L} #°]{0,20}\\d{1,4}[^\\d@]{0,40}");
  private static final Pattern TIME =
      Pattern.compile(".*(?:\\d:\\d\\d|\\d{4}[-/.]\\d\\d?[-/.]\\d|\\d[-/.]\\d\\d?[-/.]\\d\\d).*");

  private Numbers() {}

  public static boolean isNumber(String cell) {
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
  public static boolean isWorded(String cell) {
    return !isNumber(cell)
        && (ORDINAL.matcher(cell).matches()
            || (!Words.hasDigit(cell) && cell.length() < 20 && Words.choiceNumber(cell) > 0));
  }

  public static boolean isTime(String cell) {
    return cell.length() < 50 && TIME.matcher(cell).matches();
  }

  /** Returns a cell's number as well as it can, or NaN; for evidence, where nothing is a fault. */
  public static double estimate(String cell) {
    if (!isNumber(cell)) {
      return isWorded(cell) ? Words.choiceNumber(cell) : Double.NaN;
    }
    double number = Double.parseDouble(cell.replace(',', '.').replace("%", ""));
    return cell.endsWith("%") ? number / 100 : number;
  }
}
