package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.MarketKind;
import dev.stablematching.Pair;
import dev.stablematching.testing.Trials;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.assertj.core.util.Files;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The predicates of every kind against its definition: on this solver, and decomposed on Gecode. A
 * model has several markets, of which {@code which} frees one at a time, so that their solutions
 * add up and do not multiply.
 */
class MarketsIT {
  private static final int MARKETS = 6;
  private static final int ASSIGNMENTS = 18;
  private static final String LIMIT = "20000";
  private static final String KINDS = "dev.stablematching.definitions.Definition#kinds";

  private static Installation installation;

  @BeforeAll
  static void install(@TempDir Path home) throws IOException {
    installation = Installation.withMiniZinc(home);
  }

  @ParameterizedTest
  @MethodSource(KINDS)
  void solutionsAndMeasuresEqualBruteForce(MarketKind kind) {
    Trials.repeat(1, random -> listSolutions(kind, random));
  }

  private static void listSolutions(MarketKind kind, Random random) {
    StringBuilder model = new StringBuilder();
    List<List<Integer>> expected = new ArrayList<>();
    for (int number = 0; number < MARKETS; number++) {
      MarketText market = new MarketText(kind, number, random);
      List<List<Pair>> matchings = market.definition.matchings();
      int fewest = matchings.stream().mapToInt(market::blocking).min().orElseThrow();
      int allowed = number < 3 ? fewest : number == 3 ? 99 : fewest + 2;
      matchings = matchings.stream().filter(each -> market.blocking(each) <= allowed).toList();
      boolean isExact = allowed == 0 && kind != MarketKind.TWO_SIDED;
      model.append(
          """
          %2$s
          var 0..%3$d: blocking%1$d;
          constraint %4$s;
          constraint which != %1$d -> %5$s;
          array [int] of var int: row%1$d = [blocking%1$d] ++ measures%1$d;
          """
              .formatted(
                  number,
                  market.declarations(),
                  allowed,
                  isExact ? market.call() : market.call("blocking" + number),
                  market.fixedTo(market.choices(matchings.get(0)))));
      for (List<Pair> pairs : matchings) {
        List<Integer> start = List.of(number, market.blocking(pairs));
        expected.add(joined(joined(start, market.measures(pairs)), market.choices(pairs)));
      }
    }
    assertThat(solveEveryWay(model, MARKETS, " (\\d+) of \\1 costs"))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  /** The measures are plain sums here, on which the solvers must agree even for no matching. */
  @ParameterizedTest
  @MethodSource(KINDS)
  void reifiedTheyJudgeAnyAssignment(MarketKind kind) {
    Trials.repeat(1, random -> judgeAssignments(kind, random));
  }

  private static void judgeAssignments(MarketKind kind, Random random) {
    MarketText market = new MarketText(kind, 0, random);
    List<List<Pair>> matchings = market.definition.matchings();
    Map<List<Integer>, List<Pair>> byChoices = new HashMap<>();
    matchings.forEach(pairs -> byChoices.put(market.choices(pairs), pairs));
    StringBuilder model = new StringBuilder(market.declarations());
    model.append(
        """
        var 0..99: claimed;
        var 0..%d: attempt;
        array [int] of var int: row0 = [attempt, %s] ++ measures0;
        """
            .formatted(ASSIGNMENTS - 1, market.call("claimed")));
    List<List<Integer>> starts = new ArrayList<>();
    for (int attempt = 0; attempt < ASSIGNMENTS; attempt++) {
      List<Integer> choices =
          new ArrayList<>(market.choices(matchings.get(random.nextInt(matchings.size()))));
      if (attempt == 0) {
        Collections.fill(choices, 1);
      } else if (attempt % 2 == 0) {
        int value = market.given.isPlain ? random.nextInt(9) - 1 : random.nextInt(2);
        choices.set(random.nextInt(choices.size()), value);
      }
      List<Pair> pairs = byChoices.get(choices);
      boolean holds = pairs != null && attempt % 3 > 0;
      int claimed = pairs == null ? 0 : market.blocking(pairs) + (holds ? 0 : 1);
      model.append(
          "constraint attempt = %d -> %s /\\ claimed = %d;\n"
              .formatted(attempt, market.fixedTo(choices), claimed));
      starts.add(
          joined(
              List.of(0, attempt, holds ? 1 : 0),
              pairs == null ? List.of() : market.measures(pairs)));
    }
    List<List<Integer>> found = solveEveryWay(model, 1, " 0 of \\d+ costs");
    assertThat(found).hasSameSizeAs(starts);
    starts.forEach(
        start -> assertThat(found).anyMatch(row -> row.subList(0, start.size()).equals(start)));
  }

  /** Only the constraint bounds the integers here, and without bounds nothing would be proved. */
  @ParameterizedTest
  @MethodSource(KINDS)
  void eachMeasureIsOptimisedAndProved(MarketKind kind) {
    Trials.repeat(1, random -> optimise(new MarketText(kind, 0, random)));
  }

  private static void optimise(MarketText market) {
    String model =
        market.declarations().replace(MarketArguments.PLAIN, "int")
            + "var int: blocking; constraint %s; output [show(measures0)];"
                .formatted(market.call("blocking"));
    String flatZinc =
        Files.contentOf(installation.flatten(installation.write(".mzn", model)).toFile(), "UTF-8");
    assertOptima(market, flatZinc, "blocking", market::blocking);
    for (int index = 0; index < market.aims.size(); index++) {
      int column = index;
      assertOptima(
          market,
          flatZinc,
          "measures0[%d]".formatted(index + 1),
          pairs -> market.measures(pairs).get(column));
    }
  }

  private static void assertOptima(
      MarketText market, String flatZinc, String goal, ToIntFunction<List<Pair>> figure) {
    IntSummaryStatistics range =
        market.definition.matchings().stream().mapToInt(figure).summaryStatistics();
    Map.of("minimize", range.getMin(), "maximize", range.getMax())
        .forEach(
            (direction, best) -> {
              String text = flatZinc.replace("satisfy;", direction + " " + goal + ";");
              Outcome outcome = Outcome.ofFile(installation.write(".fzn", text), "-s");
              assertThat(outcome.status()).as(outcome.err()).isEqualTo("==========");
              assertThat(outcome.statistic("objective")).as(text).isEqualTo("" + best);
            });
  }

  /**
   * Returns {@code which} with its market's row and choices, alike from Gecode and both searches.
   */
  private static List<List<Integer>> solveEveryWay(
      StringBuilder text, int markets, String progress) {
    text.append("include \"stable_matching.mzn\"; var 0..%d: which;\n".formatted(markets - 1));
    StringBuilder decisions = new StringBuilder("[which]");
    for (int number = 0; number < markets; number++) {
      text.append(
          """
          output [if fix(which) = %1$d then
                    show([%1$d] ++ row%1$d
                         ++ [if absent(x) then 0 else deopt(x) - nobody%1$d[i] endif
                             | i in index_set(all%1$d), x = fix(all%1$d[i])])
                  else "" endif];
          """
              .formatted(number));
      decisions.append(
          " ++ [occurs(x) | x in all%1$d] ++ [x default 0 | x in all%1$d]".formatted(number));
    }
    text.append("solve :: int_search(%s, input_order, indomain_min) satisfy;".formatted(decisions));
    Path model = installation.write(".mzn", text.toString());
    CompletableFuture<Outcome> gecode =
        CompletableFuture.supplyAsync(() -> installation.solveWithGecode(model, "-a", "-t", LIMIT));
    Path flatZinc = installation.flatten(model);
    assertThat(Outcome.ofFile(flatZinc, "-v").err()).containsPattern(progress);
    List<List<Integer>> rows = gecode.join().values();
    for (String[] flags : new String[][] {{"-a", "-t", LIMIT}, {"-a", "-f", "-t", LIMIT}}) {
      assertThat(installation.solveFlattened(flatZinc, flags).values())
          .containsExactlyInAnyOrderElementsOf(rows);
    }
    return rows;
  }

  private static List<Integer> joined(List<Integer> first, List<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
