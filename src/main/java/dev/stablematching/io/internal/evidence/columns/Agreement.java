package dev.stablematching.io.internal.evidence.columns;

import dev.stablematching.internal.market.Directory;
import dev.stablematching.io.internal.evidence.columns.SheetReading.Shape;
import dev.stablematching.io.internal.evidence.names.Samples;
import dev.stablematching.io.internal.evidence.names.SheetView.Standing;
import dev.stablematching.io.internal.source.Sheet;
import dev.stablematching.io.internal.source.Sheet.Row;
import dev.stablematching.io.internal.vocabulary.ChoiceCells;
import dev.stablematching.io.internal.vocabulary.Numbers;
import dev.stablematching.io.internal.vocabulary.Role;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How well one sheet's reading agrees with the other's, on a sample.
 *
 * @param score the choices that name somebody, weighted by how sure it is that they are choices
 * @param firm whether there are some, and they can hardly be chance
 * @param flawless whether it is firm and leaves nothing unexplained
 */
public record Agreement(double score, boolean firm, boolean flawless) {
  public static Agreement of(SheetReading own, SheetReading other) {
    List<Row> rows = Sheet.sample(own.people);
    double distinct =
        own.shape == Shape.PAIRS
            ? 1
            : rows.stream().map(own.view::name).filter(name -> !name.isEmpty()).distinct().count()
                / (double) Math.max(1, rows.size());
    Agreement fit = own.shape == Shape.GRID ? ofGrid(own, other, rows) : ofLists(own, other, rows);
    return new Agreement(
        fit.score * distinct, fit.firm, fit.flawless && distinct == 1 && !own.isInDoubt());
  }

  private static Agreement ofGrid(SheetReading own, SheetReading other, List<Row> rows) {
    List<Integer> named =
        own.options.keySet().stream()
            .filter(at -> other.view.names().contains(own.options.getOrDefault(at, "")))
            .toList();
    // Turning a grid makes people of its other columns of numbers, which must gain it nothing.
    Directory across = Directory.of(other.options.values());
    List<Row> people =
        rows.stream()
            .filter(row -> other.shape != Shape.GRID || across.contains(own.view.name(row)))
            .toList();
    double trust = own.sheet.isTurned() && other.shape != Shape.GRID ? 0.7 : 1;
    long cells =
        named.stream().limit(Sheet.SAMPLE).mapToLong(at -> Samples.cells(people, at).size()).sum();
    // A grid has a column for everybody, so one that covers few is likely of another side.
    double covered = Math.min(1, named.size() / (double) other.size());
    // "Project 1" is surer as a name than as a question about somebody called 1.
    trust *= named.stream().allMatch(at -> own.heading(at).equals(own.options.get(at))) ? 1 : 0.95;
    return new Agreement(
        (cells + Math.min(Sheet.SAMPLE, named.size()))
            * (1 + covered)
            * trust
            * named.size()
            / own.options.size(),
        true,
        covered == 1 && named.size() == own.options.size());
  }

  private static Agreement ofLists(SheetReading own, SheetReading other, List<Row> rows) {
    ChoiceCells choices = new ChoiceCells(other.view.names());
    List<Integer> columns = own.columns(Role.CHOICE).stream().limit(Sheet.SAMPLE).toList();
    Map<String, Integer> counts = new HashMap<>();
    Set<List<String>> seen = new HashSet<>();
    // With no heading to tell, the first numbers may be capacities.
    boolean capacities =
        own.unheadedChoices
            && !columns.isEmpty()
            && own.cells(columns.get(0)).stream().allMatch(Numbers::isNumber);
    int hits = 0;
    int misses = 0;
    int longest = 0;
    boolean words = false;
    for (Row row : rows) {
      int before = hits;
      for (int column : columns) {
        String cell = row.cell(column);
        int count = counts.computeIfAbsent(cell, choices::count);
        boolean excused =
            Words.isBlank(cell) || cell.equals("0") || (column == columns.get(0) && capacities);
        if (count > 0 && seen.add(List.of(own.view.name(row), cell))) {
          // Turned, a column of whole lists would be one person with all of them.
          hits += own.sheet.isTurned() ? 1 : count;
          words |= !Numbers.isNumber(cell);
        } else if (!excused) {
          misses++;
        }
      }
      longest = Math.max(longest, hits - before);
    }
    // One column that nothing marks as choices may be an attribute, such as an email address, that
    // the two sheets share, or a number that is some name by chance. It vouches for no unlikely
    // view.
    boolean lone = own.unheadedChoices && longest <= 1;
    boolean unlikely = own.view.standing == Standing.POSSIBLE;
    boolean doubtfulPairs = own.shape == Shape.PAIRS && own.isInDoubt();
    if ((lone && other.view.standing == Standing.POSSIBLE)
        || (unlikely && (doubtfulPairs || (lone && !words)))) {
      return new Agreement(0, false, false);
    }
    boolean numbered = Samples.mostly(other.names(), Numbers::isNumber);
    boolean sure = words || !own.unheadedChoices || (!own.hasHeader() && !lone);
    // Any table of numbers can be turned, so that must fit clearly better.
    double weight = !sure ? 0.5 : own.sheet.isTurned() && numbered ? 1.7 : 2;
    return new Agreement(hits * weight, hits > 0 && sure, hits > 0 && sure && misses == 0);
  }
}
