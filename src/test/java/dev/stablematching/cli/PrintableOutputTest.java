package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that steers a terminal gets from the input to the output. */
class PrintableOutputTest {
  private static final String ANN = "A\u202En\u2066n\u061C";
  private static final String PRINTABLE = "[ -~→\n]*";

  @TempDir Path folder;
  private Path market;

  @BeforeEach
  void writeMarket() throws IOException {
    String text =
        """
        {"left": {"ANN": ["X", "Y\\u001B[2J"], "Bo": ["Y\\u001B[2J", "X"]},
         "right": {"X": ["Bo", "ANN"], "Y\\u001B[2J": ["ANN", "Bo"]}}
        """;
    market = Files.writeString(folder.resolve("market.json"), text.replace("ANN", ANN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "solve --output csv", "all --output json", "rotations"})
  void resultsHoldTheNamesWithoutTheirMarks(String command) {
    assertThat(Run.of(command, market).success()).contains("Ann", "Y [2J").matches(PRINTABLE);
  }

  @Test
  void aNameWithMarksStillNamesItsPerson() throws IOException {
    assertThat(Run.of("explain", market, ANN, "X").success()).contains("Ann").matches(PRINTABLE);
    Path result = folder.resolve("result.csv");
    Files.writeString(result, "name,partner\n" + ANN + ",X\nBo,Y [2J\n");
    assertThat(Run.of("check", market, result).success()).startsWith("Stable: 2 of 2");
    Files.writeString(result, "name,partner\n" + ANN + ",\nBo,X\n");
    assertThat(Run.of("check", market, result).out()).contains("Ann (unm").matches(PRINTABLE);
  }

  @Test
  void messagesSpellThemOut() {
    Run.of("solve", "no\033[2J\nfile").failsWith(2, "no\\u001B[2J\\u000Afile");
    Run.of("solve", market, "--\u009Bx").failsWith(2, "--\\u009Bx");
    Run.of("solve", market, "--best", "\u202Eleft").failsWith(2, "\\u202Eleft");
    Run.of("explain", market, "Cy\u2067", "X").failsWith(2, "Cy\\u2067");
  }
}
