package dev.stablematching.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Device;
import dev.stablematching.testing.Prerequisites;
import dev.stablematching.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both commands from the jar, on small markets. Nothing here depends on how long they take. */
class BenchIT {
  @TempDir Path folder;

  @BeforeEach
  void needsADevice() {
    Prerequisites.require(!Device.all().isEmpty(), "an OpenCL device");
  }

  private Subprocess run(String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(Prerequisites.java(), "-jar", Prerequisites.allJar().toString()));
    command.addAll(List.of(arguments));
    return Subprocess.run(
        command,
        environment ->
            environment.put("STABLE_MATCHING_THRESHOLDS", folder.resolve("stored").toString()));
  }

  @Test
  void benchWritesTheTimingsAndFourFiguresThatNameTheDevice() throws IOException {
    Prerequisites.requireProgram("fc-list");
    Subprocess run = run("bench", "-n", "60", "--instances", "2", "-o", folder.toString());
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    String device = Device.all().get(0).toString();
    assertThat(run.out()).contains(device);
    List<String> rows = Files.readAllLines(folder.resolve("propagations.csv"));
    // Two constraints on each of two instances, for each of four contenders.
    assertThat(rows.stream().filter(row -> row.contains(",60,120,7200,"))).hasSize(16);
    assertThat(workloads(rows, "hybrid,"))
        .hasSizeGreaterThan(10)
        .isEqualTo(workloads(rows, "serial,"));
    for (String figure : List.of("free-men", "first-100", "modified-variables", "domain-size")) {
      assertThat(folder.resolve(figure + ".svg")).content().contains("<svg", device);
    }
    assertThat(folder.resolve("stored")).doesNotExist();
  }

  private static List<List<String>> workloads(List<String> rows, String contender) {
    return rows.stream()
        .filter(row -> row.startsWith(contender))
        .map(row -> List.of(row.split(",", -1)).subList(1, 6))
        .toList();
  }

  @Test
  void calibrateStoresAFileThatAutoAccepts() {
    assertThat(run("calibrate", "-n", "40").out())
        .contains("The odds use the device: ", "Stored in " + folder.resolve("stored"));
    Subprocess run = run("all", "--count", "--backend", "auto", "samples/data/paper.txt");
    assertThat(run.out().strip()).isEqualTo("2");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void benchTimesTheOddsOnBothBackends() {
    assertThat(run("bench", "--odds", "50", "-n", "20").out())
        .contains(Device.all().get(0).toString(), "50 draws on 500 applicants", "the same odds");
  }

  @Test
  void badOptionsAreRefused() {
    assertThat(run("bench", "-n", "1").err()).contains("--size is 1");
    assertThat(run("calibrate", "--device", "abacus").status()).isEqualTo(3);
  }
}
