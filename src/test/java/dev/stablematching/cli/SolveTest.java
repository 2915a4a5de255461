package dev.stablematching.cli;

import static dev.stablematching.cli.Run.HOSPITALS;
import static dev.stablematching.cli.Run.PAPER;
import static dev.stablematching.cli.Run.SCHOOLS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Device;
import dev.stablematching.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveTest {
  @TempDir Path folder;

  @Test
  void findsThePapersTwoMatchings() {
    assertThat(Run.of("solve --output csv", PAPER).partners())
        .containsExactly("w3", "w0", "w4", "w2", "w1");
    assertThat(Run.of("solve --output csv --best right", PAPER).partners())
        .containsExactly("w3", "w0", "w2", "w1", "w4");
    assertThat(Run.of("all --count", PAPER)).isEqualTo(new Run(0, "2\n", ""));
    assertThat(Run.of("all", PAPER).success())
        .contains("Matching 2.")
        .endsWith("2 stable matchings.\n");
    assertThat(Run.of("all --output json", PAPER).success()).contains("\"count\": 2");
  }

  @Test
  void endsTheTableWithHowPeopleFared() {
    assertThat(Run.of("solve samples/data/projects").success())
        .contains("Best for the left side (students): proved optimal.")
        .endsWith(
            """
            Placed: 4 of 5.
            Choices: 1 got their 1st, 2 got their 2nd, 1 got their 3rd.
            Unmatched (1): Eli.
            Free places (1): 1 at Solar cells.
            """);
  }

  @Test
  void writesCsvWithCostsOnStderr() {
    Run run = Run.of("solve --output csv --best egalitarian", HOSPITALS);
    assertThat(run.success())
        .startsWith("name,partner,choice,partner_choice\nAda,Harbour,2,1\n")
        .contains("\nDev,,,\n");
    assertThat(run.err()).contains("proved optimal", "egalitarian 18");
  }

  @Test
  void keepsNamesFromBecomingFormulas() throws IOException {
    Path market =
        Files.writeString(
            folder.resolve("market.json"),
            """
            {"men": {"=1+1": ["@x"], "'=1+1": ["a;=b"], "-2": ["Li, \\"Jo\\""], "# 4": ["None"]},
             "women": {"@x": ["=1+1"], "a;=b": ["'=1+1"], "Li, \\"Jo\\"": ["-2"], "None": ["# 4"]}}
            """);
    Path result = folder.resolve("result.csv");
    Run.of("solve", market, "-o", result).success();
    assertThat(Files.readAllLines(result))
        .endsWith(
            "'=1+1,'@x,1,1", "''=1+1,\"a;=b\",1,1", "'-2,\"Li, \"\"Jo\"\"\",1,1", "# 4,None,1,1");
    assertThat(Run.of("check", market, result).success()).startsWith("Stable: 4 of 4");
  }

  @Test
  void saysHowTiesWereBrokenInEveryStyle() {
    String note = "Ties were broken as listed: counts and optima hold for this tie-break only.";
    for (String command : List.of("solve", "all")) {
      assertThat(Run.of(command, SCHOOLS).success()).contains(note);
      assertThat(Run.of(command + " --output json", SCHOOLS).success()).contains(note);
      assertThat(Run.of(command + " --output csv", SCHOOLS).err()).contains(note);
    }
    assertThat(Run.of("all --count", SCHOOLS).err()).contains(note);
    Set<List<String>> results = new HashSet<>();
    for (int seed = 0; seed < 12; seed++) {
      Run run = Run.of("solve --output csv --ties lottery --seed " + seed, SCHOOLS);
      assertThat(run.err()).contains("by lottery with seed " + seed);
      results.add(run.partners());
    }
    assertThat(results).hasSizeGreaterThan(1);
  }

  @Test
  void saysWhenNoMatchingRemainsAndKeepsTheOldFile() throws IOException {
    Path result = Files.writeString(folder.resolve("result.csv"), "old");
    for (String command : List.of("solve", "all")) {
      Run.of(command + " --forbid m0:w3", PAPER, "-o", result)
          .failsWith(1, "no stable matching remains", "can still block");
    }
    Run.of("solve --force Ben:Valley", HOSPITALS).failsWith(1, "Ben does not list Valley");
    assertThat(Run.of("all --count --force m0:w0", PAPER))
        .extracting(Run::code, Run::out)
        .containsExactly(1, "0\n");
    assertThat(folder.toFile().list()).containsExactly("result.csv");
    assertThat(result).hasContent("old");
  }

  @Test
  void saysWhenTimeRanOut() {
    assertThat(Run.of("solve --best sex-equal --time-limit 0", PAPER).success())
        .contains("not proved optimal", "Placed: 5 of 5");
    Run.of("solve --best balanced --time-limit 0 --force m0:w3", PAPER)
        .failsWith(3, "--time-limit");
  }

  @Test
  void runsThePropagatorThatWasAskedFor() {
    assertThat(Run.of("solve --statistics", PAPER).err()).contains("Gale-Shapley alone");
    assertThat(Run.of("all --statistics --consistency mgs-lists", PAPER).err())
        .contains("SERIAL:MGS_LISTS");
    Prerequisites.require(!Device.all().isEmpty(), "an OpenCL device");
    for (String command : List.of("solve --backend gpu", "all --device 0")) {
      assertThat(Run.of(command + " --statistics", PAPER).err())
          .containsPattern("GPU:GS_LISTS on .*, [1-9]\\d* launches");
    }
    assertThat(Run.of("solve --backend gpu", HOSPITALS).out())
        .isNotEmpty()
        .isEqualTo(Run.of("solve", HOSPITALS).out());
    Run.of("solve --device nonesuch", PAPER).failsWith(3, "nonesuch");
  }

  @Test
  void refusesBadUsageInOneLine() throws IOException {
    Run.of("solve").failsWith(2, "FILE", "solve --help");
    Run.of("slove", PAPER).failsWith(2, "Did you mean solve?");
    Run.of("solve --best fair", PAPER).failsWith(2, "min-regret, sex-equal");
    Run.of("solve nowhere.txt").failsWith(2, "nowhere.txt: no such file");
    Run.of("solve --ties lottery", PAPER).failsWith(2, "--seed");
    Run.of("solve --seed 1", PAPER).failsWith(2, "--ties lottery");
    Run.of("solve --time-limit -1", PAPER).failsWith(2, "--time-limit");
    Run.of("solve --encoding klingon", PAPER).failsWith(2, "--encoding klingon");
    Run.of("solve --force Ada", HOSPITALS).failsWith(2, "A:B");
    Run.of("solve --force Ada:Cty", HOSPITALS).failsWith(2, "the nearest name is \"City\"");
    Run.of("solve", PAPER, "-o", folder.resolve("no/file")).failsWith(2, "no folder");
    Path copy = Files.copy(Path.of(PAPER), folder.resolve("paper.txt"));
    Run.of("solve", copy, "-o", copy).failsWith(2, "overwrite the input");
  }

  @Test
  void givesEveryCommandHelpWithAnExample() {
    List<String> commands =
        Run.of("--help")
            .success()
            .replaceFirst("(?s).*Commands:\\R(.*?)\\R\\R.*", "$1")
            .lines()
            .filter(line -> line.matches("  \\w.*"))
            .map(line -> line.strip().split(" ", -1)[0])
            .toList();
    assertThat(commands).contains("solve", "devices", "fzn");
    for (String command : commands) {
      assertThat(Run.of(command + " --help").success())
          .containsPattern("(?s)Example.*stable-matching " + command);
    }
  }
}
