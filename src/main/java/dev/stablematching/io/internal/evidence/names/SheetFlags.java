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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the user said of the sheets, by flags or by a stored reading, and the flags by which to say
 * more.
 */
public final class SheetFlags {
  private static final Pattern TO = Pattern.compile("\\.\\.|[-:]");

  public final Settings settings;
  public final StoredSheets stored;
  private final Map<Sheet, Map<Integer, Role>> roles = new HashMap<>();
  private final Map<Sheet, Map<Integer, Role>> assumed = new HashMap<>();

  public SheetFlags(Settings settings, List<Sheet> given, List<String> warnings) {
    this.settings = settings;
    stored = new StoredSheets(settings.stored, given, warnings);
    settings.columns.replaceAll(hint -> withColon(hint, given));
  }

  /** What was taken for a sheet's name may be the start of a heading, as in "reserved: local". */
  private Hint<Column> withColon(Hint<Column> hint, List<Sheet> given) {
    String whole = hint.sheet() + ":" + hint.value().key();
    if (given.stream().anyMatch(sheet -> concerns(hint, sheet))
        || given.stream().allMatch(sheet -> named(sheet, Names.clean(whole), false).isEmpty())) {
      return hint;
    }
    Optional.ofNullable(settings.categories.remove(hint.value().key()))
        .ifPresent(category -> settings.categories.put(whole, category));
    return new Hint<>("", new Column(whole, hint.value().role()));
  }

  /** Gives a column of an upright sheet a role, unless the user has. */
  public void assume(Sheet sheet, int column, Role role) {
    assumed.computeIfAbsent(sheet.original, key -> new LinkedHashMap<>()).put(column, role);
    roles.clear();
  }

  /** Returns the category that a column was said to be for, or else its heading. */
  public String category(Sheet sheet, int column, String heading) {
    return settings.categories.entrySet().stream()
        .filter(
            each ->
                Names.clean(each.getKey()).equalsIgnoreCase(heading)
                    || each.getKey().equals(sheet.key(column)))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(heading);
  }

  /** Returns the roles that were given to columns, in the order in which they were given. */
  public Map<Integer, Role> roles(Sheet sheet) {
    return roles.computeIfAbsent(
        sheet,
        key -> {
          Map<Integer, Role> given =
              new LinkedHashMap<>(
                  sheet.isTurned() ? Map.of() : assumed.getOrDefault(sheet.original, Map.of()));
          stored.of(sheet).ifPresent(found -> given.putAll(found.roles));
          for (Hint<Column> hint : settings.columns) {
            Role role = hint.value().role();
            // With another role, a column comes after those that have that role already.
            for (int column : columns(sheet, hint)) {
              if (given.get(column) != role) {
                given.remove(column);
                given.put(column, role);
              }
            }
          }
          return given;
        });
  }

  public List<Integer> columns(Sheet sheet, Role role) {
    return roles(sheet).keySet().stream().filter(at -> roles(sheet).get(at) == role).toList();
  }

  /**
   * Returns the columns that a flag names: one, or a range such as C..F, which may run backwards.
   */
  public List<Integer> columns(Sheet sheet, Hint<Column> hint) {
    if (!concerns(hint, sheet)) {
      return List.of();
    }
    String key = Names.clean(hint.value().key());
    boolean lettered = !hint.sheet().isEmpty();
    List<Integer> found = named(sheet, key, lettered);
    for (Matcher to = TO.matcher(key); found.isEmpty() && to.find(); ) {
      List<Integer> first = named(sheet, key.substring(0, to.start()).strip(), lettered);
      List<Integer> last = named(sheet, key.substring(to.end()).strip(), lettered);
      if (first.size() == 1 && last.size() == 1) {
        int step = first.get(0) <= last.get(0) ? 1 : -1;
        found =
            IntStream.iterate(first.get(0), at -> at != last.get(0) + step, at -> at + step)
                .boxed()
                .toList();
      }
    }
    return found;
  }

  /** A column's letter counts only where the sheet is named, since it would fit every sheet. */
  private static List<Integer> named(Sheet sheet, String key, boolean lettered) {
    List<Integer> found = new ArrayList<>();
    if (lettered) {
      IntStream.range(0, sheet.width).filter(at -> sheet.key(at).equals(key)).forEach(found::add);
    }
    for (Sheet.Row row : sheet.top()) {
      if (found.isEmpty() && !key.isEmpty()) {
        IntStream.range(0, row.cells().size())
            .filter(at -> row.cell(at).equalsIgnoreCase(key))
            .forEach(found::add);
      }
    }
    return found;
  }

  public boolean has(Sheet sheet, Layout layout) {
    return values(settings.layouts, sheet).contains(layout)
        || (layout == Layout.IGNORE
            ? stored.ignores(sheet)
            : stored
                .of(sheet)
                .filter(found -> found.stored.layouts().contains(layout))
                .isPresent());
  }

  /** Whether the user has said whose wishes the sheet holds. */
  public boolean fixesView(Sheet sheet) {
    return has(sheet, Layout.ROWS)
        || has(sheet, Layout.COLUMNS)
        || !columns(sheet, Role.NAME).isEmpty();
  }

  public OptionalInt headerRows(Sheet sheet) {
    return Stream.concat(
            stored.of(sheet).map(found -> found.headerRows).stream(),
            values(settings.headerRows, sheet).stream())
        .mapToInt(rows -> rows)
        .reduce((a, b) -> b);
  }

  private static <T> List<T> values(List<Hint<T>> flags, Sheet sheet) {
    return flags.stream().filter(hint -> concerns(hint, sheet)).map(Hint::value).toList();
  }

  private static boolean concerns(Hint<?> hint, Sheet sheet) {
    String name = fold(Names.clean(hint.sheet()));
    return (name.isEmpty() && !sheet.label.equals(Sheet.CHOSEN))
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
      if (read.stream().noneMatch(sheet -> !columns(sheet, hint).isEmpty())) {
        throw new IllegalArgumentException(
            "--column: no column is headed %s; give a heading, a range such as FIRST..LAST, or a sheet and a letter, as in %s"
                .formatted(
                    Names.quote(hint.value().key()),
                    flags(read.get(0), List.of(0), hint.value().role())));
      }
    }
  }

  /** Returns the flags that give columns a role, with one for each run of three or more. */
  public static String flags(Sheet sheet, List<Integer> columns, Role role) {
    List<String> flags = new ArrayList<>();
    for (int from = 0, to = 0; from < columns.size(); from = ++to) {
      while (to + 1 < columns.size() && columns.get(to + 1) == columns.get(to) + 1) {
        to++;
      }
      to = to > from + 1 ? to : from;
      String key =
          sheet.key(columns.get(from)) + (to > from ? ".." + sheet.key(columns.get(to)) : "");
      flags.add("--column " + argument(sheet.label + ":" + key + "=" + Words.spell(role)));
    }
    return String.join(" ", flags);
  }

  public static String flag(Sheet sheet, Layout layout) {
    return "--layout " + argument(sheet.label + "=" + Words.spell(layout));
  }

  /** Quotes what a shell would take apart. */
  public static String argument(String text) {
    return text.matches("[\\p{L}\\d_.:=-]+") ? text : '"' + text + '"';
  }
}
