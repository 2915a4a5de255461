package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookResultTest {
  @TempDir Path folder;

  @Test
  void hasTabsByPersonByPlaceAndASummaryAndReadsBack() throws IOException {
    Path result = folder.resolve("result.xlsx");
    Run.of("solve samples/data/projects -o", result).success();
    assertThat(rows(result, "By person")).contains("Chloé|Bridges|1|2", "Eli").hasSize(6);
    assertThat(rows(result, "By place"))
        .contains("Bridges|2|2|Ben|1|2", "Solar cells|2|1|Dev|1|3")
        .hasSize(5);
    assertThat(rows(result, "Cutoffs")).contains("Drones|1|1|4|2|Ada|1");
    assertThat(rows(result, "Waiting")).contains("Drones|1|Dev|2");
    assertThat(rows(result, "Summary"))
        .contains("Placed|4", "Free places|1", "Got their 2nd choice|2");
    assertThat(Run.of("check samples/data/projects", result).success())
        .startsWith("Stable: 4 of 5");
  }

  @Test
  void numbersTheMatchingsOfAList() throws IOException {
    Path result = folder.resolve("all.xlsx");
    Run.of("all", Run.PAPER, "-o", result).success();
    String count = Run.of("all --count", Run.PAPER).success().strip();
    assertThat(rows(result, "By person")).last().asString().endsWith("|" + count);
    assertThat(rows(result, "Summary")).contains("Matchings|" + count);
  }

  @Test
  void replacesAnEarlierResultButNeverTheInput() throws IOException {
    Path input = Files.copy(Path.of("samples/data/projects.xlsx"), folder.resolve("market.xlsx"));
    Run.of("solve", folder, "-o", input).failsWith(2, "overwrite the input");
    assertThat(input).hasSameBinaryContentAs(Path.of("samples/data/projects.xlsx"));
    Path result = folder.resolve("result.xlsx");
    Run.of("solve", folder, "-o", result).success();
    byte[] first = Files.readAllBytes(result);
    Run.of("solve", folder, "-o", result).success();
    assertThat(result).hasBinaryContent(first);
  }

  private static List<String> rows(Path file, String tab) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      return book.findSheet(tab).orElseThrow().read().stream()
          .map(row -> row.stream().map(Cell::getText).collect(Collectors.joining("|")))
          .toList();
    }
  }
}
