package dev.stablematching.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.internal.backend.ThresholdFile.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThresholdFileTest {
  private static final Entry CARD =
      new Entry("Card 4090 = é", new Limits(1, 2, 3, Limits.UNREACHED), DrawLimits.NEVER);
  private static final Entry HOST =
      new Entry("host cpu", new Limits(5, 6, 7, 8), new DrawLimits(9, 10));

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void locate() {
    file = folder.resolve("new folder/thresholds.properties");
  }

  @Test
  void keepsAnEntryForEachDevice() throws IOException {
    assertThat(ThresholdFile.read(file, null)).isEmpty();
    ThresholdFile.write(file, 0, new Entry(CARD.device(), HOST.thresholds(), HOST.draws()));
    ThresholdFile.write(file, 1, HOST);
    ThresholdFile.write(file, 0, CARD);
    assertThat(ThresholdFile.read(file, null)).contains(CARD);
    assertThat(ThresholdFile.read(file, "4090")).contains(CARD);
    assertThat(ThresholdFile.read(file, "CPU")).contains(HOST);
    assertThat(ThresholdFile.read(file, "1")).contains(HOST);
    assertThat(ThresholdFile.read(file, "9")).isEmpty();
    assertThat(ThresholdFile.read(file, "cp")).contains(HOST);
  }

  @Test
  void tellsTwoCardsOfOneModelApart() throws IOException {
    Entry twin = new Entry(CARD.device(), HOST.thresholds(), HOST.draws());
    ThresholdFile.write(file, 0, CARD);
    ThresholdFile.write(file, 1, twin);
    assertThat(ThresholdFile.read(file, "0")).contains(CARD);
    assertThat(ThresholdFile.read(file, "1")).contains(twin);
  }

  /** Version 1 as released: every later release must read it. */
  @Test
  void readsVersionOne() throws IOException {
    ThresholdFile.write(file, 0, CARD);
    String machine =
        Files.readAllLines(file).stream()
            .filter(line -> line.startsWith("machine="))
            .findAny()
            .orElseThrow();
    Files.writeString(
        file,
        machine
            + """

            version=1
            devices=1
            device.0.name=host cpu
            device.0.number=0
            device.0.listEntries=never
            device.0.freePeople=6
            device.0.modifiedVariables=7
            device.0.domainSize=8
            """);
    assertThat(ThresholdFile.read(file, null))
        .contains(new Entry("host cpu", new Limits(Limits.UNREACHED, 6, 7, 8), DrawLimits.NEVER));
  }

  @ParameterizedTest
  @CsvSource({
    "version=1,version=2",
    "machine=,machine=other",
    "freePeople=6,freePeople=six",
    "domainSize,x",
    "devices=1,devices=9",
    "host,\\u12"
  })
  void damagedOrForeignFileIsIgnoredAndNeverLost(String good, String bad) throws IOException {
    ThresholdFile.write(file, 0, HOST);
    String damaged = Files.readString(file).replace(good, bad);
    Files.writeString(file, damaged);
    assertThat(ThresholdFile.read(file, null)).isEmpty();
    ThresholdFile.write(file, 0, CARD);
    assertThat(ThresholdFile.read(file, null)).contains(CARD);
    try (Stream<Path> files = Files.list(file.getParent())) {
      assertThat(files.filter(other -> !other.equals(file)))
          .singleElement()
          .satisfies(aside -> assertThat(aside).hasContent(damaged));
    }
  }
}
