package dev.stablematching.cli;

import static dev.stablematching.cli.Run.HOSPITALS;
import static dev.stablematching.cli.Run.SCHOOLS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckAndExplainTest {
  @TempDir Path folder;

  private Run check(String market, String matching) throws IOException {
    return Run.of("check", market, Files.writeString(folder.resolve("matching"), matching));
  }

  @Test
  void readsBackWhatSolveWrote() throws IOException {
    for (String style : List.of("csv", "json")) {
      for (int seed = 0; seed < 4; seed++) {
        String options = "solve --ties lottery --seed " + seed + " --output " + style;
        Run check = check(SCHOOLS, Run.of(options, SCHOOLS).success());
        assertThat(check.success()).startsWith("Stable: ");
        assertThat(check.err()).isEmpty();
      }
    }
  }

  @Test
  void listsEveryKindOfFault() throws IOException {
    Run run =
        check(HOSPITALS, "name;partner\nAda;City\nBen;Valley\nChloé;City\nDev;City\nEli;Harbour\n");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("taken as unmatched", "Fay");
    assertThat(run.out())
        .isEqualTo(
            """
            Unacceptable pair: Ben and Valley do not both list each other.
            Overfull: City has 3 people for 2 places.
            Blocking pair: Ben (with Valley) and City would both rather be together.
            Blocking pair: Ben (with Valley) and Harbour would both rather be together.
            Blocking pair: Fay (unmatched) and Harbour would both rather be together.
            Blocking pair: Fay (unmatched) and Valley would both rather be together.
            Not stable: 6 faults.
            """);
  }

  @Test
  void refusesWhatIsNotOneMatching() throws IOException {
    check(HOSPITALS, "name,partner\nAda,Cty\n").failsWith(2, "matching:2:", "\"City\"");
    check(HOSPITALS, "name,partner\n").failsWith(2, "no matching here");
    check(HOSPITALS, Run.of("all --output csv", HOSPITALS).out()).failsWith(2, "one matching");
    check(HOSPITALS, Run.of("all --output json", HOSPITALS).out()).failsWith(2, "just one");
    check(HOSPITALS, Run.of("solve", HOSPITALS).out()).failsWith(2, "--output csv");
    Run.of("check", HOSPITALS).failsWith(2, "the matching's file");
  }

  @Test
  void explainsEachKindOfReason() {
    assertThat(Run.of("explain", HOSPITALS, "Dev", "City").success())
        .isEqualTo(
            """
            City filled its 2 places, the last with Ada, their 4th choice, and ranks Dev only 5th.
            No stable matching pairs them.
            """);
    assertThat(Run.of("explain", HOSPITALS, "Eli", "Valley").success())
        .isEqualTo(
            """
            Eli got Harbour, their 1st choice, and ranks Valley only 2nd.
            Another stable matching pairs them: solve --force Eli:Valley.
            """);
    assertThat(Run.of("explain", HOSPITALS, "City", "Ben").success())
        .contains("Ben got Harbour", "solve --best right");
    assertThat(Run.of("explain --best right", HOSPITALS, "Ben", "City").success())
        .isEqualTo("Ben did get City.\n");
    assertThat(Run.of("explain", HOSPITALS, "Fay", "City").success())
        .startsWith("Fay does not list City");
    assertThat(Run.of("explain", SCHOOLS, "Léa", "North").success())
        .contains("Ivy, who is tied with Léa there and won the tie-break", "this tie-break only");
    Run.of("explain", HOSPITALS, "Dve", "City").failsWith(2, "the nearest name is \"Dev\"");
  }
}
