package dev.stablematching.io.internal.evidence.names;

import static dev.stablematching.internal.market.Names.fold;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.Layout;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Settings;
import dev.stablematching.io.internal.vocabulary.Settings.Column;
import dev.stablematching.io.internal.vocabulary.Settings.Hint;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the user said of the sheets, and the flags by which to say more. */
public final class SheetFlags {
  public final Settings settings;

  public SheetFlags(Settings settings) {
    this.settings = settings;
  }

  /** Returns the roles that were given to columns, in the order in which they were given. */
  public Map<Integer, Role> roles(Sheet sheet) {
    Map<Integer, Role> roles = new LinkedHashMap<>();
    for (Hint<Column> hint : settings.columns) {
      for (int column : concerns(hint, sheet) ? columns(sheet, hint) : List.<Integer>of()) {
        roles.put(column, hint.value().role());
      }
    }
    return roles;
  }

  public List<Integer> columns(Sheet sheet, Role role) {
    Map<Integer, Role> roles = roles(sheet);
    return roles.keySet().stream().filter(column -> roles.get(column) == role).toList();
  }

  /** A column's letter counts only where the sheet is named, since it would fit every sheet. */
  private static List<Integer> columns(Sheet sheet, Hint<Column> hint) {
    String key = Names.clean(hint.value().key());
    List<Integer> found = new ArrayList<>();
    if (!hint.sheet().isEmpty()) {
      IntStream.range(0, sheet.width).filter(at -> sheet.key(at).equals(key)).forEach(found::add);
    }
    for (Sheet.Row row : sheet.top()) {
      if (found.isEmpty()) {
        IntStream.range(0, row.cells().size())
            .filter(at -> row.cell(at).equalsIgnoreCase(key))
            .forEach(found::add);
      }
    }
    return found;
  }

  public boolean has(Sheet sheet, Layout layout) {
    return values(settings.layouts, sheet).contains(layout);
  }

  /** Whether the user has said whose wishes the sheet holds. */
  public boolean fixesView(Sheet sheet) {
    return has(sheet, Layout.ROWS)
        || has(sheet, Layout.COLUMNS)
        || !columns(sheet, Role.NAME).isEmpty();
  }

  public OptionalInt headerRows(Sheet sheet) {
    return values(settings.headerRows, sheet).stream().mapToInt(rows -> rows).reduce((a, b) -> b);
  }

  private static <T> List<T> values(List<Hint<T>> flags, Sheet sheet) {
    return flags.stream().filter(hint -> concerns(hint, sheet)).map(Hint::value).toList();
  }

  private static boolean concerns(Hint<?> hint, Sheet sheet) {
    String name = fold(Names.clean(hint.sheet()));
    return name.isEmpty()
        || Stream.of(name, name.replaceFirst("\\.[^.]*$", ""))
            .anyMatch(
                each -> each.equals(fold(sheet.label)) || each.equals(fold(sheet.original.label)));
  }

  /** A misspelt hint would otherwise change nothing, and nobody would know. */
  public void requireAllUsed(List<Sheet> given, List<Sheet> read) {
    for (Hint<?> hint : settings.flags()) {
      if (Stream.concat(given.stream(), read.stream()).noneMatch(sheet -> concerns(hint, sheet))) {
        throw new IllegalArgumentException(
            "no sheet of the market is called %s; there are %s"
                .formatted(
                    Names.quote(hint.sheet()),
                    String.join(
                        ", ", given.stream().map(each -> Names.quote(each.label)).toList())));
      }
    }
    for (Hint<Column> hint : settings.columns) {
      if (read.stream()
          .noneMatch(sheet -> concerns(hint, sheet) && !columns(sheet, hint).isEmpty())) {
        throw new IllegalArgumentException(
            "--column: no column is headed %s; give a heading, or a sheet and a letter, as in %s"
                .formatted(
                    Names.quote(hint.value().key()), flag(read.get(0), 0, hint.value().role())));
      }
    }
  }

  public static String flag(Sheet sheet, int column, Role role) {
    return "--column " + argument(sheet.label + ":" + sheet.key(column) + "=" + Words.spell(role));
  }

  public static String flags(Sheet sheet, List<Integer> columns, Role role) {
    return String.join(" ", columns.stream().map(column -> flag(sheet, column, role)).toList());
  }

  public static String flag(Sheet sheet, Layout layout) {
    return "--layout " + argument(sheet.label + "=" + Words.spell(layout));
  }

  /** Quotes what a shell would take apart. */
  public static String argument(String text) {
    return text.matches("[\\p{L}\\d_.:=-]+") ? text : '"' + text + '"';
  }
}
