package dev.stablematching.io;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.Sheet.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sheet with a row for each person: the name, perhaps a capacity, then the choices. */
final class ListSheet {
  /** The headings of a column that ranks everybody for the whole other side, lowest first. */
  private static final String COMMON_RANK = "(?i)rank|priority";

  final Sheet sheet;
  final List<Row> people = new ArrayList<>();
  private final Sheet other;
  private final Choices choices;
  private final Draft draft;
  private @Nullable Row header;
  private int capacityColumn = -1;

  /** Of the columns before {@link #headed}, those with choices, best first. */
  private final List<Integer> choiceColumns = new ArrayList<>();

  private int headed = 1;

  /** The columns that hold no choices. */
  private final Set<Integer> aside = new TreeSet<>();

  /** The other side's names are {@code known}; they may include its titles and header. */
  ListSheet(Sheet sheet, Sheet other, Set<String> known, Draft draft) {
    this.sheet = sheet;
    this.other = other;
    this.draft = draft;
    choices = new Choices(known);
    for (Row row : sheet.below(skipTop() - 1)) {
      if (other.mentions.contains(row.name()) || !Footer.skips(row, sheet, draft.warnings)) {
        people.add(row);
      }
    }
    if (header != null) {
      sortColumns(header);
    }
  }

  /** Finds the header, and returns the number of rows above the first person. */
  private int skipTop() {
    List<Row> top = sheet.top();
    int first = 0;
    for (; first < top.size(); first++) {
      Row row = top.get(first);
      if (isHeader(row)) {
        header = row;
        return first + 1;
      }
      if (other.mentions.contains(row.name()) || choosesAnybody(row)) {
        break;
      }
    }
    // With no header that can be recognised, a name alone is a person with an empty list.
    int skipped = 0;
    for (int index = 0; first < top.size() && index < first; index++) {
      Row row = top.get(index);
      if (row.cells().size() > 1 || row.name().split(" ", -1).length > 2) {
        skipped = index + 1;
        header = row.cells().size() > 1 ? row : null;
      }
    }
    for (Row row : top.subList(0, skipped)) {
      draft.warnings.add(row.place().say("skipped as a title or header: %s", quote(row.name())));
    }
    return skipped;
  }

  private boolean isHeader(Row row) {
    if (row.name().isEmpty() || Words.headsNames(row.name())) {
      return row.cells().size() > 1 && !isChosen(row.name());
    }
    return !other.mentions.contains(row.name())
        && !choosesAnybody(row)
        && row.rest().stream()
            .anyMatch(cell -> Words.headsChoice(cell) || Words.meansCapacity(cell));
  }

  /** Tells "University Hospital" from a heading, which at most the other header repeats. */
  private boolean isChosen(String name) {
    return other.mentions.contains(name)
        && other.rows.stream()
            .anyMatch(
                row ->
                    row.rest().contains(name)
                        && !row.name().isEmpty()
                        && !Words.headsNames(row.name()));
  }

  /** A word over columns 1, 2, 3 is a header, if the people below are numbers too. */
  private boolean choosesAnybody(Row row) {
    boolean oddOneOut =
        !Draft.isWholeNumber(row.name())
            && Draft.isWholeNumber(sheet.rows.get(sheet.rows.size() - 1).name());
    return !oddOneOut && row.rest().stream().anyMatch(choices::namesAnybody);
  }

  private void sortColumns(Row headings) {
    for (int column = 1; column < headings.cells().size(); column++) {
      String heading = headings.cell(column);
      int index = column;
      if (Words.meansCapacity(heading) && capacityColumn < 0) {
        useCapacityColumn(column);
      } else if (heading.matches(COMMON_RANK)
          || (!Words.headsChoice(heading)
              && !Draft.isWholeNumber(heading)
              && !heading.isEmpty()
              && namesNobody(index))) {
        aside.add(column);
      } else {
        choiceColumns.add(column);
      }
    }
    headed = headings.cells().size();
    if (choiceColumns.stream().allMatch(at -> Words.choiceNumber(headings.cell(at)) >= 0)) {
      choiceColumns.sort(Comparator.comparing(at -> Words.choiceNumber(headings.cell(at))));
    }
  }

  private boolean namesNobody(int column) {
    List<String> cells =
        people.stream().map(row -> row.cell(column)).filter(cell -> !Words.isBlank(cell)).toList();
    return !cells.isEmpty() && cells.stream().noneMatch(choices::namesAnybody);
  }

  void useCapacityColumn(int column) {
    capacityColumn = column;
    aside.add(column);
  }

  boolean hasCapacities() {
    return capacityColumn >= 0;
  }

  /** Returns whether the header leaves no doubt about what the second column is. */
  boolean explainsSecondColumn() {
    return hasCapacities() || (header != null && Words.headsChoice(header.cell(1)));
  }

  boolean hasChoices() {
    return people.stream().anyMatch(row -> !entries(row).stream().allMatch(Words::isBlank));
  }

  /** Returns the column that ranks these people for the whole other side, or -1. */
  int commonRankColumn() {
    Row headings = header;
    return headings == null
        ? -1
        : aside.stream()
            .filter(at -> headings.cell(at).matches(COMMON_RANK))
            .findFirst()
            .orElse(-1);
  }

  CapacityColumn.Rows rows() {
    return new CapacityColumn.Rows(
        people.stream().map(Row::name).toList(), row -> people.get(row).rest());
  }

  /** Adds the people, each with the {@code common} list if there is one. */
  void addTo(SideDraft side, @Nullable Ranking common, int columnInUse) {
    for (Row row : people) {
      if (common == null) {
        choices.addPerson(side, row.place(), row.name(), entries(row));
      } else {
        common.addPerson(side, row.place(), row.name());
      }
      if (hasCapacities()) {
        draft.capacity(row.name(), row.cell(capacityColumn), row.place());
      }
    }
    Row headings = header;
    List<Integer> ignored =
        aside.stream().filter(at -> at != capacityColumn && at != columnInUse).toList();
    if (headings != null && !ignored.isEmpty()) {
      List<String> words = ignored.stream().map(headings::cell).map(Names::quote).toList();
      draft.warnings.add(
          headings
              .place()
              .say("ignored, as not a column of choices: %s", String.join(", ", words)));
    }
  }

  private List<String> entries(Row row) {
    return Stream.concat(
            choiceColumns.stream(), IntStream.range(headed, row.cells().size()).boxed())
        .filter(column -> !aside.contains(column))
        .map(row::cell)
        .toList();
  }
}
