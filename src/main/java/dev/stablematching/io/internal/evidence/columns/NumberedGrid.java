package dev.stablematching.io.internal.evidence.columns;

import dev.stablematching.internal.market.Directory;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetView;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Direction;
import dev.stablematching.io.internal.vocabulary.Numbers;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Where the other side's people are numbers, "Project 1" above a 3 may rank project 1 third, and
 * "Wahl 1" above a 3 may choose project 3 first. This weighs the two.
 */
public final class NumberedGrid {
  private final GridHeader header;
  private final Set<Integer> columns;
  private final List<Row> rows;
  private final SheetView own;
  private final SheetView other;

  public NumberedGrid(GridHeader header, SheetView own, SheetView other) {
    this.header = header;
    this.own = own;
    this.other = other;
    columns = header.options.keySet();
    rows = header.body.subList(0, Math.min(Sheet.TOP, header.body.size()));
  }

  /** Whether the numbers below the header might be the names of those chosen. */
  public boolean mayHoldNames() {
    return header.options.values().stream().allMatch(Numbers::isNumber)
        && !(header.heading.isSetOff() && (speaksOfOtherSide() || statesScale() || !fitsLists()))
        && Samples.mostly(
            header.cells(), cell -> Numbers.isNumber(cell) && other.names().contains(cell));
  }

  /** Whether they are far likelier names than ranks or scores. The user may have {@code told}. */
  public boolean holdsNames(boolean told) {
    if (!mayHoldNames()) {
      return false;
    }

    List<double[]> numbers = Samples.byRow(rows, columns);
    if (header.heading.isPlain()) {
      boolean tooLarge = Samples.largest(numbers) > 100.0 * columns.size();
      return !told && (tooLarge || !(countsEverybody() || own.looksLikeHeader(header.row)));
    }
    boolean suggestive = header.heading.isSetOff() || speaksOfOtherSide();
    return fitsLists() && !(suggestive && Samples.rankings(numbers) > 0.5);
  }

  private boolean statesScale() {
    return Direction.stated(header.heading.question(), columns.size() / 2.0).isPresent();
  }

  private boolean fitsLists() {
    return Samples.share(rows, row -> ChoiceCells.isList(row.cells(columns), other.names())) > 0.5;
  }

  /** A header counts up through all the names; a first person's list seldom does. */
  private boolean countsEverybody() {
    double[] names = header.options.values().stream().mapToDouble(Numbers::estimate).toArray();
    return names.length >= Math.max(2, other.names().size() - 1)
        && IntStream.range(1, names.length).allMatch(at -> names[at - 1] < names[at]);
  }

  /** Whether the word before each number is what the other sheet calls its people. */
  private boolean speaksOfOtherSide() {
    String heading = other.name(other.sheet.firstWideRow()).replaceAll("\\P{L}.*", "");
    String noun = header.heading.noun();
    return noun.length() > 2 && Directory.of(List.of(other.sheet.label, heading)).resembles(noun);
  }
}
