package dev.stablematching.io;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.Sheet.Row;
import java.util.List;
import java.util.regex.Pattern;

/** The totals and notes that spreadsheets have under their last person. */
final class Footer {
  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)(?:grand )?total:?|sum:?|(?:source|notes?):.*|(?:exported|generated|printed) .*");
  private static final int ROWS = 3;

  private Footer() {}

  /** Returns whether a row is one of them, and if so warns that it is left out. */
  static boolean skips(Row row, Sheet sheet, List<String> warnings) {
    Row earliest = sheet.rows.get(Math.max(0, sheet.rows.size() - ROWS));
    boolean skipped =
        row.place().line() >= earliest.place().line() && OPENING.matcher(row.name()).matches();
    if (skipped) {
      warnings.add(row.place().say("skipped as a footer: %s", Names.quote(row.name())));
    }
    return skipped;
  }
}
