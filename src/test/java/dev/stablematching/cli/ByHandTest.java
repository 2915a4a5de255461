package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Placements by hand, minimums from the sheets, names as typed, and results that place nobody. */
class ByHandTest {
  private static final String FORM = "samples/data/form";

  @TempDir Path folder;

  @Test
  void matchesTheRestAroundAPlacement() {
    assertThat(Run.of("solve --output csv", FORM).partners())
        .containsExactly("Drones", "Bridges", "Bridges", "Solar cells", "");
    // Eli does not list Bridges, nor Bridges Eli.
    Run run = Run.of("solve --output csv --place Eli:Bridges", FORM);
    assertThat(run.partners())
        .containsExactly("Drones", "Bridges", "Solar cells", "Solar cells", "Bridges");
    assertThat(run.err()).contains("1 person was placed by hand");
    assertThat(Run.of("solve --output json --place Eli:Bridges", FORM).success())
        .contains("\"placed\": 5", "\"bound\": 5");
  }

  @Test
  void checksAPlacementOnlyWhenToldOfIt() {
    Path result = folder.resolve("result.csv");
    Run.of("solve --place Eli:Bridges -o", result, FORM).success();
    assertThat(Run.of("check --place Eli:Bridges", FORM, result).success())
        .startsWith("Stable: 5 of 5");
    assertThat(Run.of("check", FORM, result).code()).isEqualTo(1);
    assertThat(Run.of("check --place Eli:Drones", FORM, result).out())
        .contains("Broken rule: --place Eli:Drones");
  }

  @Test
  void refusesPlacementsThatCannotStand() {
    Run.of("solve --place Ada:City --place Ada:Valley", Run.HOSPITALS).failsWith(2, "placed twice");
    Run.of("solve --place Ada:City --place Ben:City --place Dev:City", Run.HOSPITALS)
        .failsWith(2, "--place", "City", "capacity of 2");
    Run.of("solve --place Ada:City --force Ada:City", Run.HOSPITALS)
        .failsWith(2, "--force Ada:City", "Ada is placed by hand");
  }

  @Test
  void warnsOfAMinimumOrMakesItARule() throws IOException {
    Files.writeString(
        folder.resolve("students.csv"), "name,choice 1,choice 2\nAda,\"(City,Dale)\"\nBen,City\n");
    Files.writeString(
        folder.resolve("places.csv"),
        "place,min,max,choice 1,choice 2\nCity,0,2,Ada,Ben\nDale,1,1,Ada\n");
    Run plain = Run.of("solve --output csv", folder);
    assertThat(plain.partners()).containsExactly("City", "City");
    assertThat(plain.err()).contains("Dale has 0 of 1", "--minimums");
    assertThat(Run.of("solve --minimums", folder).code()).isEqualTo(1);
    Run ruled = Run.of("solve --output csv --minimums --ties weak", folder);
    assertThat(ruled.partners()).containsExactly("Dale", "City");
    assertThat(ruled.err()).doesNotContain("not met");
    Run.of("solve --minimums", Run.PAPER).failsWith(2, "the market has none");
  }

  @Test
  void forgivesLetterCaseInArgumentsWithOneWarning() {
    Run run = Run.of("solve --output csv --force eli:VALLEY --forbid dev:city", Run.HOSPITALS);
    assertThat(run.success()).contains("Eli,Valley");
    assertThat(run.err()).containsOnlyOnce("letter case is overlooked");
    assertThat(Run.of("explain", Run.HOSPITALS, "dev", "city").success()).startsWith("City filled");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"l": {"a": ["x"]}, "r": {"x": ["a"]}, "capacities": {"x": 0}}  | every capacity is 0
          {"l": {"a": ["x"]}, "r": {"x": []}}                             | every list on the right side (r) is empty
          {"l": {"a": ["x"], "b": []}, "r": {"x": ["b"]}}                 | no two people list each other
          """)
  void saysWhyNobodyIsPlaced(String market, String reason) throws IOException {
    Run run = Run.of("solve", Files.writeString(folder.resolve("market.json"), market));
    assertThat(run.success()).contains("Placed: 0");
    assertThat(run.err()).contains("nobody can be placed: " + reason);
  }
}
