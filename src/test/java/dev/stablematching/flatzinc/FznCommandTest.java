package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Device;
import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags, status lines and annotations of the FlatZinc specification. */
class FznCommandTest {
  private static final String COMPLETE = "==========";
  private static final String MANY =
      Models.irvingLeather(8) + "constraint fzn_stable_matching(men, women, pm, pw);\n";
  private static final String CLIMB =
      """
      var 1..4: x :: output_var;
      solve :: int_search([x], input_order, indomain_min, complete) maximize x;
      """;

  @Test
  void printsThePapersSolutionsAndNothingElse() throws IOException {
    assertThat(Outcome.of(Models.paper(""), "-a"))
        .isEqualTo(
            new Outcome(
                0,
                """
                men = array1d(1..5, [0, 0, 1, 0, 1]);
                women = array1d(1..5, [0, 3, 4, 0, 4]);
                ----------
                men = array1d(1..5, [0, 0, 3, 1, 2]);
                women = array1d(1..5, [0, 1, 1, 0, 1]);
                ----------
                ==========
                """,
                ""));
  }

  @ParameterizedTest
  @CsvSource({
    "-v, 1, ''",
    "-p 2, 1, ''",
    "-n 5, 5, ''",
    "-a -n 5 -p 2, 5, ''",
    "-n 300, 268, ==========",
    "-n 0, 268, ==========",
    "-a -f -r 7, 268, ==========",
    "-a -p 4 -t 60000, 268, =========="
  })
  void printsAsManySolutionsAsAsked(String flags, int count, String status) throws IOException {
    Outcome outcome = Outcome.of(MANY + "solve satisfy;", flags.split(" "));
    assertThat(outcome.solutions()).hasSize(count).doesNotHaveDuplicates();
    assertThat(outcome.status()).isEqualTo(status);
  }

  @Test
  void printsImprovingSolutionsOnlyWhenAsked() throws IOException {
    assertThat(Outcome.of(CLIMB).out()).isEqualTo("x = 4;\n----------\n==========\n");
    for (String flag : List.of("-a", "-i")) {
      assertThat(Outcome.of(CLIMB, flag).solutions())
          .containsExactly("x = 1;", "x = 2;", "x = 3;", "x = 4;");
    }
    assertThat(Outcome.of(CLIMB, "-i", "-f").solutions()).containsExactly("x = 4;");
  }

  @Test
  void threadsShareTheBestObjective() throws IOException {
    String model =
        Models.variables("x", 7, 1, 7)
            + """
            var 0..200: sum :: output_var;
            constraint fzn_all_different_int(x);
            constraint int_lin_eq([1, 2, 3, 4, 5, 6, 7, -1], [x0, x1, x2, x3, x4, x5, x6, sum], 0);
            solve minimize sum;
            """;
    for (int seed = 0; seed < 5; seed++) {
      Outcome outcome = Outcome.of(model, "-i", "-p", "2", "-r", "" + seed);
      assertThat(outcome.values().stream().map(values -> -values.get(7)).toList())
          .isSorted()
          .doesNotHaveDuplicates()
          .endsWith(-84);
      assertThat(outcome.status()).isEqualTo(COMPLETE);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "constraint bool_eq(false, true); solve satisfy;",
        "var 1..3: x; constraint int_lt(x, 1); solve minimize x;",
        "var 1..2: x; constraint regularChoco([x], 2, 2, [1, 0, 0, 0], 1, [2]); solve satisfy;",
        "var 1..0: x; solve satisfy;",
        "constraint array_bool_or([], true); solve satisfy;",
        "constraint int_lin_eq([], [], 1); solve satisfy;"
      })
  void unsatisfiableIsASuccess(String model) throws IOException {
    assertThat(Outcome.of(model, "-p", "2"))
        .isEqualTo(new Outcome(0, "=====UNSATISFIABLE=====\n", ""));
  }

  @Test
  void aTimeLimitKeepsTheBestSolutionAndClaimsNothing() throws IOException {
    Outcome stopped = Outcome.of(Models.pigeons(20, "minimize last"), "-t", "1500");
    assertThat(stopped.solutions()).hasSize(1);
    assertThat(stopped.status()).isEmpty();
    assertThat(Outcome.of(Models.pigeons(15, "satisfy"), "-t", "100").out())
        .isEqualTo("=====UNKNOWN=====\n");
  }

  @Test
  void anUnboundedObjectiveIsNotCalledOptimal() throws IOException {
    Outcome outcome = Outcome.of("var int: x :: output_var; solve maximize x;");
    assertThat(outcome.status()).isEmpty();
    assertThat(outcome.err()).contains("may be unbounded");
  }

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
    assertThat(outcome.status()).isEqualTo(COMPLETE);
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

  /** Gecode, which checks the other built-in constraints, has no int_pow. */
  @Test
  void raisesToAVariablePower() throws IOException {
    String model =
        """
        var {-2, 0, 1}: a :: output_var; var 0..2: b :: output_var; var -9..9: c :: output_var;
        constraint int_pow(a, b, c); solve satisfy;
        """;
    assertThat(Outcome.of(model, "-a").values())
        .hasSize(9)
        .allMatch(each -> each.get(2) == (int) Math.pow(each.get(0), each.get(1)));
  }

  @Test
  void printsEveryKindOfOutput() throws IOException {
    String model =
        """
        \uFEFF% A comment; with "odd" text
        predicate mine(array [int] of var int: x);
        array [1..2] of bool: flags = [true, false];
        array [1..3] of int: numbers = [ -1 , % between entries
          2,3 ];
        var bool: b :: output_var :: mzn_path("a;b\\"%") = true;
        var 1..9: n :: output_var;
        var set of 1..3: s :: output_var = {1, 3};
        array [1..4] of var int: grid :: output_array([0..1, 1..2]) = [n, 1, n, -2];
        array [1..0] of var int: none :: output_array([1..0]) = [];
        constraint array_int_element(3, numbers, n);
        constraint array_bool_or(flags, b);
        solve satisfy;
        """;
    assertThat(Outcome.of(model.replace("\n", "\r\n")).solutions())
        .containsExactly(
            "b = true; n = 3; s = {1, 3}; grid = array2d(0..1, 1..2, [3, 1, 3, -2]);"
                + " none = array1d(1..0, []);");
  }

  @ParameterizedTest
  @CsvSource({
    "'', SERIAL, DOMAIN",
    "::serial, SERIAL, DOMAIN",
    "::uniud ::mgs_lists, SERIAL, MGS_LISTS",
    "::gs_lists, SERIAL, GS_LISTS",
    "::gpu, GPU, GS_LISTS",
    "::gpu ::mgs_lists, GPU, MGS_LISTS",
    "::domain ::gpu, GPU, DOMAIN",
    "::gpu ::domain_propagation, GPU, DOMAIN"
  })
  void annotationsChooseWhatRuns(String annotations, String backend, String strength)
      throws IOException {
    boolean gpu = backend.equals("GPU");
    Prerequisites.require(!gpu || !Device.all().isEmpty(), "an OpenCL device");
    Outcome outcome = Outcome.of(Models.paper(annotations), "-a", "-s");
    assertThat(outcome.statistic("solutions")).isEqualTo("2");
    assertThat(outcome.statistic("stableMatchingBackend")).isEqualTo(backend);
    assertThat(outcome.statistic("stableMatchingConsistency")).isEqualTo(strength);
    assertThat(outcome.statistic("stableMatchingDevice"))
        .isEqualTo(gpu ? Device.all().get(0).name() : "none");
    assertThat(Long.parseLong(outcome.statistic("kernelLaunches")) > 0).isEqualTo(gpu);
    assertThat(outcome.out()).endsWith("%%%mzn-stat-end\n");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void gpuWithCapacitiesSaysThatItRunsSerially() throws IOException {
    Outcome outcome =
        Outcome.of(
            Models.market(new int[][] {{0}, {0}}, new int[][] {{1, 0}})
                + "constraint fzn_hospitals_residents(men, women, pm, pw, [2]) ::gpu;"
                + "solve satisfy;",
            "-s");
    assertThat(outcome.values()).containsExactly(List.of(0, 0, 1));
    assertThat(outcome.statistic("stableMatchingBackend")).isEqualTo("SERIAL");
    assertThat(outcome.err()).contains("warning", "capacities", "serially");
  }

  @Test
  void aDeviceThatIsNotThereIsAnError() throws IOException {
    Prerequisites.require(!Device.all().isEmpty(), "an OpenCL device");
    Outcome outcome = Outcome.of(Models.paper("::gpu"), "--device", "abacus");
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.err()).contains("abacus", Device.all().get(0).name());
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
    assertThat(outcome.status()).isEqualTo(COMPLETE);
  }
}
