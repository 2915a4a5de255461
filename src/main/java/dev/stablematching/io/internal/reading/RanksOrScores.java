package dev.stablematching.io.internal.reading;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.sides.WhoChooses;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Direction;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Ranking;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Settings;
import dev.stablematching.io.internal.vocabulary.Syntax;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether lower or higher is better in the numbers of a grid, or of a sheet of pairs. */
public final class RanksOrScores {
  private final SheetReading reading;
  private final SheetReading.Scale scale;
  private final List<Integer> columns;

  /** The cells that are more than a number, such as "2nd" or "5 (best)". */
  private final List<String> worded;

  /** What stands above the numbers and in them. */
  private final String words;

  private RanksOrScores(SheetReading reading, SheetReading.Scale scale) {
    this.reading = reading;
    this.scale = scale;
    columns = scale.columns();
    worded =
        sample(reading, columns)
            .filter(cell -> Numbers.isWorded(cell) || cell.matches("\\d+\\."))
            .distinct()
            .toList();
    words =
        Stream.of(Stream.of(scale.question()), worded.stream(), titles())
            .flatMap(texts -> texts)
            .collect(Collectors.joining("; "));
  }

  /** Settles the numbers of all the sides, whose grids may have {@code twins} for headers. */
  public static void settle(
      List<SheetReading> sides, boolean twins, SheetFlags flags, List<String> warnings) {
    Settings settings = flags.settings;
    if (settings.formats.size() == 2 && sides.size() != 2) {
      throw new IllegalArgumentException(
          "two formats are for two sides; give one, and --column SHEET:COLUMN=rank or =score for a sheet that differs");
    }
    boolean meant =
        settings.formats.size() == 2 || sides.stream().allMatch(side -> side.scale == null);
    List<RanksOrScores> open = new ArrayList<>();
    for (int index = 0; index < sides.size(); index++) {
      SheetReading side = sides.get(index);
      Syntax format = settings.sheetFormat(index);
      if (side.scale != null) {
        RanksOrScores numbers = new RanksOrScores(side, side.scale);
        numbers
            .role(format, warnings)
            .ifPresentOrElse(
                role -> numbers.columns.forEach(at -> side.roles.putIfAbsent(at, role)),
                () -> open.add(numbers));
        WhoChooses.checkRanks(side, flags);
      } else if (format.hasNumbers() && meant) {
        throw side.fault(
            "no %s are to be found: they need the other side's names as a header; for a table without names pass --layout matrix",
            Words.spell(format));
      }
    }
    if (!open.isEmpty()) {
      throw open.get(0).doubt(sides, open.size() > 1, twins, settings);
    }
  }

  private Optional<Role> role(Syntax format, List<String> warnings) {
    List<Role> told =
        columns.stream().filter(reading.roles::containsKey).map(reading::role).distinct().toList();
    if (told.size() > 1 && reading.shape == Shape.GRID) {
      throw reading.fault(
          "the columns of one question cannot be both ranks and scores; pass %s, or %s",
          reading.flag(columns, Role.RANK), reading.flag(columns, Role.SCORE));
    } else if (!told.isEmpty() || reading.people.isEmpty()) {
      return Optional.of(told.isEmpty() ? Role.SCORE : told.get(0));
    } else if (!format.hasNumbers()) {
      return evidence(warnings);
    }
    // One format may have been meant for the other sheet alone.
    Role role = format == Syntax.RANKS ? Role.RANK : Role.SCORE;
    Optional<Role> said =
        stated(reading, columns, words).or(() -> Direction.named(scale.question()));
    return said.equals(Optional.of(role.reversed())) ? announce(role, warnings) : Optional.of(role);
  }

  private Optional<Role> evidence(List<String> warnings) {
    String question = scale.question();
    Role named = Direction.named(question).orElse(null);
    Role stated = stated(reading, columns, words).orElse(null);
    boolean pairs = reading.shape == Shape.PAIRS;
    if (stated != null) {
      return named == stated.reversed() ? announce(stated, warnings) : Optional.of(stated);
    } else if (hasNumber(number -> number < 1 || number % 0.5 != 0)) {
      // A rank may be a half, as the mean of a tie, but is never below 1.
      String nearest = named != null ? question : words + " " + reading.sheet.label;
      Role said = Direction.named(nearest).orElse(null);
      if (said == Role.RANK && (Direction.isMeasure(nearest) || !hasNumber(number -> number < 1))) {
        return named != null ? Optional.of(said) : announce(said, warnings);
      }
      return said == Role.SCORE ? Optional.of(said) : announce(Role.SCORE, warnings);
    } else if (!worded.isEmpty() && worded.stream().allMatch(Words::headsChoice)) {
      return Optional.of(Role.RANK);
    } else if (scale.mayBeNames()) {
      return Optional.empty();
    } else if (named != null && (pairs || named == Role.SCORE || Direction.isMeasure(question))) {
      return Optional.of(named);
    }
    // A bare table of 1, 2, 3 is as likely to hold points; a form that yields one asked for ranks.
    boolean asked = pairs || !question.isBlank() || !worded.isEmpty();
    boolean scores = Words.meansScore(question) || worded.stream().anyMatch(Words::meansScore);
    List<double[]> lists =
        pairs
            ? Samples.byKey(reading.people, reading.view::name, columns.get(0))
            : Samples.byRow(reading.people, columns);
    boolean ranks =
        Words.hasWord(question, "rank")
            || (pairs && Words.meansRank(question))
            || Samples.rankings(lists) > 0.66;
    return asked && ranks && !scores ? announce(Role.RANK, warnings) : Optional.empty();
  }

  private Optional<Role> announce(Role role, List<String> warnings) {
    warnings.add(
        reading.say(
            "the numbers are taken as %ss, so %s; if %s is better, pass %s",
            Words.spell(role),
            NumberedList.of(reading, columns).best(role),
            role.isHighestFirst() ? "lower" : "higher",
            reading.flag(columns, role.reversed())));
    return Optional.of(role);
  }

  /** Returns what a scale in some words, such as "3 = best", makes of some columns. */
  public static Optional<Role> stated(SheetReading reading, List<Integer> columns, String words) {
    DoubleSummaryStatistics range =
        sample(reading, columns)
            .mapToDouble(Numbers::estimate)
            .filter(number -> number > 0)
            .summaryStatistics();
    return Direction.stated(words, (range.getMin() + range.getMax()) / 2);
  }

  private static Stream<String> sample(SheetReading reading, List<Integer> columns) {
    return columns.stream().limit(Sheet.SAMPLE).flatMap(column -> reading.cells(column).stream());
  }

  /**
   * A grid's corner and its titles may speak of its numbers; so may a title of one column of them.
   */
  private Stream<String> titles() {
    Stream<Row> rows = Stream.concat(reading.skipped.stream(), reading.sheet.omitted.stream());
    return reading.shape == Shape.PAIRS && reading.numbers.size() > 1
        ? Stream.empty()
        : Stream.concat(
            Stream.of(reading.view.name(reading.header)),
            rows.limit(Sheet.TOP).flatMap(row -> row.filled().stream().limit(2)));
  }

  private boolean hasNumber(DoublePredicate test) {
    return columns.stream()
        .flatMap(column -> Sheet.column(reading.people, column).stream())
        .filter(Numbers::isNumber)
        .mapToDouble(Numbers::estimate)
        .anyMatch(number -> number > 0 && test.test(number));
  }

  /** Shows one person's list under each reading. There may be {@code more} sheets in doubt. */
  private IllegalArgumentException doubt(
      List<SheetReading> sides, boolean more, boolean twins, Settings settings) {
    int index = sides.indexOf(reading);
    boolean others = sides.stream().anyMatch(side -> side.scale != null && !side.equals(reading));
    // One format would also change another sheet, whose numbers may be settled.
    boolean alone = sides.size() == 2 && ((others && !more) || settings.formats.size() == 2);
    String rest = alone ? Words.spell(settings.sheetFormat(1 - index)) : "";
    String format = "--format " + (!alone ? "%s" : index == 0 ? "%s," + rest : rest + ",%s");
    Function<Role, String> flag =
        role ->
            others && sides.size() > 2
                ? reading.flag(columns, role)
                : format.formatted(Words.spell(role) + "s");
    NumberedList list = NumberedList.of(reading, columns);
    return reading.fault(
        "cannot tell what the numbers are; pass %s if lower is better and %s lists %s; or %s if higher is better and the list is %s%s%s",
        flag.apply(Role.RANK),
        quote(list.owner()),
        list.opening(Role.RANK),
        flag.apply(Role.SCORE),
        list.opening(Role.SCORE),
        reading.shape == Shape.GRID && (scale.mayBeNames() || twins)
            ? "; or %s if they are names and it is %s"
                .formatted(format.formatted("lists"), Ranking.opening(list.cells()))
            : "",
        more && sides.size() == 2 && !alone
            ? ". That holds for %s too; if it runs the other way, pass --format ranks,scores or --format scores,ranks"
                .formatted(sides.get(1).sheet.origin.source())
            : "");
  }
}
