package dev.stablematching.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The FlatZinc constraints for matchings and costs, against brute force on seeded markets. */
class MatchingsTest {
  @Test
  void postedConstraintsAndTheirCostsEqualBruteForce() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      SmallMarket market =
          SmallMarket.random(random, random.nextInt(6), random.nextInt(5), seed % 2 == 0);
      String model =
          Models.market(market.left, market.right)
              + costs(market)
              + constraint(market, "", "")
              + List.of(";", "::gs_lists;", "::mgs_lists;").get(seed % 3);
      List<List<Integer>> expected = market.stableWithCosts();
      assertThat(Outcome.of(model + "solve satisfy;", "-a").values())
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(expected);

      int objective = random.nextInt(6);
      int column = market.left.length + market.right.length + objective;
      List<Integer> values = expected.stream().map(row -> row.get(column)).sorted().toList();
      assertThat(optimum(model, "minimize", objective)).as(model).isEqualTo(values.get(0));
      assertThat(optimum(model, "maximize", objective))
          .as(model)
          .isEqualTo(values.get(values.size() - 1));
    }
  }

  @Test
  void reifiedConstraintsAndTheirCostsEqualBruteForce() throws IOException {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      SmallMarket market =
          SmallMarket.random(random, random.nextInt(3), random.nextInt(3), seed % 2 == 0);
      String model =
          Models.table("pm", market.left)
              + Models.table("pw", market.right)
              + Models.variables("men", market.left.length, -2, 3)
              + Models.variables("women", market.right.length, -2, 3)
              + "var bool: holds :: output_var;\n"
              + costs(market)
              + constraint(market, "_reif", ", holds")
              + "; solve satisfy;";
      assertThat(Outcome.of(model, "-a").values())
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(market.allWithTruthAndCosts(-2, 3));
    }
  }

  @Test
  void aCostOverOtherTablesIsNotTakenFromTheConstraint() throws IOException {
    String model =
        Models.market(new int[][] {{0}, {1}}, new int[][] {{0, 1}, {1, 0}})
            + """
            var 0..9: cost;
            constraint fzn_stable_matching(men, women, pm, pw);
            constraint fzn_matching_cost(men, pm, [1, 0, 0, 1], 2, 2, cost);
            solve minimize cost;
            """;
    assertThat(Outcome.of(model, "-s").statistic("objective")).isEqualTo("4");
  }

  @Test
  void tablesInsideACallDoNotGoToTheParser() throws IOException {
    String call = "constraint fzn_stable_matching([a, 0], [b], [0,-1], [1, 0]) :: x([1], [2]);";
    List<Item> items = ItemReader.read(new ByteArrayInputStream(call.getBytes(UTF_8)));
    assertThat(((Item.Integers) items.get(0)).values).containsExactly(0, -1);
    assertThat(((Item.Integers) items.get(1)).values).containsExactly(1, 0);
    assertThat(((Item.Text) items.get(2)).text())
        .endsWith("([a, 0], [b], sm_table_0, sm_table_1) :: x([1], [2])");
  }

  @Test
  void aPackedMarketMustFitItsTablesAndVariables() throws IOException {
    assertThat(twoRoommates("[2, 1]", "1, 0").solutions()).hasSize(1);
    assertThat(twoRoommates("[2, 1]", "1").err()).contains("a table of 2 by 2");
    assertThat(twoRoommates("[2]", "1, 0").err()).contains("needs 2 variables");
  }

  private static Outcome twoRoommates(String choices, String secondRow) throws IOException {
    return Outcome.of(
        "constraint fzn_contract_market(%s, [4, 2, 2, 0, 1, %s], 1, 0, []); solve satisfy;"
            .formatted(choices, secondRow));
  }

  private static int optimum(String model, String direction, int objective) throws IOException {
    Outcome outcome = Outcome.of(model + "solve " + direction + " cost" + objective + ";", "-s");
    assertThat(outcome.status()).isEqualTo("==========");
    return Integer.parseInt(outcome.statistic("objective"));
  }

  private static String constraint(SmallMarket market, String suffix, String truth) {
    return Arrays.stream(market.capacities).allMatch(places -> places == 1)
        ? "constraint fzn_stable_matching%s(men, women, pm, pw%s)".formatted(suffix, truth)
        : "constraint fzn_hospitals_residents%s(men, women, pm, pw, %s%s)"
            .formatted(suffix, Arrays.toString(market.capacities), truth);
  }

  private static String costs(SmallMarket market) {
    return Models.variables("cost", 6, 0, 99)
        + IntStream.range(0, 6)
            .mapToObj(
                index ->
                    "constraint fzn_matching_cost(men, pm, pw, %d, %d, cost%d);\n"
                        .formatted(market.right.length, index + 1, index))
            .collect(Collectors.joining());
  }
}
