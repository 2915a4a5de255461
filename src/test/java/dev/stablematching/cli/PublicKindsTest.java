package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's roommates, supervisors and couples, with their published answers. */
class PublicKindsTest {
  private final Path data = Prerequisites.publicData();

  @Test
  void givesTheCountsAndOptimaOfRoommates() throws IOException {
    List<String> rows = Files.readAllLines(data.resolve("roommates/expected.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      Path file = data.resolve("roommates").resolve(cells[0]);
      Run.of("solve", file).failsWith(2, "--format roommates");
      if (cells[2].equals("none")) {
        Run count = Run.of("all --count --format roommates", file);
        assertThat(count.code()).isOne();
        assertThat(count.err()).contains("there is no stable matching");
        continue;
      }
      if (!cells[1].isEmpty()) {
        assertThat(Run.of("all --count --format roommates", file).success())
            .isEqualTo(cells[1] + "\n");
      }
      if (!cells[2].isEmpty()) {
        assertThat(Run.of("solve --best egalitarian --format roommates", file).success())
            .contains("cost: proved optimal", "egalitarian " + cells[2] + ",");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"spas_lattice.txt, 6", "input2.txt, 2"})
  void countsTheMatchingsUnderSupervisors(String name, int count) {
    Path file = data.resolve("supervised").resolve(name);
    assertThat(Run.of("all --count", file).success()).isEqualTo(count + "\n");
    assertThat(Run.of("all --format supervised", file).success())
        .contains(count + " stable matchings.");
  }

  @ParameterizedTest
  @CsvSource({"exp1-1-5110, 84", "exp1-1-5460, 81", "exp2-1-5145, 98"})
  void placesTheMostWithCouplesAndOneBlockingPair(String name, int placed) {
    assertThat(
            Run.of(
                    "solve --best largest --allow-blocking 1",
                    data.resolve("couples/" + name + ".json"))
                .success())
        .contains("%d placed, and at most %1$d can be: proved optimal".formatted(placed));
  }
}
