package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad, empty and mismatched tables in the predicates for the other markets. */
class MarketTablesIT {
  private static final String DECLARATIONS =
      """
      include "stable_matching.mzn";
      enum P = {Ash, Elm, Oak};
      array [P] of var opt P: x;
      function array [P, P] of int: square(array [int] of int: ranks) = array2d(P, P, ranks);
      array [P, P] of int: ranks = square([0, 1, 2, 1, 0, 2, 1, 2, 0]);
      array [P, P] of int: single = square([0, 0, 0, 0, 0, 0, 1, 2, 3]);
      array [P] of int: ones = [1, 1, 1];
      predicate couples(array [int, int] of P: members, array [int, int] of opt int: joint) =
        stable_couples(x, single, ranks, ones, members, joint, [|1, 2|]);
      """;

  private static Installation installation;

  @BeforeAll
  static void install(@TempDir Path home) throws IOException {
    installation = Installation.withMiniZinc(home);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          stable_roommates(x, single)                                 # row Oak, ranks that same person
          stable_triples(x, x, x, ranks, ranks, square([0, 0, 0, -1, 0, 0, 0, 0, 0])) # third table, row Elm, has rank -1
          partner_regret_cost([1, 2], [|0, 1, 1|1, 0, 1|]) > 0        # partner_regret_cost: the table must be indexed [1..2, 1..2]
          stable_many_to_many([|true|], [|1|], [|1|], [1, 1], [1])    # 2 capacities for 1 people on the left
          stable_supervised([1], [|1|], [|1|], [2], [1], [1])         # the supervisor of 1 is 2
          stable_marriage(x, x, ranks, square([1, 1, 0, 0, 0, 0, 0, 0, 0]), 1) # row Ash, has rank 1 more than once
          couples([|Ash, Elm, Oak|], [|Ash, Ash|Elm, <>|])            # a column for each of two members
          couples([|Ash, Ash|], [|Ash, Ash|Elm, <>|])                 # couples, row 1, names a resident again
          couples([|Ash, Oak|], [|Ash, Ash|Elm, <>|])                 # row 1, has a member with ranks of their own
          couples([|Ash, Elm|], [|Ash, Ash|<>, <>|])                  # joint choices, row 2, must name two of
          couples([|Ash, Elm|], [|Elm, <>|Elm, <>|])                  # joint choices, row 2, repeats an earlier one
          couples([|Ash, Elm|], [|Elm, <>|])                          # ranks must be indexed [1..1, 1..1]
          """)
  void badTablesNameTheRow(String call, String message) {
    Outcome outcome =
        installation.solve(installation.write(".mzn", DECLARATIONS + "constraint " + call + ";"));
    assertThat(outcome.code()).isNotZero();
    assertThat(outcome.err()).contains(message);
  }

  @Test
  void anySideMayBeEmpty() {
    assertSolution(
        """
        array [1..2] of var 0..1: two;
        array [1..0] of var 0..2: none;
        array [int, int] of int: tall = array2d(1..2, 1..0, []);
        array [int, int] of int: wide = array2d(1..0, 1..2, []);
        array [int, int] of int: empty = array2d(1..0, 1..0, []);
        array [int] of int: nothing = [];
        array [1..2, 1..0] of var bool: flags;
        var 0..5: blocking;
        constraint stable_roommates(none, empty, blocking);
        constraint stable_many_to_many(flags, tall, wide, [1, 1], nothing, blocking);
        constraint stable_supervised(two, tall, wide, nothing, nothing, nothing, blocking);
        constraint stable_couples(two, tall, wide, nothing, wide, wide, empty, blocking);
        constraint stable_couples(none, wide, tall, [1, 1], wide, wide, empty, blocking);
        constraint stable_triples(two, none, two, tall, wide, [|1, 2|2, 1|], blocking);
        constraint stable_marriage(two, none, tall, wide, blocking);
        constraint stable_marriage(none, two, wide, tall, blocking);
        var int: size = partner_matching_size(none, empty)
          + partner_regret_cost(two, tall, wide, nothing, wide, wide, empty);
        output [show(two ++ [blocking, size])];
        """,
        "[0, 0, 0, 0]");
  }

  @Test
  void aCostOverOtherTablesIsNotTakenFromTheConstraint() {
    assertSolution(
        """
        array [1..3] of var 0..3: mate;
        array [1..1] of var 0..2: wife;
        constraint stable_roommates(mate, [|0, 1, 2|1, 0, 2|1, 2, 0|]);
        constraint stable_allocation(wife, [|1, 2|], [|1|1|], [1, 1], 0);
        var int: one = partner_egalitarian_cost(mate, [|0, 2, 1|1, 0, 2|1, 2, 0|]);
        var int: other = partner_left_cost(wife, [|2, 1|], [|1|1|]);
        output [show([one, other])];
        """,
        "[3, 2]");
  }

  private static void assertSolution(String text, String solution) {
    Path model = installation.write(".mzn", "include \"stable_matching.mzn\";\n" + text);
    Outcome ours = installation.solveFlattened(installation.flatten(model), "-a");
    for (Outcome outcome : List.of(ours, installation.solveWithGecode(model, "-a"))) {
      assertThat(outcome.solutions()).containsExactly(solution);
    }
  }
}
