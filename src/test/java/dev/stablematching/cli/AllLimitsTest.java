package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A list or a count that was cut short must say so. */
class AllLimitsTest {
  @TempDir Path folder;

  private Path xor(int size) {
    Path file = folder.resolve("xor" + size + ".json");
    Run.of("generate --family xor -o", file, size).success();
    return file;
  }

  @Test
  void stopsAtALimit() {
    Path file = xor(8);
    Run some = Run.of("all --limit 3 --output json", file);
    assertThat(some.success()).contains("\"count\": 3", "\"complete\": false");
    assertThat(some.err()).contains("stopped after 3 matchings; there may be more");
    assertThat(Run.of("all --limit 300 --output json", file).success())
        .contains("\"count\": 268", "\"complete\": true");
    assertThat(Run.of("all --count --limit 5", file).success()).isEqualTo("at least 5\n");
    Run.of("all --limit 0", file).failsWith(2, "--limit");
  }

  @Test
  void stopsASearchThatWouldTakeDays() {
    Run run = Run.of("all --count --backend serial --time-limit 0.3", xor(32));
    assertThat(run.out() + run.err()).containsPattern("at least \\d+|before it found a matching");
  }
}
