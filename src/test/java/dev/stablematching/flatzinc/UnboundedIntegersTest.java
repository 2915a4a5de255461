package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is proved of integers without bounds, and what is left open. */
class UnboundedIntegersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int_le(30000000, x); int_eq(y, 0)                          | minimize x | 30000000
          int_le(x, -30000000); int_eq(y, x)                         | maximize y | -30000000
          int_lin_le([1, -1], [d, x], -5); int_le(y, x); int_le(0, y) | minimize x | 6
          int_pow(30, d, x); int_lin_eq([1, -1], [x, y], 7)          | maximize y | 24300000
          int_times(x, x, y); int_le(y, 50)                          | minimize x | -7
          int_abs(x, d); int_div(y, 3, x)                            | minimize x | -5
          int_max(x, y, d); int_min(x, y, -9)                        | maximize x | 5
          int_eq_reif(x, 4, p); int_eq_reif(x, 9, q); bool_clause([p, q], []); int_eq(y, x) | maximize x | 9
          array_int_element(y, [5, 99000000, 7], x)                  | maximize x | 99000000
          int_min(x, 3, d); array_int_element(d, [0, 0, 9], 0); int_eq(y, 0) | maximize x | 2
          choco_fzn_table([x, y], [1, 2, 8, 3])                      | maximize x | 8
          fzn_increasing_int([2, y, x, 6])                           | maximize y | 6
          fzn_count_eq([d, 2], 2, x); sortChoco([d], [y])            | maximize x | 2
          knapsackChoco([2], [3], [d], y, x)                         | maximize x | 15
          """)
  void provesAnOptimumThatTheConstraintsBound(String constraints, String goal, int x)
      throws IOException {
    for (String threads : List.of("1", "2")) {
      Outcome outcome = solve(constraints, goal, "-p", threads);
      assertThat(outcome).isEqualTo(new Outcome(0, "x = " + x + ";\n----------\n==========\n", ""));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int_le(7, x); int_le(x, d)                             | =====UNSATISFIABLE=====
          int_div(x, 0, y)                                       | =====UNSATISFIABLE=====
          int_mod(d, 0, y)                                       | =====UNSATISFIABLE=====
          int_le(2000000000, x)                                  | =====UNKNOWN=====
          int_pow(100, 5, x)                                     | =====UNKNOWN=====
          set_in_reif(x, {50000000}, true)                       | =====UNKNOWN=====
          int_times(x, 1000, y); set_in_reif(x, {30000}, true)   | =====UNKNOWN=====
          """)
  void callsUnsatisfiableOnlyWhatIs(String constraints, String status) throws IOException {
    Outcome outcome = solve(constraints, "satisfy");
    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.err().contains("nothing is proved")).isEqualTo(status.contains("UNKNOWN"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int_eq(y, 0)                                      | maximize x
          int_lin_eq([1000, -1], [x, y], 0)                 | minimize x
          set_in_reif(x, {1, 50000000}, true); int_eq(y, 0) | maximize x
          set_in_reif(x, {1, 50000000}, true); int_eq(y, 0) | satisfy
          """)
  void claimsNothingWhenASolutionLiesBeyondTheRange(String constraints, String goal)
      throws IOException {
    Outcome outcome = solve(constraints, goal, "-n", "5");
    assertThat(outcome.solutions()).hasSize(1);
    assertThat(outcome.status()).isEmpty();
    assertThat(outcome.err()).contains("x may be unbounded", "-21474836..21474836");
  }

  @Test
  void anArrayWithoutEntriesIsUnboundedToo() throws IOException {
    Outcome outcome = Outcome.of("array [1..1] of var int: x; solve maximize x[1];");
    assertThat(outcome.status()).isEmpty();
    assertThat(outcome.err()).contains("x[1] may be unbounded");
  }

  @Test
  void aMatchingBoundsItsRanks() throws IOException {
    String bounded = Models.paper("");
    String unbounded = bounded.replaceAll("var \\d+\\.\\.\\d+", "var int");
    assertThat(unbounded).isNotEqualTo(bounded);
    assertThat(Outcome.of(unbounded, "-a")).isEqualTo(Outcome.of(bounded, "-a"));
  }

  private static Outcome solve(String constraints, String goal, String... flags)
      throws IOException {
    return Outcome.of(
        "var int: x :: output_var; var int: y; var 1..5: d; var bool: p; var bool: q;\n"
            + "constraint %s;\nsolve %s;".formatted(constraints.replace(";", "; constraint"), goal),
        flags);
  }
}
