package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Pair;
import dev.stablematching.Stability;
import dev.stablematching.definitions.AdmissionsDefinition;
import dev.stablematching.definitions.ClosingDefinition;
import dev.stablematching.definitions.LimitsDefinition;
import dev.stablematching.definitions.ReservesDefinition;
import dev.stablematching.testing.Trials;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The predicates of admissions against their definitions: on this solver, and decomposed on Gecode.
 * A model has several markets, of which {@code which} frees one at a time; the last is reified.
 */
class AdmissionsIT {
  private static final int MARKETS = 8;
  private static Installation installation;

  @BeforeAll
  static void install(@TempDir Path home) throws IOException {
    installation = Installation.withMiniZinc(home);
  }

  @ParameterizedTest
  @MethodSource("dev.stablematching.definitions.Definition#admissions")
  void solutionsEqualBruteForce(Function<Random, AdmissionsDefinition> family) {
    Trials.repeat(1, random -> listSolutions(family, random));
  }

  private static void listSolutions(Function<Random, AdmissionsDefinition> family, Random random) {
    StringBuilder model =
        new StringBuilder(
            "include \"stable_matching.mzn\"; var 1..%d: which;\n".formatted(MARKETS));
    List<List<Integer>> expected = new ArrayList<>();
    for (int number = 1; number <= MARKETS; number++) {
      AdmissionsDefinition market =
          Stream.generate(() -> family.apply(random))
              .filter(AdmissionsIT::suits)
              .findFirst()
              .orElseThrow();
      Function<List<Pair>, Integer> blocking =
          pairs -> market.blocking(pairs, Stability.WEAK).size();
      int allowed =
          market.matchings().stream().mapToInt(blocking::apply).min().orElseThrow() + number % 3;
      List<List<Integer>> rows = new ArrayList<>();
      for (List<Pair> pairs : market.matchings()) {
        List<Integer> row = new ArrayList<>(List.of(number, blocking.apply(pairs)));
        row.addAll(Collections.nCopies(market.left.ranks.length, 0));
        pairs.forEach(pair -> row.set(2 + pair.left(), pair.right() + 1));
        if (row.get(1) <= allowed) {
          rows.add(row);
        }
      }
      expected.addAll(rows);
      String call = call(market, "place" + number, allowed == 0 ? "" : ", blocking" + number);
      model.append(
          """
          array [1..%2$d] of var 0..%3$d: place%1$d;
          var 0..%4$d: blocking%1$d;
          array [int] of var int: row%1$d = [blocking%1$d] ++ place%1$d;
          constraint %5$s;
          constraint which != %1$d -> row%1$d = %6$s;
          output [if fix(which) = %1$d then show([%1$d] ++ row%1$d) else "" endif];
          """
              .formatted(
                  number,
                  market.left.ranks.length,
                  market.capacities.length,
                  allowed,
                  number == MARKETS ? "which = %d -> %s".formatted(number, call) : call,
                  rows.get(0).subList(1, rows.get(0).size())));
    }
    Path file = installation.write(".mzn", model.toString());
    assertThat(installation.solveFlattened(installation.flatten(file), "-a").values())
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(installation.solveWithGecode(file, "-a").values())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  /** There is no predicate for a second round, nor for reserves at places that have ties. */
  private static boolean suits(AdmissionsDefinition market) {
    return market.held().isEmpty()
        && !(market instanceof ReservesDefinition
            && Arrays.stream(market.right.ranks)
                .anyMatch(
                    row ->
                        IntStream.of(row).filter(rank -> rank > 0).count()
                            > IntStream.of(row).max().orElse(0)));
  }

  private static String call(AdmissionsDefinition market, String place, String blocking) {
    int applicants = market.left.ranks.length;
    int places = market.capacities.length;
    String common =
        String.join(
            ", ",
            place,
            table(applicants, places, (row, column) -> market.left.ranks[row][column]),
            table(places, applicants, (row, column) -> market.right.ranks[row][column]),
            Arrays.toString(market.capacities));
    String members =
        "array2d(1..2, 1..%d, %s ++ %s)"
            .formatted(
                applicants, Arrays.toString(market.isIn[0]), Arrays.toString(market.isIn[1]));
    if (market instanceof ReservesDefinition own) {
      boolean isUsual = !own.areLast && !own.areStrict && blocking.isEmpty();
      return "stable_with_reserves(%s, %s, %s%s%s)"
          .formatted(
              common,
              members,
              table(places, 2, (row, column) -> own.reserves[column][row]),
              isUsual ? "" : ", " + own.areLast + ", " + own.areStrict,
              blocking);
    }
    if (market instanceof LimitsDefinition own) {
      String ceilings =
          ", "
              + members
              + ", "
              + table(places, 2, (row, column) -> Math.min(9, own.ceilings[column][row]));
      boolean hasCeilings = own.market().admissions().features().contains("ceilings");
      return IntStream.of(own.sizes).allMatch(size -> size == 1)
          ? "stable_with_ceilings(%s%s%s)".formatted(common, ceilings, blocking)
          : "stable_with_teams(%s, %s%s%s)"
              .formatted(common, Arrays.toString(own.sizes), hasCeilings ? ceilings : "", blocking);
    }
    return "stable_with_closing(%s, %s%s)"
        .formatted(common, Arrays.toString(((ClosingDefinition) market).minimums), blocking);
  }

  private static String table(int rows, int columns, IntBinaryOperator cell) {
    int[] cells =
        IntStream.range(0, rows * columns)
            .map(at -> cell.applyAsInt(at / columns, at % columns))
            .toArray();
    return "array2d(1..%d, 1..%d, %s)".formatted(rows, columns, Arrays.toString(cells));
  }
}
