package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's files, as they are, with their published answers. */
class PublicFilesTest {
  private final Path data = Prerequisites.publicData();
  @TempDir Path folder;

  @Test
  void placesTheStudentsOfWpi() {
    Path wpi = data.resolve("wpi-2017");
    Path students = wpi.resolve("student_preference.csv");
    Path projects = wpi.resolve("project_preference.csv");
    Path capacities = wpi.resolve("project_capacity.csv");
    String table = Run.of("solve --ties listed", wpi).success();
    assertThat(table).contains("Placed: 869 of 928.");
    assertThat(Run.of("solve", students, projects, capacities).success()).isEqualTo(table);
    assertThat(Run.of("solve", capacities, projects, students).success()).isEqualTo(table);
  }

  @Test
  void placesMoreOfThemWithTheTiesKeptEvenUnderRules() throws IOException {
    Path wpi = data.resolve("wpi-2017");
    Path result = folder.resolve("result.csv");
    String rules = String.join(" ", Files.readAllLines(data.resolve("wpi-2017-rules.txt")));
    Run.of("solve --ties weak --best largest --work 1 " + rules, wpi, "-o", result).success();
    String verdict = Run.of("check " + rules, wpi, result).success();
    assertThat(Integer.parseInt(verdict.split(" ", -1)[1])).isGreaterThanOrEqualTo(913);
  }

  @Test
  void provesTheLargestOfGlasgow() {
    assertThat(
            Run.of("solve --ties weak --best largest", data.resolve("glasgow/hrt.instance"))
                .success())
        .contains("758 placed, and at most 758 can be: proved optimal");
  }

  @Test
  void givesTheAnswersOfAlgmatch() {
    Path marriage = data.resolve("algmatch/sm1.txt");
    Path hospitals = data.resolve("algmatch/hr1.txt");
    String right = "solve --output csv --best right";
    assertThat(Run.of("solve --output csv", marriage).partners())
        .containsExactly("4", "3", "2", "1");
    assertThat(Run.of(right, marriage).partners()).containsExactly("4", "1", "2", "3");
    assertThat(Run.of("solve --output csv", hospitals).partners()).containsExactly("1", "2", "1");
    assertThat(Run.of(right, hospitals).partners()).containsExactly("2", "1", "1");
  }

  @Test
  void givesTheExpectedCountsAndOptima() throws IOException {
    List<String> aims = List.of("egalitarian", "sex-equal", "balanced", "min-regret");
    List<String[]> rows =
        Files.readAllLines(data.resolve("expected.tsv")).stream()
            .filter(row -> row.startsWith("textbook") || row.startsWith("algmatch"))
            .map(row -> row.split("\t", -1))
            .toList();
    assertThat(rows).isNotEmpty();
    for (String[] row : rows) {
      Path file = data.resolve(row[0]);
      assertThat(Run.of("all --count", file)).isEqualTo(new Run(0, row[3] + "\n", ""));
      for (int aim = 0; aim < aims.size(); aim++) {
        assertThat(Run.of("solve --best " + aims.get(aim), file).success())
            .containsPattern(aims.get(aim) + " " + row[4 + aim] + "[,.]");
      }
    }
  }

  @Test
  void solvesAndChecksTheFilesWithNoPublishedAnswer() {
    for (String name :
        List.of(
            "glasgow/hrt.instance",
            "glasgow/input-smti-s-50--i-0.5pc-t-0.1pc--1.txt",
            "matching/issue_159.json",
            "matching",
            "wpi-2017")) {
      Path result = folder.resolve("result.csv");
      Run.of("solve --ties lottery --seed 5", data.resolve(name), "-o", result).success();
      assertThat(Run.of("check", data.resolve(name), result).success()).startsWith("Stable");
    }
    assertThat(Run.of("solve", data.resolve("glasgow/hrt.instance")).out())
        .contains("Placed: 746 of 759");
  }

  @Test
  void doesNotMisreadRowsThatHaveNoIds() throws IOException {
    try (Stream<Path> files = Files.list(data.resolve("authors-tests"))) {
      assertThat(files.map(file -> Run.of("solve", file).code())).containsOnly(2);
    }
  }
}
