package dev.stablematching.cli.internal.reports;

import dev.stablematching.Allocator;
import dev.stablematching.Coalition;
import dev.stablematching.MarketKind;
import dev.stablematching.Matching;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A matching as a result shows it.
 *
 * @param blocking the groups that block it, if any were allowed to
 */
public record Seating(
    Problem problem, Allocator allocator, Matching matching, Optional<List<Coalition>> blocking) {
  public static Seating of(
      Problem problem, Allocator allocator, Matching matching, boolean mayBlock) {
    return new Seating(
        problem,
        allocator,
        matching,
        mayBlock ? allocator.check(matching.pairs()).blocking() : Optional.empty());
  }

  /** Returns the headings of {@link #forEachRow}. */
  static List<Object> columns(Problem problem) {
    return Carried.after(ownColumns(problem), Carried.headings(problem));
  }

  /** Returns those that come before the carried ones. */
  static List<String> ownColumns(Problem problem) {
    List<String> all =
        List.of("name", "partner", "choice", "partner_choice", "third", "third_choice");
    if (problem.market().admissions().hasReserves()) {
      return Stream.concat(all.stream().limit(4), Stream.of("seat")).toList();
    }
    return problem.is(MarketKind.THREE_SIDED) ? all : all.subList(0, 4);
  }

  /** Takes the cells of a row: names, choices as numbers, and "" for nothing. */
  interface Rows {
    void accept(List<Object> cells) throws IOException;
  }

  /** Gives a row for each pair or triple, and one for each person who has none. */
  void forEachRow(Rows rows) throws IOException {
    int width = ownColumns(problem).size();
    boolean carries = !problem.file().carried().isEmpty();
    for (int left = 0, end = problem.rows(); left < end; left++) {
      int[] partners = matching.partnersOf(left);
      for (int index = 0; index < Math.max(1, partners.length); index++) {
        Object[] cells = new Object[width];
        Arrays.fill(cells, "");
        cells[0] = problem.name(Side.LEFT, left);
        if (index < partners.length) {
          fill(cells, left, partners[index]);
        }
        List<Object> own = Arrays.asList(cells);
        int right = index < partners.length ? partners[index] : Matching.UNMATCHED;
        rows.accept(carries ? Carried.after(own, Carried.cells(problem, left, right)) : own);
      }
    }
  }

  private void fill(Object[] cells, int left, int right) {
    cells[1] = problem.name(Side.RIGHT, right);
    cells[2] = cell(choice(left, right));
    if (problem.is(MarketKind.THREE_SIDED)) {
      int third = matching.partnerOf(right);
      cells[3] = matching.choice(Side.LEFT, right, third);
      cells[4] = problem.name(Side.RIGHT, third);
      cells[5] = matching.choice(Side.LEFT, third, left);
    } else {
      cells[3] = cell(matching.choice(Side.RIGHT, left, right));
      Arrays.fill(cells, 4, cells.length, seat(left));
    }
  }

  /** Returns the kind of seat that somebody got: a category, or "open". */
  String seat(int left) {
    return matching.reserveOf(left).orElse("open");
  }

  /** Returns which choice a left person got; 0 for one who chose nobody. */
  int choice(int left, int right) {
    return problem.file().hasAnswered(left) ? matching.choice(Side.LEFT, left, right) : 0;
  }

  static Object cell(int choice) {
    return choice > 0 ? choice : "";
  }
}
