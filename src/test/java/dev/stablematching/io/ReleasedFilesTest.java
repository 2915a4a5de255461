package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Allocator;
import dev.stablematching.ContractMarket;
import dev.stablematching.Market;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Markets in every released format, against what the release itself wrote of them. */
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

  /**
   * Workbooks and the other kinds. The release's inspect gave the lists, and its solve the rest.
   */
  @ParameterizedTest
  @CsvSource({
    "projects.xlsx, csv json xlsx,",
    "form, csv,",
    "couples, csv,",
    "couples.json, csv json xlsx,",
    "many-to-many, csv,",
    "many-to-many.json, csv json xlsx,",
    "roommates, csv,",
    "roommates.json, csv json xlsx,",
    "supervisors, csv,",
    "supervisors.json, csv json xlsx,",
    "three-sided, csv,",
    "three-sided.json, csv json xlsx,",
    "numbered-roommates.txt, csv, roommates",
    "numbered-supervised.txt, csv, supervised"
  })
  void openWhole(String name, String endings, String format) throws IOException {
    Path stored = STORED.resolveSibling("release-271e10c");
    MarketFile file =
        Advice.of(format == null ? "" : "--format " + format).reader().read(stored.resolve(name));
    assertThat(file.reading())
        .containsSequence(Files.readAllLines(stored.resolve("results/" + name + ".lists")));
    ContractMarket market = file.contractMarket();
    MarketReader reader = MarketReader.defaults();
    List<Pair> pairs =
        reader.readMatching(market, stored.resolve("results/" + name + ".csv")).pairs();
    assertThat(pairs).isNotEmpty();
    assertThat(Allocator.of(market, Stability.WEAK).check(pairs).blocking()).contains(List.of());
    for (String ending : endings.split(" ", -1)) {
      MatchingFile result =
          reader.readMatching(market, stored.resolve("results/" + name + "." + ending));
      assertThat(result.warnings()).isEmpty();
      assertThat(result.pairs()).containsExactlyInAnyOrderElementsOf(pairs);
    }
  }
}
