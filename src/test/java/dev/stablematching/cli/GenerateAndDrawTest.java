package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateAndDrawTest {
  @TempDir Path folder;

  @Test
  void generatesBySeedInBothFormats() {
    assertThat(Run.of("generate 9 --seed 3").success())
        .isEqualTo(Run.of("generate 9 --seed 3").success())
        .isNotEqualTo(Run.of("generate 9 --seed 4").success());
    Path json = folder.resolve("market.json");
    Path text = folder.resolve("market.txt");
    for (Path file : List.of(json, text)) {
      Run.of("generate 40 --right 7 --choices 3 -o", file).success();
    }
    assertThat(text).content().contains("\nb7 [6]: a");
    assertThat(Run.of("solve", text)).isEqualTo(Run.of("solve", json));
  }

  @Test
  void refusesWhatCannotBeGenerated() {
    Run.of("generate 0").failsWith(2, "1 or more");
    Run.of("generate 6 --family xor").failsWith(2, "power of two");
    Run.of("generate 6 --family cyclic --choices 2").failsWith(2, "uniform only");
    Run.of("generate 1000000").failsWith(2, "limit");
    Run.of("generate 4 -o", folder.resolve("market.csv")).failsWith(2, "JSON or text");
  }

  /** Irving and Leather's market of 8 has 28 rotations and 268 stable matchings. */
  @Test
  void drawsJustTheArrowsThatGiveEveryMatching() {
    Path file = folder.resolve("market.json");
    Run.of("generate 8 --family xor -o", file).success();
    String dot = Run.of("rotations", file).success();
    int[] before = new int[(int) dot.lines().filter(line -> line.contains("[label=")).count()];
    List<int[]> arrows =
        Pattern.compile("r(\\d+) -> r(\\d+)")
            .matcher(dot)
            .results()
            .map(
                it ->
                    new int[] {
                      Integer.parseInt(it.group(1)) - 1, Integer.parseInt(it.group(2)) - 1
                    })
            .toList();
    arrows.forEach(arrow -> before[arrow[1]] |= 1 << arrow[0]);
    assertThat(before).hasSize(28);
    assertThat(closedSets(before, 0, 0)).isEqualTo(268);
    for (int[] arrow : arrows) {
      int[] fewer = before.clone();
      fewer[arrow[1]] &= ~(1 << arrow[0]);
      assertThat(closedSets(fewer, 0, 0)).isGreaterThan(268);
    }
  }

  private static int closedSets(int[] before, int next, int chosen) {
    if (next == before.length) {
      return 1;
    }
    return closedSets(before, next + 1, chosen)
        + ((before[next] & ~chosen) == 0 ? closedSets(before, next + 1, chosen | 1 << next) : 0);
  }

  @Test
  void leavesOutAnArrowThatOthersImply() {
    Path file = folder.resolve("market.json");
    Run.of("generate 6 --family cyclic -o", file).success();
    assertThat(Run.of("rotations", file).success().lines().filter(line -> line.contains("->")))
        .containsExactly("  r1 -> r2;", "  r2 -> r3;", "  r3 -> r4;", "  r4 -> r5;");
  }

  @Test
  void escapesNames() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.txt"), "a\"\\: x, y\nb: y, x\n\nx: b, a\"\\\ny: a\"\\, b\n");
    assertThat(Run.of("rotations", file).success()).contains("\"a\\\"\\\\: x → y\\lb: y → x\\l\"");
  }
}
