package dev.stablematching.io.internal.evidence.columns;

import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetViews;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.CategoryWords;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns of reserves and ceilings, and those of the categories that their headings name.
 * That comes before all other evidence, which would take their numbers for ranks or capacities.
 */
public final class AdmissionColumns {
  /** A column with more words than this is no column of categories. */
  public static final int MOST_WORDS = 300;

  private static final int LARGE_TEAM = 20;

  private record Column(Sheet sheet, int at) {
    String heading() {
      return sheet.firstWideRow().cell(at);
    }

    List<Row> rows() {
      return sheet.below(sheet.firstWideRow());
    }

    List<String> cells() {
      return Samples.cells(rows(), at);
    }

    /** "Max Weber" and "Nature Reserve" are names if a cell has them, or two side by side do. */
    boolean hasNameIn(String text) {
      return rows().stream()
          .flatMap(
              row ->
                  Stream.concat(
                      ChoiceCells.pieces(row.cell(at)).stream(),
                      Stream.of(Math.max(0, at - 1), at + 1)
                          .map(next -> row.cell(next) + " " + row.cell(at))))
          .filter(text::contains)
          .anyMatch(
              name -> CategoryWords.isAboutSeats(name) && !CategoryWords.subject(name).isEmpty());
    }
  }

  private final SheetFlags flags;
  private final List<Column> columns;

  /** The columns that have each possible category, by its {@link CategoryWords#subject}. */
  private @Nullable Map<String, List<Column>> sources;

  private AdmissionColumns(List<Sheet> sheets, SheetFlags flags) {
    this.flags = flags;
    columns =
        sheets.stream()
            .flatMap(
                sheet ->
                    IntStream.range(0, Math.min(sheet.width, Sheet.SAMPLE))
                        .mapToObj(at -> new Column(sheet, at)))
            .toList();
  }

  /** Gives them their roles, as if the user had. */
  public static void assume(List<Sheet> sheets, SheetFlags flags) {
    AdmissionColumns found = new AdmissionColumns(sheets, flags);
    found.columns.forEach(found::judge);
  }

  private void judge(Column column) {
    Sheet sheet = column.sheet;
    String heading = column.heading();
    Role told = flags.roles(sheet).get(column.at);
    boolean isTold = told != null && told.isForCategory();
    Optional<Role> role = isTold ? Optional.ofNullable(told) : CategoryWords.role(heading);
    if (!isTold && (told != null || !CategoryWords.isAboutSeats(heading))) {
      return;
    }
    String subject = CategoryWords.subject(flags.category(sheet, column.at, heading));
    // "Max" has many uses, so it counts only in a sheet that is about seats.
    boolean isBesideSeats =
        flags.settings.capacity != null
            || sheet.width == 2
            || sheet.firstWideRow().filled().stream()
                .filter(each -> !each.equals(heading))
                .anyMatch(each -> Words.meansOnlyCapacity(each) || CategoryWords.isPlain(each));
    boolean isPlausible =
        (column.cells().isEmpty() || Samples.mostly(column.cells(), Numbers::isNumber))
            && (isBesideSeats || CategoryWords.isPlain(heading));
    if (subject.isEmpty() || !(isTold || isPlausible)) {
      return;
    }
    List<Column> named =
        sources().getOrDefault(subject, List.of()).stream()
            .filter(each -> !each.equals(column))
            .toList();
    if (!isTold && named.stream().anyMatch(each -> each.hasNameIn(heading))) {
      return;
    }
    if (!named.isEmpty()) {
      flags.assume(sheet, column.at, role.orElseThrow(() -> doubt(column)));
      named.forEach(each -> flags.assume(each.sheet, each.at, Role.CATEGORY));
    } else if (CategoryWords.isPlain(heading)
        && (isTold || isBesideSeats || heading.contains(":"))) {
      // Unlike "reserved rooms", one with a colon or near to a category is read, and is a fault.
      List<Column> near =
          sources().entrySet().stream()
              .filter(each -> Directory.of(List.of(each.getKey())).resembles(subject))
              .flatMap(each -> each.getValue().stream())
              .toList();
      near.forEach(each -> flags.assume(each.sheet, each.at, Role.CATEGORY));
      if (heading.contains(":") || !near.isEmpty()) {
        flags.assume(sheet, column.at, role.orElseThrow());
      }
    }
  }

  private static IllegalArgumentException doubt(Column column) {
    List<Integer> at = List.of(column.at);
    return column.sheet.origin.fault(
        "cannot tell whether %s holds seats that are reserved or the most that may be taken; pass %s, %s or %s",
        column.sheet.describe(column.at, column.heading()),
        SheetFlags.flags(column.sheet, at, Role.RESERVE),
        SheetFlags.flags(column.sheet, at, Role.CEILING),
        SheetFlags.flags(column.sheet, at, Role.IGNORE));
  }

  private Map<String, List<Column>> sources() {
    if (sources == null) {
      sources = new HashMap<>();
      for (Column column : columns) {
        Role told = flags.roles(column.sheet).get(column.at);
        if (told == Role.CATEGORY || (told == null && mayHoldCategories(column))) {
          for (String subject : categoriesIn(column)) {
            sources.computeIfAbsent(subject, key -> new ArrayList<>()).add(column);
          }
        }
      }
    }
    return sources;
  }

  private static boolean mayHoldCategories(Column column) {
    String heading = column.heading();
    return column.at > 0 && !Words.headsChoice(heading) && !CategoryWords.isAboutSeats(heading);
  }

  private static List<String> categoriesIn(Column column) {
    if (isOfYesAndNo(column.cells())) {
      return List.of(CategoryWords.subject(column.heading()));
    }
    List<String> words =
        Sheet.column(column.rows(), column.at).stream().distinct().limit(MOST_WORDS + 1).toList();
    return words.stream()
        .filter(cell -> words.size() <= MOST_WORDS && !Numbers.isNumber(cell))
        .flatMap(cell -> CategoryWords.listed(cell).stream())
        .map(CategoryWords::subject)
        .distinct()
        .toList();
  }

  /** Takes cells that are not blank. "F" and "M" are words, and a stray "maybe" is a fault. */
  public static boolean isOfYesAndNo(List<String> cells) {
    return cells.stream().allMatch(CategoryWords::isYesOrNo)
        || (cells.stream().anyMatch(CategoryWords::isYes)
            && Samples.share(cells, CategoryWords::isYesOrNo) > 0.6);
  }

  /** Returns some sheets without those that only say who is in which category, if two remain. */
  public static List<Sheet> withoutRegisters(
      List<Sheet> sheets, SheetViews views, SheetFlags flags) {
    List<Sheet> rest =
        sheets.stream().filter(sheet -> !isRegister(sheet, sheets, views, flags)).toList();
    return rest.size() >= (flags.settings.capacity == null ? 2 : 1) && sheets.size() > 2
        ? rest
        : sheets;
  }

  private static boolean isRegister(
      Sheet sheet, List<Sheet> all, SheetViews views, SheetFlags flags) {
    Map<Integer, Role> roles = flags.roles(sheet);
    if (!roles.containsValue(Role.CATEGORY)
        || sheet.firstWideRow().filled().stream()
            .anyMatch(
                heading ->
                    !roles.containsKey(sheet.firstWideRow().cells().indexOf(heading))
                        && (Words.meansRank(heading) || Words.meansScore(heading)))) {
      return false;
    }
    List<Directory> others =
        all.stream()
            .filter(
                each ->
                    !views.likeliest(each).isLike(views.likeliest(sheet))
                        || flags.roles(each).values().stream().anyMatch(Role::isForCategory))
            .map(each -> views.likeliest(each).names())
            .toList();
    return views
        .likeliest(sheet)
        .otherColumns()
        .filter(at -> roles.getOrDefault(at, Role.CHOICE) == Role.CHOICE)
        .boxed()
        .flatMap(at -> Samples.cells(sheet.rows, at).stream())
        .flatMap(cell -> ChoiceCells.pieces(cell).stream())
        .noneMatch(piece -> others.stream().anyMatch(names -> names.contains(piece)));
  }

  /** Takes a column headed "size" for that of teams, in a sheet about those who apply. */
  public static void findSizes(SheetReading reading, List<String> warnings) {
    for (int column : reading.headed(reading.free(), CategoryWords::meansSize)) {
      // A bare "size" over larger numbers is of shoes or shirts.
      boolean isBare = reading.heading(column).equalsIgnoreCase("size");
      if (!reading.has(Role.SIZE)
          && reading.mostly(
              column,
              cell ->
                  MarketDraft.isWholeNumber(cell)
                      && !(isBare && Numbers.estimate(cell) > LARGE_TEAM))) {
        reading.roles.put(column, Role.SIZE);
        warnings.add(
            reading.say(
                "%s is taken as the seats that each team needs; if it is not, pass %s",
                reading.describe(column), reading.flag(column, Role.IGNORE)));
      }
    }
  }
}
