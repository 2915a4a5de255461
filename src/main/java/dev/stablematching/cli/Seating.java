package dev.stablematching.cli;

import dev.stablematching.MarketKind;
import dev.stablematching.Matching;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A matching as a result shows it: with those placed by hand, and choices under the real ties. */
final class Seating {
  final Problem problem;

  /** As it was solved, which is what the costs are of. */
  final Matching matching;

  /** Knows the real choices, unless {@link #realLists} must translate its positions. */
  private final Matching ranked;

  private final @Nullable Preferences realLists;

  Seating(Problem problem, Matching matching) {
    this.problem = problem;
    this.matching = matching;
    realLists = problem.realLists().orElse(null);
    boolean wereBroken = problem.given.hasTies() && !problem.ties.keeps();
    ranked = wereBroken && realLists == null ? problem.given.matching(matching.pairs()) : matching;
  }

  int size() {
    return matching.size() + problem.placed.partners().size();
  }

  int[] partnersOf(int left) {
    Integer byHand =
        problem.placed.partners().isEmpty() ? null : problem.placed.partners().get(left);
    return byHand == null ? matching.partnersOf(left) : new int[] {byHand};
  }

  /** Returns which choice one of a pair is for the other, from 1; 0 if none. */
  int choice(Side chooser, int left, int right) {
    if (realLists == null) {
      return ranked.choice(chooser, left, right);
    }
    if (matching.partnerOf(left) != right) {
      return problem.given.choice(chooser, left, right);
    }
    return 1
        + (chooser == Side.LEFT
            ? realLists.rankAt(chooser, left, matching.rankOf(left))
            : realLists.rankAt(chooser, right, matching.rankByPartner(left)));
  }

  /** Returns the headings of {@link #forEachRow}. */
  static List<String> columns(Problem problem) {
    List<String> all =
        List.of("name", "partner", "choice", "partner_choice", "third", "third_choice");
    return problem.is(MarketKind.THREE_SIDED) ? all : all.subList(0, 4);
  }

  /** Takes the cells of a row: names, choices as numbers, and "" for nothing. */
  interface Rows {
    void accept(List<Object> cells) throws IOException;
  }

  /** Gives a row for each pair or triple, and one for each person who has none. */
  void forEachRow(Rows rows) throws IOException {
    int width = columns(problem).size();
    for (int left = 0, end = problem.rows(); left < end; left++) {
      int[] partners = partnersOf(left);
      for (int index = 0; index < Math.max(1, partners.length); index++) {
        Object[] cells = new Object[width];
        Arrays.fill(cells, "");
        cells[0] = problem.name(Side.LEFT, left);
        if (index < partners.length) {
          fill(cells, left, partners[index]);
        }
        rows.accept(Arrays.asList(cells));
      }
    }
  }

  private void fill(Object[] cells, int left, int right) {
    cells[1] = problem.name(Side.RIGHT, right);
    cells[2] = cell(choice(Side.LEFT, left, right));
    if (problem.is(MarketKind.THREE_SIDED)) {
      int third = matching.partnerOf(right);
      cells[3] = choice(Side.LEFT, right, third);
      cells[4] = problem.name(Side.RIGHT, third);
      cells[5] = choice(Side.LEFT, third, left);
    } else {
      cells[3] = cell(choice(Side.RIGHT, left, right));
    }
  }

  static Object cell(int choice) {
    return choice > 0 ? choice : "";
  }
}
