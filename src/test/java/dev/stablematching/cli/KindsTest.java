package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.cli.internal.reports.WorkbookWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The other kinds of market on the command line: samples, sentences, refusals and generate. */
class KindsTest {
  @TempDir Path folder;

  private static String sample(String kind) {
    return "samples/data/" + kind + ".json";
  }

  @ParameterizedTest
  @ValueSource(strings = {"roommates", "many-to-many", "supervisors", "couples", "three-sided"})
  void readsEachSampleAsJsonAsSheetsAndAsAWorkbook(String kind) throws IOException {
    Path sheets = Path.of("samples/data", kind);
    List<WorkbookWriter.Tab> tabs = new ArrayList<>();
    try (Stream<Path> files = Files.list(sheets)) {
      for (Path file : files.sorted().toList()) {
        List<List<String>> rows =
            Files.readAllLines(file).stream().map(row -> List.of(row.split(",", -1))).toList();
        tabs.add(new WorkbookWriter.Tab(file.getFileName().toString().replace(".csv", ""), rows));
      }
    }
    tabs.add(new WorkbookWriter.Tab("Notes", List.of(List.of("Ask the office"))));
    Path workbook = folder.resolve("market.xlsx");
    try (OutputStream out = Files.newOutputStream(workbook)) {
      WorkbookWriter.write(tabs, out);
    }
    Run json = Run.of("all --output json", sample(kind));
    assertThat(json.err()).isEmpty();
    assertThat(Run.of("all --output json", sheets)).isEqualTo(json);
    assertThat(Run.of("all --output json", workbook).success()).isEqualTo(json.out());
    String[] first =
        Run.of("solve --output csv", sample(kind)).success().split("\n", -1)[1].split(",", -1);
    Run.of("solve --place", first[0] + ":" + first[1], sample(kind))
        .failsWith(2, "--place", "a " + kind + " market");
    Run.of("solve --consistency gs-lists", sample(kind)).failsWith(2, "--consistency", kind);
    if (kind.equals("many-to-many")) {
      assertThat(Run.of("all --output json --consistency domain", sheets)).isEqualTo(json);
      assertThat(Run.of("rotations", sheets).success()).contains("Ada: Algebra → Chemistry");
    } else {
      Run.of("solve --consistency domain", sample(kind)).failsWith(2, "--consistency", kind);
      Run.of("rotations", sample(kind)).failsWith(2, "rotations need", kind);
    }
    Run.of("solve --kind two-sided", sample(kind)).failsWith(2, "--kind", "reads as a " + kind);
  }

  @Test
  void refusesFlagsByName() throws IOException {
    for (String kind : List.of("roommates", "three-sided")) {
      for (String flag :
          List.of(
              "--best left",
              "--apart Ada:Ben",
              "--minimum Ada:1",
              "--minimums",
              "--unranked last:left")) {
        Run.of("solve " + flag, sample(kind)).failsWith(2, flag, "makes no sense for a " + kind);
      }
    }
    String tied =
        Files.readString(Path.of(sample("couples")))
            .replace("[\"Mercy\", \"City\", \"Valley\"]", "[[\"Mercy\", \"City\", \"Valley\"]]");
    Run.of("solve --ties super", Files.writeString(folder.resolve("m.json"), tied))
        .failsWith(2, "--ties super", "--ties weak");
    Run.of("solve --force Ada:Okafor", sample("supervisors"))
        .failsWith(2, "Okafor is a supervisor");
    Run.of("solve --format roommates --kind couples", sample("couples"))
        .failsWith(2, "--format roommates");
    Run.of("solve --format rooms", sample("couples"))
        .failsWith(2, "glasgow", "roommates, supervised");
    Run.of("generate 9 --couples 2").failsWith(2, "--couples", "two-sided");
    Run.of("generate 9 --kind roommates --right 2").failsWith(2, "--right", "roommates");
    Run.of("generate 9 --kind supervisors --family master").failsWith(2, "--family");
    Run.of("generate 9 --kind three-sided --output text").failsWith(2, "--output text");
    Run.of("generate 9 --kind couples --couples 5").failsWith(2, "half of SIZE");
  }

  @Test
  void saysWhoseListItIs() throws IOException {
    assertThat(Run.of("explain", sample("supervisors"), "Eli", "Drones").success())
        .startsWith("Drones got Ben, Okafor's 2nd choice, and Okafor ranks Eli only 4th.");
    assertThat(Run.of("explain", sample("couples"), "Ada", "Valley").success())
        .startsWith("Ada got City, the couple's 2nd choice, and the couple ranks Valley only 3rd.");
    Path result = Files.writeString(folder.resolve("r.csv"), "Eli,Valley\nFay,Valley\n");
    assertThat(Run.of("check", sample("couples"), result).out())
        .contains(
            "Dev and Mercy would both",
            "Ada at Valley with Ben unplaced, which the couple prefers");
  }

  @ParameterizedTest
  @CsvSource({
    "30 --kind roommates --choices 6, The roommates: 30 people",
    "30 --kind many-to-many --right 9 --left-capacity 3, 30 people with 90 places",
    "30 --kind supervisors --right 10 --supervisors 4 --choices 3, supervisors: 4 people with 30 places",
    "30 --kind couples --couples 4 --right 6 --choices 3, 6 people with 33 places",
    "5 --kind three-sided --choices 4, The third side (third): 5 people"
  })
  void generatesWhatItReadsAndSolves(String flags, String summary) throws IOException {
    String json = Run.of("generate " + flags).success();
    assertThat(Run.of("generate " + flags).out()).isEqualTo(json);
    assertThat(Run.of("generate --seed 2 " + flags).success()).isNotEqualTo(json);
    Path market = Files.writeString(folder.resolve("m.json"), json);
    Run inspection = Run.of("inspect", market);
    assertThat(inspection.success()).contains(summary);
    assertThat(inspection.err()).isEmpty();
    Path result = folder.resolve("r.json");
    Run.of("solve --allow-blocking 1", market, "-o", result).success();
    assertThat(Run.of("check --allow-blocking 1", market, result).success())
        .containsIgnoringCase("stable: ");
  }
}
