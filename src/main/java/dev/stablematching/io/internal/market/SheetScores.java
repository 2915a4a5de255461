package dev.stablematching.io.internal.market;

import dev.stablematching.internal.Lazy;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Looks up the scores behind the places' lists. Few are asked for, so none is copied. */
public final class SheetScores {
  private final SheetReading reading;

  /** Whether the sheet's people are those who give the scores. */
  private final boolean isOfJudges;

  /** Of several columns of numbers, the weightiest. */
  private final int column;

  private final Lazy<SheetNumbers> numbers;
  private final Lazy<Directory> people;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Directory options;

  private SheetScores(SheetReading reading, boolean isOfJudges, int column) {
    this.reading = reading;
    this.isOfJudges = isOfJudges;
    this.column = column;
    numbers = new Lazy<>(() -> new SheetNumbers(reading.sheet));
    people = new Lazy<>(() -> Directory.of(reading.groups().keySet()));
    reading.options.forEach((at, name) -> columns.put(name, at));
    options = Directory.of(columns.keySet());
  }

  /** Returns nothing if the judges list or rank. */
  static Optional<SheetScores> of(SheetReading judges, SheetReading applicants) {
    boolean isOwn = judges.shape != Shape.LISTS || judges.hasChoices();
    SheetReading reading = isOwn ? judges : applicants;
    List<Integer> orders =
        !isOwn
            ? applicants.priorities()
            : switch (judges.shape) {
              case GRID -> List.copyOf(judges.options.keySet());
              case PAIRS -> judges.orders();
              case LISTS -> List.of();
            };
    return orders.stream()
        .findFirst()
        .filter(column -> reading.role(column).isHighestFirst())
        .map(column -> new SheetScores(reading, isOwn, column));
  }

  public synchronized OptionalDouble of(String judge, String applicant) {
    String own = people.get().meant(isOfJudges ? judge : applicant);
    String other = isOfJudges ? applicant : judge;
    List<Row> rows = own == null ? List.of() : reading.groups().getOrDefault(own, List.of());
    // Of several answers the last is kept.
    int row = rows.size() - 1;
    int at = column;
    if (reading.shape == Shape.PAIRS) {
      List<String> chosen = Sheet.column(rows, reading.columns(Role.CHOICE).get(0));
      row = chosen.indexOf(Directory.of(chosen).meant(other));
    } else if (isOfJudges) {
      at = columns.getOrDefault(options.meant(other), -1);
    }
    double score =
        row < 0 || at < 0 ? Double.NaN : numbers.get().at(rows.get(row), at, other, true);
    return Double.isFinite(score) ? OptionalDouble.of(score) : OptionalDouble.empty();
  }
}
