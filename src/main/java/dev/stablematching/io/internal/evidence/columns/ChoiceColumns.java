package dev.stablematching.io.internal.evidence.columns;

import static dev.stablematching.io.internal.vocabulary.Role.CHOICE;

import dev.stablematching.internal.market.Directory;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Picks the columns of choices in a sheet of lists: those that name the other side. If their
 * headings form a {@link ChoiceHeadings}, a column outside it is no choice, whomever it names.
 */
public final class ChoiceColumns {
  private final SheetReading reading;
  private final ChoiceHeadings series;
  private final Directory known;
  private final ChoiceCells choices;

  public ChoiceColumns(SheetReading reading, SheetView other) {
    this.reading = reading;
    series = new ChoiceHeadings(reading);
    known = other.names();
    choices = new ChoiceCells(known);
  }

  public void assign() {
    if (!reading.has(CHOICE)) {
      reading.unheadedChoices = !reading.hasHeader();
      (reading.hasHeader() ? underHeader() : afterName(reading, choices::namesAnybody))
          .forEach(at -> reading.roles.put(at, CHOICE));
    }
  }

  /** With no header, all that follows the name is a choice, but for emails and times. */
  public static List<Integer> afterName(SheetReading reading, Predicate<String> isName) {
    Predicate<String> aside =
        cell -> (cell.contains("@") || Numbers.isTime(cell)) && !isName.test(cell);
    return reading.free().stream()
        .filter(column -> column > reading.view.column())
        .filter(column -> !reading.mostly(column, aside))
        .toList();
  }

  private List<Integer> underHeader() {
    List<Integer> possible =
        reading.headed(
            reading.free(),
            text ->
                !Words.meansRank(text) && (!Words.meansPlaces(text) || Words.headsChoice(text)));
    List<Integer> naming = withoutChance(possible.stream().filter(this::namesAnybody).toList());
    List<Integer> wanted = withoutVetoes(reading.headed(naming, text -> !text.isEmpty()));
    // If nothing names anybody, a series is still read, so that its names are reported as unknown.
    List<Integer> found = series.among(naming.isEmpty() ? possible : wanted, !naming.isEmpty());
    reading.alikeChoices = !found.isEmpty() && reading.headed(found, this::saysChoice).isEmpty();
    // Numbers under headings that are only alike may be the two ends of a range.
    reading.unheadedChoices =
        found.isEmpty()
            || (reading.alikeChoices && reading.mostly(found.get(0), Numbers::isNumber));
    Set<Integer> columns = new TreeSet<>(found.isEmpty() ? wanted : found);
    Set<String> stems = found.stream().map(series::stem).collect(Collectors.toSet());
    // Columns with no heading, or with nothing but slips in them, go on where the others end.
    for (int column : possible) {
      boolean follows = columns.contains(column - 1);
      if (reading.heading(column).isEmpty()) {
        if (follows
            || (found.isEmpty() && column > reading.view.column() && namesAnybody(column))) {
          columns.add(column);
        }
      } else if (!columns.contains(column)
          && ((series.isNumbered(reading.heading(column)) && stems.contains(series.stem(column)))
              || (follows && !found.isEmpty() && isMisspeltSequel(column)))) {
        columns.add(column);
      }
    }
    List<Integer> ordered = new ArrayList<>(columns);
    if (ordered.stream().allMatch(column -> series.number(column) >= 0)) {
      ordered.sort(Comparator.comparing(series::number));
    }
    return ordered;
  }

  /** Beside whole lists in one cell, a column of plain numbers names people only by chance. */
  private List<Integer> withoutChance(List<Integer> naming) {
    List<Integer> numeric =
        reading.headed(naming, text -> !text.isEmpty() && !saysChoice(text)).stream()
            .filter(column -> reading.cells(column).stream().allMatch(Numbers::isNumber))
            .toList();
    return !numeric.isEmpty() && naming.stream().limit(Sheet.SAMPLE).anyMatch(this::holdsLists)
        ? naming.stream().filter(column -> !numeric.contains(column)).toList()
        : naming;
  }

  private List<Integer> withoutVetoes(List<Integer> naming) {
    List<Integer> wanted =
        reading.headed(naming, text -> !Words.meansRefusal(text) || Words.headsChoice(text));
    if (wanted.isEmpty() && !naming.isEmpty()) {
      reading.doubt(
          "only %s names the other side, and vetoes cannot be read; pass %s, or %s",
          reading.describe(naming),
          reading.flag(naming, Role.IGNORE),
          reading.flag(naming, CHOICE));
    }
    return wanted;
  }

  private boolean saysChoice(String heading) {
    return series.isNumbered(heading) || Words.headsChoice(heading);
  }

  private boolean holdsLists(int column) {
    return reading.cells(column).stream()
        .anyMatch(cell -> !cell.startsWith("(") && choices.count(cell) > 1);
  }

  private boolean isMisspeltSequel(int column) {
    return Words.areKin(reading.heading(column - 1), reading.heading(column))
        && !namesAnybody(column)
        && reading.cells(column).stream().limit(3).anyMatch(known::resembles);
  }

  private boolean namesAnybody(int column) {
    return reading.cells(column).stream().anyMatch(choices::namesAnybody);
  }
}
