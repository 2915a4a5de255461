package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In the sample, Léa gets North just when her ticket is good enough, which is half the time. */
class OddsCommandTest {
  @Test
  void csvHasThePairsThatOccurAndTheSummaryGoesToStderr() {
    Run run = Run.of("odds --output csv", Run.SCHOOLS);
    List<String> rows = run.success().lines().toList();
    assertThat(rows.get(0)).isEqualTo("name,partner,choice,chance");
    assertThat(rows.stream().skip(1).map(row -> row.replaceFirst(",0\\.\\d{1,4}$", "")))
        .containsExactly(
            "Ivy,North,1",
            "Ivy,South,2",
            "Jon,North,1",
            "Jon,South,2",
            "Kim,North,1",
            "Kim,South,1",
            "Léa,North,1",
            "Léa,,");
    assertThat(Double.parseDouble(rows.get(8).substring(6))).isCloseTo(0.5, within(0.02));
    assertThat(run.err())
        .contains(
            "10000 draws with seed 0", "within 0.0098", "placed: 3.5 of 4", "no place: Léa 0.");
  }

  @Test
  void theSeedDecides() {
    String first = Run.of("odds --draws 99 --output csv", Run.SCHOOLS).success();
    assertThat(Run.of("odds --draws 99 --output csv --seed 0", Run.SCHOOLS).out()).isEqualTo(first);
    assertThat(Run.of("odds --draws 99 --output csv --seed 1", Run.SCHOOLS).success())
        .isNotEqualTo(first);
  }

  @Test
  void jsonAndTheWorkbookDescribeThePlaces(@TempDir Path folder) throws IOException {
    assertThat(Run.of("odds --lottery per-place --output json", Run.SCHOOLS).success())
        .containsIgnoringWhitespaces(
            "\"lottery\": \"per-place\"",
            "{\"partner\": null, \"choice\": null, \"chance\": 0.",
            "\"North\": {\"capacity\": 2, \"chance_of_filling\": 1, \"cutoff\": {\"p5\":"
                + " {\"choice\": 2, \"ticket\": 0.1}");
    Path file = folder.resolve("odds.xlsx");
    Run.of("odds", Run.SCHOOLS, "-o", file).success();
    try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
      assertThat(book.getSheets().map(Sheet::getName))
          .containsExactly("By person", "By place", "At risk", "Summary");
      Row north = book.getSheet(1).orElseThrow().read().get(1);
      assertThat(north.stream().limit(5).map(cell -> cell.getText()))
          .containsExactly("North", "2", "1", "2", "0.1");
    }
  }

  /** As listed, Ivy and Kim get North and Jon South. Only Kim, who is indifferent, may move out. */
  @Test
  void holdersKeepTheirPlaces(@TempDir Path folder) {
    Path first = folder.resolve("first.csv");
    Run.of("solve", Run.SCHOOLS, "-o", first).success();
    Run run = Run.of("odds --output csv", Run.SCHOOLS, "--keep", first);
    assertThat(run.success()).contains("Ivy,North,1,1\n", "Léa,North,1,0.2");
    assertThat(run.err()).contains("3 people keep a place");
  }

  @Test
  void solveHoldsALotteryPerPlace() {
    String solve = "solve --ties lottery --lottery per-place --seed 1";
    assertThat(Run.of(solve, Run.SCHOOLS).success()).contains("a lottery per place with seed 1");
    Run.of(solve, "samples/data/roommates.json").failsWith(2, "per place", "roommates");
    Run.of("solve --lottery per-place", Run.SCHOOLS).failsWith(2, "without --ties lottery");
  }

  @Test
  void aMarketWithNoTiesHasNoChanceInIt() {
    assertThat(Run.of("odds", Run.PAPER).success())
        .contains("no ties, so there is no chance in it", "placed: 5.0 of 5")
        .doesNotContain("Margin", "Stopped");
  }

  @Test
  void refusesOtherKindsAndBadNumbers() {
    Run.of("odds samples/data/couples.json").failsWith(2, "a couples market");
    Run.of("odds samples/data/many-to-many.json").failsWith(2, "a many-to-many market");
    Run.of("odds --draws 0", Run.SCHOOLS).failsWith(2, "draws is 0");
    Run.of("odds --lottery twice", Run.SCHOOLS).failsWith(2, "per-place");
  }
}
