package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Search annotations, and the search that completes them. */
class SearchPlanTest {
  @Test
  void hiddenVariablesAreSolvedButRepeatNoSolution() throws IOException {
    String model =
        """
        var 1..3: x :: output_var; var 1..3: y; var 1..3: z; var bool: free;
        constraint int_ne(y, z); constraint int_le(y, x); constraint int_le(z, x);
        solve satisfy;
        """;
    assertThat(Outcome.of(model, "-a").solutions()).containsExactly("x = 2;", "x = 3;");
    assertThat(Outcome.of("var bool: b; solve satisfy;", "-a").out())
        .isEqualTo("----------\n==========\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int_search([x, y], input_order, indomain_max, complete)                    | 5 | 4 |
          int_search([x, y], first_fail, indomain_reverse_split, complete)           | 4 | 5 |
          int_search([x, y], most_constrained, indomain_max, complete)               | 4 | 5 |
          seq_search([int_search([], smallest, indomain, complete), seq_search([int_search([y], \
          largest, indomain_max, complete)])]) :: restart_luby(2)                    | 1 | 5 |
          warm_start([x, y], [3, 5]) :: restart_geometric(1.5, 2)                    | 3 | 5 |
          int_search([x, y], impact, outdomain_max, complete)                        | 1 | 4 | impact
          relax_and_reconstruct([x], 50) :: restart_constant(1)                      | 1 | 4 | relax
          """)
  void followsSearchAnnotations(String annotation, int x, int y, String warning)
      throws IOException {
    String model =
        """
        var 1..5: x :: output_var; var 4..5: y :: output_var; constraint int_ne(x, y);
        solve :: %s satisfy;
        """
            .formatted(annotation);
    Outcome first = Outcome.of(model);
    assertThat(first.values()).containsExactly(List.of(x, y));
    assertThat(first.err()).matches(warning == null ? "" : "(?s).*warning.*" + warning + ".*");
    assertThat(Outcome.of(model, "-a").solutions()).hasSize(8).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int_search([x], input_order, indomain_median, complete)",
        "int_search([x], input_order, indomain_middle, complete)",
        "int_search([x], input_order, indomain_random, complete)",
        "warm_start([x], [3])"
      })
  void aDomainTooWideForHolesRepeatsNoSolution(String annotation) throws IOException {
    String model = "var 0..999999: x :: output_var; constraint int_le(x, 9); solve :: %s satisfy;";
    Outcome outcome = Outcome.of(model.formatted(annotation), "-n", "50");
    assertThat(outcome.solutions()).hasSize(10).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"indomain_min", "indomain_reverse_split", "indomain_random"})
  void restartsLoseNoOptimum(String values) throws IOException {
    String model =
        Models.variables("x", 5, 1, 5)
            + """
            var 0..999999: sum;
            var set of 1..5: chosen;
            constraint fzn_all_different_int(x);
            constraint set_in(x0, chosen); constraint set_card(chosen, x1);
            constraint int_lin_eq([1, 2, 3, 4, 5, -1], [x0, x1, x2, x3, x4, sum], 0);
            solve :: restart_luby(1) :: set_search([chosen], input_order, indomain_min, complete)
              :: int_search(x, dom_w_deg, %s, complete) minimize sum;
            """
                .formatted(values);
    Outcome outcome = Outcome.of(model, "-s", "-t", "20000");
    assertThat(outcome.statistic("objective")).isEqualTo("35");
    assertThat(outcome.statistic("restarts")).isNotEqualTo("0");
    assertThat(outcome.status()).isEqualTo("==========");
  }

  @Test
  void theSeedDecidesRandomChoices() throws IOException {
    String model =
        Models.variables("x", 9, 0, 9)
            + "solve :: int_search(x, input_order, indomain_random, complete) satisfy;";
    assertThat(Outcome.of(model, "-r", "1"))
        .isEqualTo(Outcome.of(model, "-r", "1"))
        .isNotEqualTo(Outcome.of(model, "-r", "2"));
  }

  /** Every matching of this market costs 64 * 65, which only the minimum cut sees at once. */
  @Test
  void aCostBringsItsBoundsEvenFromBeforeItsConstraint() throws IOException {
    Outcome outcome =
        Outcome.of(
            Models.irvingLeather(64)
                + """
                var 0..10000: cost;
                constraint fzn_matching_cost(men, pm, pw, 64, 3, cost);
                constraint fzn_stable_matching(men, women, pm, pw);
                solve minimize cost;
                """,
            "-s",
            "-t",
            "20000");
    assertThat(outcome.statistic("objective")).isEqualTo("4160");
    assertThat(outcome.status()).isEqualTo("==========");
  }
}
