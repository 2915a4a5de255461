package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadFlatZincTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          var 0.0..1.0: f;                               | line 2: floats are not supported
          var float: f;                                  | line 2: floats are not supported
          array [1..1] of float: f = [1.5];              | line 2: floats are not supported
          constraint int2float(x, 1.0);                  | line 2: floats are not supported
          constraint fly(x);                             | line 2: unknown constraint fly
          constraint fzn_count_gt_reif([x], 1, 1, true); | line 2: unknown constraint
          constraint fzn_cumulative([x], [2000000000], [1], 1);      | the limit is 1073741823
          constraint int_lin_le([2000000000], [2000000000], 1);      | can pass 2^60
          constraint int_le(x, y);                       | line 2: y is not declared
          constraint int_le(x);                          | line 2: wrong number or type
          constraint bool_not(x, x);                     | line 2: wrong number or type
          constraint int_le([x], x);                     | line 2: wrong number or type
          constraint x < 3;                              | line 2: this is not FlatZinc
          var 0..3: Zoë;                                 | line 2: only comments and strings
          include "globals.mzn";                         | line 2: this is not FlatZinc
          var 0..9999999999: y;                          | line 2: a number does not fit
          array [1..1] of int: a = [9999999999];         | line 2: an entry of a does not fit
          array [1..999999999] of int: a = [1];          | with 999999999 entries, and has 1
          array [1..1] of int: a = [1, 2];               | line 2: a is declared with 1 entries
          array [1..2] of int: a = [1 2];                | line 2: expected ','
          array [1..2] of int: a = [1, x];               | line 2: expected an integer in a
          var bool: b :: note("open;                     | line 2: a string has no closing quote
          solve satisfy;                                 | line 3: the solve item must be the last
          constraint fzn_stable_matching([x, x], [x], [0], [0]);     | do not make 2 rows
          constraint fzn_stable_matching([x], [x], [0], [1]);        | woman 0 lists man 1
          constraint fzn_stable_matching([x], [x], [-1, 0], [0]);    | man 0 lists woman -1
          constraint fzn_hospitals_residents([x], [x], [0], [0], [-1]); | has capacity -1
          """)
  void namesTheLineAndTheFault(String item, String message) throws IOException {
    assertRefused(Outcome.of("var 0..3: x;\n" + item + "\nsolve satisfy;\n"), message);
  }

  @Test
  void refusesAFileThatIsCutShortAnywhere() throws IOException {
    String whole = Models.paper("").strip();
    for (int length = 0; length < whole.length(); length += 7) {
      assertRefused(Outcome.of(whole.substring(0, length)), "");
    }
  }

  @Test
  void refusesWhatItCannotRead(@TempDir Path folder) {
    assertRefused(Outcome.ofFile(folder.resolve("absent.fzn")), "there is no such file");
    assertRefused(Outcome.ofFile(folder), "cannot read");
  }

  @Test
  void refusesNegativeNumbers() throws IOException {
    Outcome outcome = Outcome.of("solve satisfy;", "-t", "-1");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains("from 0 up");
  }

  @Test
  void spellsOutControlCharacters() throws IOException {
    assertRefused(Outcome.ofFile(Path.of("a\033[2J.fzn")), "a\\u001B[2J.fzn");
    assertRefused(Outcome.of("solve satisfy;", "--\u202Ex"), "--\\u202Ex");
  }

  private static void assertRefused(Outcome outcome, String message) {
    assertThat(outcome.err()).startsWith("stable-matching: error: ").contains(message);
    assertThat(outcome.err()).hasLineCount(1).doesNotContain("Exception");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
  }
}
