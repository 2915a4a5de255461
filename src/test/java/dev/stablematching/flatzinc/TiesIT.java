package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Aim;
import dev.stablematching.Objective;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.TiedMarket;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The predicates with ties against brute force: on this solver, and decomposed on Gecode. */
class TiesIT {
  private static final Map<Stability, String> WORDS =
      Map.of(Stability.WEAK, "weakly", Stability.STRONG, "strongly", Stability.SUPER, "super");
  private static final String MEASURES =
      Stream.of(
              "matching_size",
              "left_cost",
              "right_cost",
              "egalitarian_cost",
              "regret_cost",
              "sex_equal_cost",
              "balanced_cost")
          .map(name -> "partner_" + name + "(wife, pm, pw)")
          .collect(Collectors.joining(", ", "array [int] of var int: measures = [", "];"));

  private static Installation installation;

  @BeforeAll
  static void install(@TempDir Path home) throws IOException {
    installation = Installation.withMiniZinc(home);
  }

  /** Markets in which the three stabilities differ, and each has a matching. */
  static Stream<TiedMarket> markets() {
    return Stream.of(null, new int[] {2, 1, 0})
        .map(
            capacities ->
                Stream.iterate(0, seed -> seed + 1)
                    .map(seed -> TiedMarket.small(new Random(seed), 3, 3, capacities))
                    .filter(TiesIT::tellsThemApart)
                    .findFirst()
                    .orElseThrow());
  }

  private static boolean tellsThemApart(TiedMarket market) {
    int[] counts =
        Arrays.stream(Stability.values()).mapToInt(each -> market.stable(each).size()).toArray();
    return counts[0] > counts[1]
        && (counts[1] > counts[2] || market.preferences().capacity(0) > 1)
        && counts[1] > 0;
  }

  @ParameterizedTest
  @MethodSource("markets")
  void solutionsAndMeasuresEqualBruteForce(TiedMarket market) {
    for (Stability stability : Stability.values()) {
      List<List<Integer>> expected =
          market.stable(stability).stream().map(each -> row(market, each)).toList();
      String type = stability == Stability.STRONG ? "opt 1" : "0";
      assertSolutions(model(market, type, "constraint " + call(market, stability)), expected);
    }
  }

  /** Where the constraint is reified, the measures are plain sums. */
  @ParameterizedTest
  @MethodSource("markets")
  void reified(TiedMarket market) {
    List<List<Integer>> expected =
        new ArrayList<>(
            market.stable(Stability.WEAK).stream().map(each -> row(market, each)).toList());
    expected.removeAll(
        market.stable(Stability.STRONG).stream().map(each -> row(market, each)).toList());
    String constraints =
        "var bool: b = %s; constraint b \\/ wife[1] > 9; constraint not %s"
            .formatted(call(market, Stability.WEAK), call(market, Stability.STRONG));
    assertSolutions(model(market, "0", constraints), expected);
  }

  @Test
  void theSampleIsProvedWithBoundsFromItsMatching() {
    Outcome outcome =
        installation.solve(Path.of("samples/minizinc/ties.mzn").toAbsolutePath(), "-v").succeeded();
    assertThat(outcome.out()).contains("placed = 5", "==========");
    assertThat(outcome.err()).contains("2 of 2 costs");
  }

  private static List<Integer> row(TiedMarket market, int[] partners) {
    IntStream costs =
        Arrays.stream(Objective.values())
            .mapToInt(each -> market.figure(partners, Aim.lowest(each)));
    IntStream size = IntStream.of(-market.figure(partners, Aim.LARGEST));
    return Stream.of(IntStream.of(partners).map(id -> id + 1), size, costs)
        .flatMap(IntStream::boxed)
        .toList();
  }

  private static String call(TiedMarket market, Stability stability) {
    int[] capacities = IntStream.range(0, 3).map(market.preferences()::capacity).toArray();
    return WORDS.get(stability)
        + (capacities[0] == 1
            ? "_stable_marriage(wife, husband, pm, pw)"
            : "_stable_allocation(wife, pm, pw, %s)".formatted(Arrays.toString(capacities)));
  }

  private static String model(TiedMarket market, String type, String constraints) {
    Preferences lists = market.preferences();
    return """
        include "stable_matching.mzn";
        array [1..3] of var %1$s..3: wife;
        array [1..%2$d] of var %1$s..3: husband;
        array [int, int] of int: pm = %3$s;
        array [int, int] of int: pw = %4$s;
        %5$s
        %6$s;
        output [let { array [int] of opt int: values = fix(wife) ++ fix(measures) } in
                show([if absent(value) then 0 else deopt(value) endif | value in values])];
        """
        .formatted(
            type,
            lists.capacity(0) == 1 ? 3 : 0,
            table(lists, Side.LEFT),
            table(lists, Side.RIGHT),
            MEASURES,
            constraints);
  }

  /** The ranks have gaps, which must not count. */
  private static String table(Preferences lists, Side side) {
    int[] ranks = new int[9];
    for (int id = 0; id < 3; id++) {
      int[] list = lists.list(side, id);
      for (int position = 0; position < list.length; position++) {
        ranks[3 * id + list[position]] = 2 + 3 * lists.rankAt(side, id, position);
      }
    }
    return "array2d(1..3, 1..3, %s)".formatted(Arrays.toString(ranks));
  }

  private static void assertSolutions(String text, List<List<Integer>> expected) {
    Path model = installation.write(".mzn", text);
    Outcome ours = installation.solveFlattened(installation.flatten(model), "-a");
    for (Outcome outcome : List.of(ours, installation.solveWithGecode(model, "-a"))) {
      assertThat(outcome.succeeded().out().lines().filter(line -> line.startsWith("[")))
          .containsExactlyInAnyOrderElementsOf(expected.stream().map(List::toString).toList());
      assertThat(outcome.out()).contains(expected.isEmpty() ? "UNSATISFIABLE" : "==========");
    }
  }
}
