package dev.stablematching.io.internal.evidence.names;

import dev.stablematching.io.internal.source.Sheet.Row;
import java.util.List;
import java.util.regex.Pattern;

/** The totals and notes that spreadsheets have under their last person. */
public final class Footer {
  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)(?:grand )?total:?|sum:?|(?:source|notes?):.*|(?:exported|generated|printed) .*");
  private static final int ROWS = 3;

  private Footer() {}

  /** Returns those of the last rows that open as footers do. They may yet be people. */
  public static List<Row> of(List<Row> rows) {
    return rows.subList(Math.max(0, rows.size() - ROWS), rows.size()).stream()
        .filter(row -> !row.filled().isEmpty() && OPENING.matcher(row.filled().get(0)).matches())
        .toList();
  }
}
