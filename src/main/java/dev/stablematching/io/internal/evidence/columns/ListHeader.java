package dev.stablematching.io.internal.evidence.columns;

import dev.stablematching.internal.market.Names;
import dev.stablematching.io.internal.evidence.names.Footer;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetFlags;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds where the people of a sheet of lists or pairs begin, below its titles and headers. */
public final class ListHeader {
  private final SheetView own;
  private final SheetView other;
  private final ChoiceCells choices;
  private final List<Row> top;

  private ListHeader(SheetView own, SheetView other) {
    this.own = own;
    this.other = other;
    choices = new ChoiceCells(other.names());
    top = own.sheet.top();
  }

  public static SheetReading read(SheetView own, SheetView other, SheetFlags flags) {
    int above = flags.headerRows(own.sheet).orElseGet(new ListHeader(own, other)::rowsAbovePeople);
    return part(own, above, row -> own.isListed(row, other), flags);
  }

  private int rowsAbovePeople() {
    // Titles of two cells, such as "Course:" and its name, look like headers too.
    int wide = top.indexOf(own.sheet.firstWideRow());
    int first =
        isHeader(top.get(wide)) && top.stream().limit(wide).noneMatch(this::isPerson) ? wide : 0;
    for (; first < top.size(); first++) {
      if (isHeader(top.get(first))) {
        do {
          first++;
        } while (first < top.size() && isFurtherHeader(top.get(first)));
        return first;
      }
      if (isPerson(top.get(first))) {
        break;
      }
    }
    // With no header that can be recognised, a name alone is a person with an empty list.
    int skipped = 0;
    for (int index = 0; first < top.size() && index < first; index++) {
      Row row = top.get(index);
      if (own.isTitle(row) || !(own.rest(row).isEmpty() || mayBePerson(row))) {
        skipped = index + 1;
      }
    }
    return skipped;
  }

  private boolean isHeader(Row row) {
    String name = own.name(row);
    boolean onlyNames =
        own.sheet.width == 1 && (Words.headsNames(name) || Words.isLabel(name, own.sheet.label));
    if (own.headsNames(row) || onlyNames) {
      // "University Hospital" is no heading if somebody chooses it.
      return !own.isListed(row, other) && (!name.isEmpty() || !chooses(row) || countsChoices(row));
    }
    if (own.standsOut(row) && !own.isListed(row, other) && !chooses(row)) {
      return true;
    }
    List<String> rest = own.rest(row);
    return !isPerson(row)
        && (rest.stream().anyMatch(cell -> Words.headsChoice(cell) || Words.meansPlaces(cell))
            || (countsChoices(row) && !isCommon(rest)));
  }

  /** "P1" and "P2" count choices, unless they stand in many rows, as places do. */
  private boolean isCommon(List<String> cells) {
    List<String> firsts = firstChoices(cells);
    return Sheet.sample(own.sheet.rows).stream()
            .filter(row -> row.cells().stream().anyMatch(firsts::contains))
            .map(own::name)
            .distinct()
            .count()
        > 2;
  }

  private static List<String> firstChoices(List<String> cells) {
    return cells.stream().filter(cell -> Words.choiceNumber(cell) == 1).toList();
  }

  /** More is asked of a second header, lest somebody whose choices are all misspelt be lost. */
  private boolean isFurtherHeader(Row row) {
    boolean numbers = own.rest(row).stream().allMatch(Numbers::isNumber);
    if (own.isListed(row, other) || own.rest(row).isEmpty()) {
      return false;
    }
    return numbers
        ? own.headsNames(row) && countsChoices(row)
        : !chooses(row)
            && !mayBePerson(row)
            && headsChoices(row)
            && (own.looksLikeHeader(row) || (countsChoices(row) && !recurs(row)));
  }

  /** Answers such as "1st choice" come again further down, and headings do not. */
  private boolean recurs(Row row) {
    return Sheet.sample(own.sheet.below(row)).stream()
        .flatMap(each -> own.rest(each).stream())
        .anyMatch(firstChoices(row.cells())::contains);
  }

  /** Whether a row has something above a later row's choice, if there are any. */
  private boolean headsChoices(Row row) {
    int[] columns =
        own.otherColumns()
            .limit(Sheet.SAMPLE)
            .filter(at -> top.stream().anyMatch(each -> other.names().contains(each.cell(at))))
            .toArray();
    return columns.length == 0 || IntStream.of(columns).anyMatch(at -> !row.cell(at).isEmpty());
  }

  /** Whether two cells side by side differ only in having 1 and 2. */
  private boolean countsChoices(Row row) {
    List<String> rest = own.rest(row);
    boolean bare = rest.stream().allMatch(Numbers::isNumber);
    return (!bare || own.headsNames(row))
        && IntStream.range(1, rest.size())
            .filter(
                at ->
                    Words.choiceNumber(rest.get(at - 1)) == 1
                        && Words.choiceNumber(rest.get(at)) == 2)
            .anyMatch(
                at ->
                    Words.withoutNumber(rest.get(at - 1))
                        .equals(Words.withoutNumber(rest.get(at))));
  }

  private boolean isPerson(Row row) {
    return chooses(row) || own.isListed(row, other);
  }

  /** Whether a row that names nobody has slips of the pen, or just a capacity, after its name. */
  private boolean mayBePerson(Row row) {
    List<Row> below = own.sheet.below(row);
    return own.rest(row).stream()
            .limit(3)
            .anyMatch(cell -> other.names().resembles(cell) && !isOtherHeading(cell, row))
        || own.otherColumns()
            .filter(at -> !Words.isBlank(row.cell(at)))
            .allMatch(
                at ->
                    Numbers.isNumber(row.cell(at))
                        && own.rest(row).size() == 1
                        && Samples.mostly(Samples.cells(below, at), Numbers::isNumber));
  }

  /** A word over columns 1, 2, 3 chooses nobody, if the people below are numbers too. */
  private boolean chooses(Row row) {
    List<Row> rows = own.sheet.rows;
    boolean oddOneOut =
        !Numbers.isNumber(own.name(row))
            && own.rest(row).stream().allMatch(Numbers::isNumber)
            && Numbers.isNumber(own.name(rows.get(rows.size() - 1)));
    return !oddOneOut
        && row.filled().size() > 1
        && own.rest(row).stream()
            .anyMatch(
                cell ->
                    choices.namesAnybody(cell)
                        && !isOtherHeading(cell, row)
                        && !headsNumbers(cell, row));
  }

  /** "Max" above numbers is a heading, even where somebody is called so. */
  private boolean headsNumbers(String cell, Row row) {
    return Words.meansPlaces(cell)
        && !other.isNumbered()
        && Samples.mostly(
            Samples.cells(own.sheet.below(row), row.cells().indexOf(cell)), Numbers::isNumber);
  }

  /** The other sheet's heading passes for one of its names, and this header may repeat it. */
  private boolean isOtherHeading(String cell, Row row) {
    if (other.sheet.isTurned()) {
      return own.standsOut(row);
    }
    Row heading = other.sheet.firstWideRow();
    return Names.fold(cell).equals(Names.fold(other.name(heading)))
        && (other.looksLikeHeader(heading) || own.standsOut(row))
        && !other.isListed(heading, own);
  }

  /** Parts a sheet after so many rows. A footer that is {@code known} by name is a person. */
  public static SheetReading part(
      SheetView own, int above, Predicate<Row> known, SheetFlags flags) {
    List<Row> rows = own.sheet.rows;
    List<Row> skipped = new ArrayList<>(rows.subList(0, Math.min(above, rows.size())));
    List<Row> people = new ArrayList<>(rows.subList(skipped.size(), rows.size()));
    Row header = header(own, skipped);
    for (Row row : Footer.of(people)) {
      if (!known.test(row)) {
        skipped.add(people.remove(people.lastIndexOf(row)));
      }
    }
    return new SheetReading(own, header, people, skipped, flags);
  }

  /**
   * Takes out the row that numbers the choices or else says most, and fills its gaps from its
   * neighbours, as merged cells need.
   */
  private static Row header(SheetView own, List<Row> above) {
    List<Row> wide =
        above.stream()
            .filter(row -> !own.rest(row).isEmpty() && row.cells().size() > 1)
            .sorted(
                Comparator.comparing((Row row) -> count(row, Numbers::isNumber) < 2)
                    .thenComparingLong(row -> -count(row, ListHeader::isKnownHeading))
                    .thenComparingLong(row -> -row.filled().size())
                    .thenComparingLong(row -> -count(row, cell -> cell.contains(" "))))
            .toList();
    if (wide.isEmpty()) {
      return new Row(own.sheet.origin, List.of());
    }
    Row best = wide.get(0);
    above.remove(best);
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < own.sheet.width; column++) {
      int at = column;
      cells.add(
          wide.stream()
              .filter(row -> Math.abs(row.origin().line() - best.origin().line()) <= 1)
              .map(row -> row.cell(at))
              .filter(cell -> !cell.isEmpty())
              .findFirst()
              .orElse(""));
    }
    return new Row(best.origin(), cells);
  }

  /** Whether a header has words that no person's row would have. */
  public static boolean hasCertainHeader(SheetReading reading) {
    return reading.header.filled().stream().anyMatch(ListHeader::isKnownHeading)
        || reading.view.headsNames(reading.header);
  }

  private static long count(Row row, Predicate<String> test) {
    return row.filled().stream().filter(test).count();
  }

  private static boolean isKnownHeading(String cell) {
    return Words.headsChoice(cell) || Words.meansPlaces(cell) || Words.headsNames(cell);
  }
}
