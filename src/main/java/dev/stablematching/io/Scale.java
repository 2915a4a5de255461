package dev.stablematching.io;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.Sheet.Row;
import dev.stablematching.io.SheetReading.Shape;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Tells whether the numbers of a grid, or of a sheet of pairs, are ranks or scores. */
final class Scale {
  private final SheetReading reading;
  private final Collection<Integer> columns;

  /** The words over the numbers; empty if there are only names. */
  private final String question;

  /** Whether the numbers might instead be the names of those chosen. */
  private final boolean mayBeNames;

  Scale(SheetReading reading, Collection<Integer> columns, String question, boolean mayBeNames) {
    this.reading = reading;
    this.columns = columns;
    this.question = question;
    this.mayBeNames = mayBeNames;
  }

  static boolean isOrder(ColumnRole role) {
    return role == ColumnRole.RANK || role == ColumnRole.SCORE;
  }

  /** Settles the numbers of all the sides, whose grids may have {@code twins} for headers. */
  static void settle(List<SheetReading> sides, boolean twins, Hints hints, List<String> warnings) {
    Settings settings = hints.settings;
    if (settings.formats.size() == 2 && sides.size() != 2) {
      throw new IllegalArgumentException(
          "two formats are for two sides; give one, and --column SHEET:COLUMN=rank or =score for a sheet that differs");
    }
    boolean meant =
        settings.formats.size() == 2 || sides.stream().allMatch(side -> side.scale == null);
    for (int index = 0; index < sides.size(); index++) {
      SheetReading side = sides.get(index);
      if (side.scale != null) {
        side.scale.settle(settings.sheetFormat(index), warnings);
        Orientation.checkRanks(side, hints);
      } else if (settings.sheetFormat(index).hasNumbers() && meant) {
        throw side.place()
            .fault(
                "no %s are to be found: they need the other side's names as a header; for a table"
                    + " without names pass --layout matrix",
                Hints.word(settings.sheetFormat(index)));
      }
    }
    for (int index = 0; index < sides.size(); index++) {
      Scale scale = sides.get(index).scale;
      Scale other = sides.size() == 2 ? sides.get(1 - index).scale : null;
      if (scale != null && !scale.isSettled()) {
        // One format would also change the other sheet, whose numbers may be settled.
        String rest =
            other == null || !other.isSettled() ? "" : Hints.word(settings.sheetFormat(1 - index));
        throw scale.doubt(
            rest.isEmpty()
                ? "--format %s"
                : index == 0 ? "--format %s," + rest : "--format " + rest + ",%s",
            twins);
      }
    }
  }

  /** Gives the columns their role, if what was said or the evidence settles it. */
  private void settle(Format format, List<String> warnings) {
    Optional<ColumnRole> role =
        columns.stream().filter(reading.roles::containsKey).map(reading.roles::get).findFirst();
    if (role.isEmpty()) {
      role =
          format.hasNumbers()
              ? Optional.of(format == Format.RANKS ? ColumnRole.RANK : ColumnRole.SCORE)
              : evidence(warnings);
    }
    role.ifPresent(settled -> columns.forEach(column -> reading.roles.put(column, settled)));
  }

  private boolean isSettled() {
    return reading.roles.keySet().containsAll(columns);
  }

  private Optional<ColumnRole> evidence(List<String> warnings) {
    List<String> worded =
        columns.stream()
            .limit(Sheet.SAMPLE)
            .flatMap(column -> reading.cells(column).stream())
            .filter(cell -> Numbers.isWorded(cell) || cell.matches("\\d+\\."))
            .distinct()
            .toList();
    if (hasFractions() || reading.people.isEmpty()) {
      return Optional.of(ColumnRole.SCORE);
    }
    if (!worded.isEmpty() && worded.stream().allMatch(Words::headsChoice)) {
      return Optional.of(ColumnRole.RANK);
    }
    boolean scores = Words.meansScore(question) || worded.stream().anyMatch(Words::meansScore);
    if (reading.shape == Shape.PAIRS
        && (Words.meansRank(question) || question.equalsIgnoreCase("score"))) {
      return Optional.of(scores ? ColumnRole.SCORE : ColumnRole.RANK);
    }
    // A bare table of 1, 2, 3 is as likely to hold points; a form that yields one asked for ranks.
    boolean asked = reading.shape == Shape.PAIRS || !question.isBlank() || !worded.isEmpty();
    boolean ranks = Words.hasWord(question, "rank") || Columns.rankings(lists()) > 0.66;
    if (mayBeNames || scores || !asked || !ranks) {
      return Optional.empty();
    }
    warnings.add(
        reading
            .place()
            .say("the numbers are taken as ranks, 1 the best; else pass --format scores"));
    return Optional.of(ColumnRole.RANK);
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
        ? Columns.byRow(reading.people, columns)
        : Columns.byKey(reading.people, reading.frame::name, columns.iterator().next());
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
            : Sheet.column(rows, reading.columns(ColumnRole.CHOICE).get(0));
    List<String> cells =
        grid ? first.cells(columns) : Sheet.column(rows, columns.iterator().next());
    Function<Boolean, String> list =
        scores ->
            new Ranking(names, at -> Ranking.acceptable(Numbers.estimate(cells.get(at))), scores)
                .opening();
    return reading
        .place()
        .fault(
            "cannot tell what the numbers are; pass %s if lower is better and %s lists %s; or %s if"
                + " higher is better and the list is %s%s",
            flag.formatted("ranks"),
            Names.quote(reading.frame.name(first)),
            list.apply(false),
            flag.formatted("scores"),
            list.apply(true),
            grid && (mayBeNames || twinHeaders)
                ? "; or %s if they are names and it is %s"
                    .formatted(flag.formatted("lists"), Ranking.opening(cells))
                : "");
  }
}
