package dev.stablematching.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The encodings, line endings and depths that FlatZinc may come in. */
class ReadingTest {
  private static final String MODEL =
      """
      % Zoë's model
      array [1..2] of int: a = [3, % the first
        7];

      var 1..9: x :: output_var; % the only one
      constraint array_int_element(2, a, x);
      solve satisfy;
      """;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAMark(String charset, @TempDir Path folder) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      Path file = Files.write(folder.resolve("model.fzn"), (mark + MODEL).getBytes(charset));
      assertThat(Outcome.ofFile(file).solutions()).containsExactly("x = 7;");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void readsAndCountsAnyLineEnding(String ending) throws IOException {
    String model = MODEL.replace("\n", ending);
    assertThat(Outcome.of(model).solutions()).containsExactly("x = 7;");
    assertThat(Outcome.of(model.replace("a, x", "a, y")).err()).contains("line 6: y is not");
  }

  @Test
  void nestsAHundredBracketsAndNoMore() throws IOException {
    assertThat(nested("seq_search([", 50, "])").solutions()).hasSize(1);
    for (Outcome deeper : List.of(nested("a(", 101, ")"), nested("a([", 100_000, "])"))) {
      assertThat(deeper.err()).contains("line 1: brackets are nested more than 100 deep");
      assertThat(deeper.code()).isEqualTo(2);
    }
  }

  private static Outcome nested(String opening, int times, String closing) throws IOException {
    return Outcome.of("solve :: " + opening.repeat(times) + closing.repeat(times) + " satisfy;");
  }
}
