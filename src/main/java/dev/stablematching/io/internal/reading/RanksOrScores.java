package dev.stablematching.io.internal.reading;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.sides.WhoChooses;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Ranking;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Settings;
import dev.stablematching.io.internal.vocabulary.Syntax;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Tells whether the numbers of a grid, or of a sheet of pairs, are ranks or scores. */
public final class RanksOrScores {
  private final SheetReading reading;
  private final Collection<Integer> columns;
  private final SheetReading.Scale scale;

  private RanksOrScores(SheetReading reading, SheetReading.Scale scale) {
    this.reading = reading;
    this.scale = scale;
    columns = scale.columns();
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
    for (int index = 0; index < sides.size(); index++) {
      SheetReading side = sides.get(index);
      if (side.scale != null) {
        new RanksOrScores(side, side.scale).settle(settings.sheetFormat(index), warnings);
        WhoChooses.checkRanks(side, flags);
      } else if (settings.sheetFormat(index).hasNumbers() && meant) {
        throw side.fault(
            "no %s are to be found: they need the other side's names as a header; for a table without names pass --layout matrix",
            Words.spell(settings.sheetFormat(index)));
      }
    }
    for (int index = 0; index < sides.size(); index++) {
      SheetReading side = sides.get(index);
      if (side.scale != null && !isSettled(side)) {
        // One format would also change the other sheet, whose numbers may be settled.
        String rest =
            sides.size() == 2 && isSettled(sides.get(1 - index))
                ? Words.spell(settings.sheetFormat(1 - index))
                : "";
        String flag = rest.isEmpty() ? "%s" : index == 0 ? "%s," + rest : rest + ",%s";
        throw new RanksOrScores(side, side.scale).doubt("--format " + flag, twins);
      }
    }
  }

  /** Gives the columns their role, if what was said or the evidence settles it. */
  private void settle(Syntax format, List<String> warnings) {
    Optional<Role> role =
        columns.stream().filter(reading.roles::containsKey).map(reading.roles::get).findFirst();
    if (role.isEmpty()) {
      role =
          format.hasNumbers()
              ? Optional.of(format == Syntax.RANKS ? Role.RANK : Role.SCORE)
              : evidence(warnings);
    }
    role.ifPresent(settled -> columns.forEach(column -> reading.roles.put(column, settled)));
  }

  private static boolean isSettled(SheetReading side) {
    return side.scale != null && side.roles.keySet().containsAll(side.scale.columns());
  }

  private Optional<Role> evidence(List<String> warnings) {
    List<String> worded =
        columns.stream()
            .limit(Sheet.SAMPLE)
            .flatMap(column -> reading.cells(column).stream())
            .filter(cell -> Numbers.isWorded(cell) || cell.matches("\\d+\\."))
            .distinct()
            .toList();
    if (hasFractions() || reading.people.isEmpty()) {
      return Optional.of(Role.SCORE);
    }
    if (!worded.isEmpty() && worded.stream().allMatch(Words::headsChoice)) {
      return Optional.of(Role.RANK);
    }
    boolean scores =
        Words.meansScore(scale.question()) || worded.stream().anyMatch(Words::meansScore);
    if (reading.shape == Shape.PAIRS
        && (Words.meansRank(scale.question()) || scale.question().equalsIgnoreCase("score"))) {
      return Optional.of(scores ? Role.SCORE : Role.RANK);
    }
    // A bare table of 1, 2, 3 is as likely to hold points; a form that yields one asked for ranks.
    boolean asked =
        reading.shape == Shape.PAIRS || !scale.question().isBlank() || !worded.isEmpty();
    boolean ranks = Words.hasWord(scale.question(), "rank") || Samples.rankings(lists()) > 0.66;
    if (scale.mayBeNames() || scores || !asked || !ranks) {
      return Optional.empty();
    }
    warnings.add(
        reading.say("the numbers are taken as ranks, 1 the best; else pass --format scores"));
    return Optional.of(Role.RANK);
  }

  /** A rank may be a half, as the mean of a tie. */
  private boolean hasFractions() {
    return columns.stream()
        .flatMap(column -> Sheet.column(reading.people, column).stream())
        .filter(Numbers::isNumber)
        .mapToDouble(Numbers::estimate)
        .anyMatch(number -> number > 0 && (number < 1 || number % 0.5 != 0));
  }

  private List<double[]> lists() {
    return reading.shape == Shape.GRID
        ? Samples.byRow(reading.people, columns)
        : Samples.byKey(reading.people, reading.view::name, columns.iterator().next());
  }

  /**
   * Shows one person's list under each reading, with the {@code flag} that has a gap for its
   * format.
   */
  private IllegalArgumentException doubt(String flag, boolean twinHeaders) {
    boolean grid = reading.shape == Shape.GRID;
    List<Row> rows =
        grid ? reading.people.subList(0, 1) : reading.groups().values().iterator().next();
    Row first = rows.get(0);
    List<String> names =
        grid
            ? List.copyOf(reading.options.values())
            : Sheet.column(rows, reading.columns(Role.CHOICE).get(0));
    List<String> cells =
        grid ? first.cells(columns) : Sheet.column(rows, columns.iterator().next());
    Function<Boolean, String> list =
        scores ->
            new Ranking(names, at -> Ranking.acceptable(Numbers.estimate(cells.get(at))), scores)
                .opening();
    return reading.fault(
        "cannot tell what the numbers are; pass %s if lower is better and %s lists %s; or %s if higher is better and the list is %s%s",
        flag.formatted("ranks"),
        Names.quote(reading.view.name(first)),
        list.apply(false),
        flag.formatted("scores"),
        list.apply(true),
        grid && (scale.mayBeNames() || twinHeaders)
            ? "; or %s if they are names and it is %s"
                .formatted(flag.formatted("lists"), Ranking.opening(cells))
            : "");
  }
}
