package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The predicates and functions against brute force: on this solver, and decomposed on Gecode. */
class PredicatesIT {
  private static Installation installation;

  @BeforeAll
  static void install(@TempDir Path home) throws IOException {
    installation = Installation.withMiniZinc(home);
  }

  static Stream<SmallMarket> markets() {
    return Stream.of(
        new SmallMarket(
            new int[][] {{0, 1}, {1, 0}, {1}}, new int[][] {{1, 2, 0}, {0, 1}}, new int[] {1, 1}),
        new SmallMarket(
            new int[][] {{0, 1}, {1, 0}, {0}}, new int[][] {{2, 1, 0}, {0, 1}}, new int[] {2, 1}),
        new SmallMarket(new int[][] {{0, 1}, {}}, new int[][] {{0}, {1, 0}}, new int[] {0, 3}),
        new SmallMarket(new int[][] {{}, {}}, new int[][] {{}}, new int[] {1}),
        SmallMarket.random(new Random(1), 2, 3, true));
  }

  @ParameterizedTest
  @MethodSource("markets")
  void listsEqualBruteForce(SmallMarket market) {
    int left = market.left.length;
    int right = market.right.length;
    String declarations =
        """
        enum Right = anon_enum(%d);
        array [-1..%d] of var -1..3: men;
        array [Right] of var -1..3: women;
        array [int, int] of int: pm = %s;
        array [int, int] of int: pw = %s;
        %s
        """
            .formatted(
                right, left - 2, padded(market.left), padded(market.right), costs("", "men"));
    String call =
        isOneToOne(market)
            ? "stable_matching(men, women, pm, pw)"
            : "hospitals_residents(men, women, pm, pw, %s)"
                .formatted(Arrays.toString(market.capacities));
    assertSolutions(
        declarations
            + "constraint "
            + call
            + "; output [show(array1d(men) ++ array1d(women) ++ costs)];",
        market.stableWithCosts());
    assertSolutions(
        declarations
            + "var bool: b = %s; output [show(array1d(men) ++ array1d(women) ++ [bool2int(b)] ++ costs)];"
                .formatted(call),
        market.allWithTruthAndCosts(-1, 3));
  }

  @ParameterizedTest
  @MethodSource("markets")
  void partnersEqualBruteForce(SmallMarket market) {
    int left = market.left.length;
    int right = market.right.length;
    boolean oneToOne = isOneToOne(market);
    List<List<Integer>> all = new ArrayList<>();
    for (List<Integer> wives : SmallMarket.tuples(left, 0, right)) {
      List<Integer> ranks = ranks(wives, market.left);
      for (List<Integer> husbands : SmallMarket.tuples(oneToOne ? right : 0, 0, left)) {
        boolean stable =
            market
                .cutoffsIfStable(ranks)
                .filter(cutoffs -> !oneToOne || cutoffs.equals(ranks(husbands, market.right)))
                .isPresent();
        all.add(
            Stream.of(List.of(stable ? 1 : 0), wives, husbands, market.costs(ranks))
                .flatMap(List::stream)
                .toList());
      }
    }
    String template =
        """
        array [1..%1$d] of var TYPE..%2$d: wife;
        array [1..%3$d] of var TYPE..%1$d: husband;
        array [int, int] of int: pm = %4$s;
        array [int, int] of int: pw = %5$s;
        %6$s
        var bool: b;
        output [replace_absent([bool2int(fix(b))] ++ fix(wife) ++ fix(husband) ++ fix(costs))];
        function string: replace_absent(array [int] of opt int: values) =
          show([if absent(value) then 0 else deopt(value) endif | value in values]);
        """
            .formatted(
                left,
                right,
                oneToOne ? right : 0,
                rankTable(market.left, right),
                rankTable(market.right, left),
                costs("partner_", "wife"));
    String call =
        oneToOne
            ? "stable_marriage(wife, husband, pm, pw)"
            : "stable_allocation(wife, pm, pw, %s)".formatted(Arrays.toString(market.capacities));
    for (String type : List.of("0", "opt 1")) {
      String model =
          template
              .replace("TYPE", type)
              .replace(" ++ fix(husband)", oneToOne ? " ++ fix(husband)" : "");
      assertSolutions(model + "constraint b <-> " + call + ";", all);
      Path flatZinc =
          assertSolutions(
              model + "constraint b; constraint " + call + " ::gs_lists;",
              all.stream().filter(row -> row.get(0) == 1).toList());
      Outcome outcome = Outcome.ofFile(flatZinc, "-s", "-v");
      assertThat(outcome.statistic("stableMatchingConsistency")).isEqualTo("GS_LISTS");
      assertThat(outcome.err()).contains("6 of 6 costs");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          stable_matching(x, x, [|0, 1|1, 1|], lists)   # first table, row 2, names 1 more than once
          stable_matching(x, x, lists, [|0, 1|1, 2|])   # second table, row 2, names 2, but
          stable_matching(x, x, [|1, 2|2, 1|], lists)   # looks 1-based
          stable_matching(x, x, [|-1, 0|0, 1|], lists)  # row 1, has -1 before the end
          stable_matching(x, x, [|0, 1|], lists)        # has 1 rows for 2 people
          stable_matching(x, x, array2d(P, 1..1, [0, -2]), lists) # row Elm, names -2
          hospitals_residents(x, x, lists, lists, [1, -1])        # capacity of 2 is -1
          hospitals_residents(x, x, lists, lists, [1])            # 1 capacities for 2 hospitals
          stable_marriage(y, y, ranks, array2d(P, P, [1, 2, 3, 3])) # row Elm, has rank 3 more than
          stable_marriage(y, y, array2d(P, P, [1, -1, 1, 2]), ranks) # row Ash, has rank -1
          stable_marriage(x, x, [|1|1|], [|1, 2|1, 2|])           # must be indexed
          left_cost(x, lists, [|0, 0|0, 1|]) > 0                  # left_cost: the second table, row 1
          """)
  void badTablesNameTheRow(String call, String message) {
    String model =
        """
        enum P = {Ash, Elm};
        array [1..2] of var 0..2: x;
        array [P] of var P: y;
        array [int, int] of int: lists = [|0, 1|1, 0|];
        array [P, P] of int: ranks = array2d(P, P, [1, 2, 2, 1]);
        constraint %s;
        """;
    Outcome outcome = installation.solve(installation.write(".mzn", model.formatted(call)));
    assertThat(outcome.code()).isNotZero();
    assertThat(outcome.err()).contains(message);
  }

  @Test
  void aLargeBadTableIsRefusedByTheSolver() {
    String model =
        """
        array [1..400] of var 0..400: x;
        array [int, int] of int: lists =
          array2d(1..400, 1..400, [if a = 8 then 0 else b endif | a, b in 0..399]);
        constraint stable_matching(x, x, lists, lists);
        """;
    Outcome outcome = Outcome.ofFile(installation.flatten(installation.write(".mzn", model)));
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("[8][1]: man 8 lists woman 0");
  }

  private static Path assertSolutions(String text, List<List<Integer>> expected) {
    Path model = installation.write(".mzn", "include \"stable_matching.mzn\";\n" + text);
    CompletableFuture<Outcome> gecode =
        CompletableFuture.supplyAsync(() -> installation.solveWithGecode(model, "-a"));
    Path flatZinc = installation.flatten(model);
    List<String> sorted = expected.stream().map(List::toString).sorted().toList();
    for (Outcome outcome : List.of(installation.solveFlattened(flatZinc, "-a"), gecode.join())) {
      assertThat(outcome.solutions().stream().sorted().toList()).as(text).isEqualTo(sorted);
    }
    return flatZinc;
  }

  private static boolean isOneToOne(SmallMarket market) {
    return Arrays.stream(market.capacities).allMatch(places -> places == 1);
  }

  private static String costs(String prefix, String variables) {
    return Stream.of("left", "right", "egalitarian", "regret", "sex_equal", "balanced")
        .map(name -> prefix + name + "_cost(" + variables + ", pm, pw)")
        .collect(Collectors.joining(", ", "array [1..6] of var int: costs = [", "];"));
  }

  /**
   * Turns partners from 1, with 0 for nobody, into positions, with -1 for one who is not listed.
   */
  private static List<Integer> ranks(List<Integer> partners, int[][] lists) {
    return IntStream.range(0, lists.length)
        .mapToObj(
            id ->
                partners.get(id) == 0
                    ? lists[id].length
                    : position(lists[id], partners.get(id) - 1))
        .toList();
  }

  private static int position(int[] list, int id) {
    return IntStream.of(list).boxed().toList().indexOf(id);
  }

  /** With index sets that match no variable's. */
  private static String padded(int[][] lists) {
    int width = Stream.of(lists).mapToInt(list -> list.length).max().orElse(0);
    return "array2d(5..%d, 0..%d, %s)"
        .formatted(lists.length + 4, width - 1, Arrays.toString(Models.flat(lists)));
  }

  /** With gaps between the ranks, which must cost nothing. */
  private static String rankTable(int[][] lists, int others) {
    return "array2d(1..%d, 1..%d, %s)"
        .formatted(
            lists.length,
            others,
            Stream.of(lists)
                .flatMap(
                    list -> IntStream.range(0, others).mapToObj(id -> 2 * position(list, id) + 2))
                .toList());
  }
}
