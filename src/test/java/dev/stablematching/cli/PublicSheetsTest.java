package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.Exit;
import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small sheets after layouts in public reports, each with its pairs or the refusal it may get. */
class PublicSheetsTest {
  @ParameterizedTest
  @ValueSource(strings = {"sheets", "doubts"})
  void readsEachCaseRightlyOrSaysWhyNot(String folder) throws IOException {
    Path data = Prerequisites.publicData().resolve(folder);
    List<String> cases = Files.readAllLines(data.resolve("expected.tsv"));
    assertThat(cases).hasSizeGreaterThan(1);
    for (String line : cases.subList(1, cases.size())) {
      String[] cells = line.split("\t", -1);
      Run run = Run.of(("solve --output csv " + cells[3]).strip(), data.resolve(cells[0]));
      if (run.code() == Exit.BAD_INPUT && !cells[2].isEmpty()) {
        assertThat(run.err()).as(cells[0]).containsPattern("(?s)" + cells[2]);
      } else if (cells.length > 4 && !cells[4].isEmpty()) {
        assertThat(run.code()).as(cells[0]).isZero();
        assertThat(run.err()).as(cells[0]).containsPattern(cells[4]);
      } else {
        List<String> pairs =
            run.success().lines().skip(1).map(row -> row.replaceFirst(",(.*?),.*", ":$1")).toList();
        List<String> wanted = List.of(cells[1].split(" ", -1));
        assertThat(pairs)
            .as(cells[0])
            .containsAll(wanted)
            .allMatch(pair -> wanted.contains(pair) || pair.endsWith(":"));
      }
    }
  }
}
