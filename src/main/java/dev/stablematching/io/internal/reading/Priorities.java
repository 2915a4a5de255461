package dev.stablematching.io.internal.reading;

import dev.stablematching.io.internal.evidence.columns.SheetReading;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.Direction;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Settles the columns by which a side with no choices orders a sheet's people. In a row for each
 * choice, that means telling the chooser's numbers from those of the one who is chosen.
 */
public final class Priorities {
  private final SheetReading reading;

  /** Those who rank the sheet's people. */
  private final SheetReading judges;

  private final boolean wanted;

  /** The columns of pairs that do not order the chooser's own list. */
  private final List<Integer> spare = new ArrayList<>();

  private final List<String> warnings;

  public Priorities(SheetReading reading, MarketReading market, List<String> warnings) {
    this.reading = reading;
    judges = market.after(reading, -1);
    this.warnings = warnings;
    wanted =
        !judges.hasChoices()
            && !judges.has(Role.SUPERVISOR)
            && (reading.shape != Shape.PAIRS || market.sides.size() == 2);
  }

  /** Of pairs, leaves in the scale just the numbers that order the chooser's own list. */
  public void separateOwn() {
    if (reading.shape != Shape.PAIRS) {
      return;
    }

    List<Integer> told = reading.orders();
    List<Integer> likeliest = reading.scale == null ? List.of() : reading.scale.columns();
    spare.addAll(told);
    reading.numbers.stream()
        .filter(at -> reading.free().contains(at) || likeliest.contains(at))
        .forEach(spare::add);

    List<Integer> counting =
        reading.headed(spare, text -> !text.matches("(?i)nr\\.?|#|row|line")).stream()
            .filter(at -> reading.counts(at, reading.view::name) && reading.varies(at))
            .toList();
    List<Integer> wishes = reading.headed(counting, Words::headsChoice);
    List<Integer> own = wishes.size() == 1 || !wanted ? wishes : counting;
    if (own.size() != 1 || (!told.isEmpty() && (!wanted || told.indexOf(own.get(0)) > 0))) {
      // What is the same in all of a person's rows cannot order them.
      boolean constant = wanted && !told.isEmpty() && reading.size() < reading.people.size();
      own = constant ? likeliest.stream().filter(reading::varies).toList() : likeliest;
    }
    if (own.size() > 1 && told.isEmpty()) {
      throw reading.fault(
          "cannot tell which numbers order the choices; pass %s for %s, or %s for %s (=score if higher is better)",
          reading.flag(own.get(0), Role.RANK),
          reading.describe(own.get(0)),
          reading.flag(own.get(1), Role.RANK),
          reading.describe(own.get(1)));
    }
    spare.removeAll(own);
    told.stream()
        .filter(spare::contains)
        .forEach(at -> reading.roles.put(at, reading.role(at).ofPartner()));
    reading.scale =
        own.isEmpty() ? null : new SheetReading.Scale(own, reading.heading(own.get(0)), false);
  }

  public void settle(SheetFlags flags) {

    if (wanted && reading.priorities().isEmpty()) {
      detect();
    }
    List<Integer> columns = reading.priorities();
    if (columns.isEmpty()) {
      if (wanted) {
        pointOutSpare(flags);
      }
      return;
    } else if (!wanted) {
      throw reading.fault(
          "%s can order these people only for a side with no choices, and %s has some",
          reading.describe(columns), judges.sheet.origin.source());
    }
    int first = columns.get(0);
    Role role = reading.role(first);
    if (!columns.stream().allMatch(at -> flags.roles(reading.sheet).get(at) == reading.role(at))) {
      warnings.add(
          judges.sheet.origin.say(
              "there are no choices here, so all go by %s of %s, %s first: %s; for the reverse pass %s",
              reading.describe(columns),
              reading.sheet.origin.source(),
              role.isHighestFirst() ? "highest" : "lowest",
              example(first).best(role.isOrder() ? role.ofPartner() : role),
              reading.flag(first, role.reversed())));
    }
  }

  private void detect() {
    boolean pairs = reading.shape == Shape.PAIRS;
    List<Integer> found =
        reading.free().stream()
            .filter(
                at ->
                    Words.meansRank(reading.heading(at)) || (spare.contains(at) && isPartners(at)))
            .filter(at -> !reading.cells(at).isEmpty())
            .limit(pairs ? Sheet.SAMPLE : 1)
            .toList();
    if (found.size() > 1) {
      throw reading.fault(
          "cannot tell by which numbers %s ranks; pass %s. Several such flags apply one after another",
          judges.sheet.origin.source(),
          found.stream()
              .map(
                  at ->
                      reading.flag(at, direction(at).ofPartner()) + " for " + reading.describe(at))
              .collect(Collectors.joining(", or ")));
    }
    found.forEach(at -> reading.roles.put(at, pairs ? direction(at).ofPartner() : direction(at)));
  }

  /** A number that is the same wherever somebody applies may be anything about them. */
  private boolean isPartners(int column) {
    String heading = reading.heading(column);
    return Words.meansScore(heading)
        || (reading.varies(column)
            && (said(column).isPresent() || reading.counts(column, this::chosen)));
  }

  private Optional<Role> said(int column) {
    String heading = reading.heading(column);
    return RanksOrScores.stated(reading, List.of(column), heading)
        .or(() -> Direction.named(heading));
  }

  private Role direction(int column) {
    return said(column).orElse(Words.meansScore(reading.heading(column)) ? Role.SCORE : Role.RANK);
  }

  private String chosen(Row row) {
    return row.cell(reading.columns(Role.CHOICE).get(0));
  }

  private NumberedList example(int column) {
    Map<String, List<Row>> groups =
        reading.shape == Shape.PAIRS
            ? Samples.group(reading.people, this::chosen)
            : Map.of(judges.names().stream().findFirst().orElse(""), reading.people);
    return NumberedList.ofRows(groups, reading.view::name, column);
  }

  /** The other side is about to be taken as indifferent, beside numbers that may be its own. */
  private void pointOutSpare(SheetFlags flags) {
    Stream<Integer> mistaken =
        reading.orders().stream()
            .filter(
                at -> reading.shape == Shape.PAIRS && !flags.roles(reading.sheet).containsKey(at))
            .filter(
                at -> reading.counts(at, this::chosen) && !reading.counts(at, reading.view::name));
    Stream.concat(spare.stream().filter(reading.free()::contains), mistaken)
        .findFirst()
        .ifPresent(
            at ->
                warnings.add(
                    reading.say(
                        "if %s is how %s ranks these people, pass %s, or %s if higher is better",
                        reading.describe(at),
                        judges.sheet.origin.source(),
                        reading.flag(at, Role.PARTNER_RANK),
                        reading.flag(at, Role.PARTNER_SCORE))));
  }
}
