package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags, output and status lines of the FlatZinc specification. */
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
        "var 1..2: x; array [1..1] of var 3..4: a = [x]; solve satisfy;",
        "var 1..2: x; array [1..1] of var {0, 4}: a = [x]; solve satisfy;",
        "array [1..1] of var 1..3: a; constraint int_lt(a[1], a[1]); solve satisfy;",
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
}
