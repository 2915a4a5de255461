package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Market;
import dev.stablematching.Side;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Markets in every format of release 0.1.0, against the results which that release wrote. */
class ReleasedFilesTest {
  private static final Path STORED =
      Path.of("src/test/resources/dev/stablematching/io/release-0.1.0");

  @ParameterizedTest
  @CsvSource({
    "paper.txt, csv",
    "textbook.txt, csv",
    "glasgow.txt, csv",
    "hospitals.json, csv",
    "hospitals.json, json",
    "schools.yaml, csv",
    "projects, csv",
    "scores, csv",
    "ranks, csv",
    "generated.json, csv",
    "generated.txt, csv"
  })
  void giveTheSameMatching(String name, String kind) throws IOException {
    Path file =
        Files.exists(STORED.resolve(name)) ? STORED.resolve(name) : Path.of("samples/data", name);
    MarketReader reader = MarketReader.defaults();
    Market market =
        (name.equals("ranks") ? reader.withFormat(Format.RANKS) : reader).read(file).market();
    MatchingFile result =
        reader.readMatching(market, STORED.resolve("results/" + name + "." + kind));
    assertThat(result.warnings()).isEmpty();
    assertThat(market.breakTiesAsListed().bestFor(Side.LEFT).partners())
        .isEqualTo(result.partners());
  }
}
