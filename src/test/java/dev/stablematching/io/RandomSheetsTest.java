package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Replay a failure with {@code -Dseed=N}, or try more markets with {@code -Dtrials=20}. */
class RandomSheetsTest extends Reading {
  @Test
  void aMarketInAnyLayoutReadsBackEqualOrIsRefused() throws IOException {
    long first = Long.getLong("seed", 0);
    int count = Long.getLong("seed") != null ? 1 : 250 * Integer.getInteger("trials", 1);
    int refused = 0;
    for (long seed = first; seed < first + count; seed++) {
      RandomSheets sheets = new RandomSheets(seed);
      Path files = Files.createDirectory(folder.resolve(String.valueOf(seed)));
      for (Map.Entry<String, String> file : sheets.files.entrySet()) {
        Files.writeString(files.resolve(file.getKey()), file.getValue());
      }
      try {
        assertThat(readFiles(files)).as("seed %d: %s", seed, sheets.files).isIn(readings(sheets));
      } catch (MarketFileException refusal) {
        refused++;
      }
    }
    assertThat(refused).as("refusals").isLessThanOrEqualTo(count / 8);
  }

  /** Without capacities, nothing but English words could say which side is the left one. */
  private static List<String> readings(RandomSheets sheets) {
    String left =
        sheets.left.entrySet().stream()
            .map(person -> person.getKey() + ">" + String.join(">", person.getValue()))
            .collect(Collectors.joining(" "));
    String right =
        sheets.right.keySet().stream()
            .map(name -> place(sheets, name))
            .collect(Collectors.joining(" "));
    return List.of(left + " | " + right, right + " | " + left);
  }

  private static String place(RandomSheets sheets, String name) {
    int capacity = sheets.capacities.get(name);
    String list =
        sheets.indifferent
            ? sheets.left.keySet().stream()
                .filter(person -> sheets.left.get(person).contains(name))
                .collect(Collectors.joining("="))
            : String.join(">", sheets.right.get(name));
    return name + (capacity == 1 ? "" : "*" + capacity) + (list.isEmpty() ? "" : ">" + list);
  }
}
