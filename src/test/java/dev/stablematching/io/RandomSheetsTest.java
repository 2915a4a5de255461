package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.MarketKind;
import dev.stablematching.Side;
import dev.stablematching.testing.Trials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Replay a failure with {@code -Dseed=N}, or try more markets with {@code -Dtrials=20}. */
class RandomSheetsTest extends Reading {
  @Test
  void aMarketInAnyLayoutReadsBackByTheAdviceGivenAndThenByItsStoredReading() throws IOException {
    long first = Long.getLong("seed", 0);
    int count = Long.getLong("seed") != null ? 1 : (int) Math.ceil(150 * Trials.factor());
    int lost = 0;
    for (long seed = first; seed < first + count; seed++) {
      RandomSheets sheets = new RandomSheets(seed, 0);
      String stored = follow(sheets, write(sheets), Advice.of(""), 4, "seed " + seed);
      if (stored == null || !readsAgain(new RandomSheets(seed, 1), stored, "seed " + seed)) {
        lost++;
      }
    }
    assertThat(lost).as("markets that no advice led to").isLessThanOrEqualTo(count / 20);
  }

  /**
   * Follows every flag that is offered. One that is not so may give another market, but only where
   * the message put it as a question, beside one that is so. A wrong guess must be announced.
   *
   * @return the stored reading, if the flags that are so led to the market
   */
  private String follow(RandomSheets sheets, Path files, Advice flags, int depth, String seed)
      throws IOException {
    String message;
    boolean refused = false;
    reader = flags.reader();
    try {
      boolean right = isRight(readFiles(files), sheets);
      message = String.join(" ", warnings);
      if (right && Advice.in(message).stream().noneMatch(each -> each.isTrueOf(sheets))) {
        return file.readingAsJson();
      }
    } catch (MarketFileException refusal) {
      message = refusal.getMessage();
      refused = true;
    }
    List<Advice> offered =
        Advice.in(message).stream()
            .filter(each -> Collections.indexOfSubList(flags.words(), each.words()) < 0)
            .toList();
    List<Advice> fitting = offered.stream().filter(each -> each.isTrueOf(sheets)).toList();
    assertThat(refused || (!fitting.isEmpty() && flags.isTrueOf(sheets)))
        .as("%s with %s is misread: %s %s", seed, flags, message, sheets.files)
        .isTrue();
    String stored = null;
    for (Advice advice : depth == 0 ? List.<Advice>of() : fitting.isEmpty() ? offered : fitting) {
      String found = follow(sheets, files, flags.and(advice), depth - 1, seed);
      stored = found == null ? stored : found;
    }
    return stored;
  }

  /** Next year has other people, other places, longer or shorter lists, and columns moved. */
  private boolean readsAgain(RandomSheets sheets, String stored, String seed) throws IOException {
    reader =
        MarketReader.defaults()
            .withReading(Files.writeString(folder.resolve("reading.json"), stored));
    try {
      assertThat(isRight(readFiles(write(sheets)), sheets))
          .as("%s, next year: %s", seed, sheets.files)
          .isTrue();
    } catch (MarketFileException refusal) {
      return false;
    }
    assertThat(warnings).as(seed).noneMatch(text -> text.contains("pass --"));
    return true;
  }

  private Path write(RandomSheets sheets) throws IOException {
    Path files = Files.createTempDirectory(folder, "market");
    for (Map.Entry<String, String> each : sheets.files.entrySet()) {
      Files.writeString(files.resolve(each.getKey()), each.getValue());
    }
    return files;
  }

  /** Places that are taken from the choices come in the order in which they are met. */
  private boolean isRight(String read, RandomSheets sheets) {
    if (sheets.alone && file.contractMarket().kind().equals(MarketKind.TWO_SIDED)) {
      List<String> found = file.market().names(Side.RIGHT);
      List.copyOf(found).stream()
          .filter(sheets.right::containsKey)
          .forEach(name -> sheets.right.put(name, sheets.right.remove(name)));
    }
    return readings(sheets).contains(read);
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
