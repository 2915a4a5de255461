package dev.stablematching.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Objective;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.definitions.Definition;
import dev.stablematching.definitions.Written;
import dev.stablematching.testing.Trials;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A random market of each kind, in each form, reads back as the market that was written. */
class KindsReadBackTest {
  @TempDir Path folder;

  static List<MarketKind> kinds() {
    return Definition.kinds().stream().filter(kind -> !kind.equals(MarketKind.TWO_SIDED)).toList();
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void inEveryForm(MarketKind kind) {
    Trials.repeat(
        12,
        random -> {
          try {
            compare(kind, Definition.random(kind, random), random);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        });
  }

  private void compare(MarketKind kind, Definition definition, Random random) throws IOException {
    Written written = new Written(definition);
    MarketReader told = MarketReader.defaults().withKind(kind);
    MarketReader reader = written.showsItsKind() ? MarketReader.defaults() : told;
    List<MarketFile> files = new ArrayList<>();
    for (String name : List.of("m.json", "m.yaml")) {
      files.add(reader.read(Files.writeString(folder.resolve(name), written.json(random))));
    }
    if (!kind.equals(MarketKind.COUPLES)) {
      files.add(told.read(Files.writeString(folder.resolve("m.txt"), written.text())));
    }
    if (written.showsItsKind()) {
      Path[] sheets = written.sheets(folder).toArray(Path[]::new);
      files.add(reader.read(sheets));
      files.add(told.read(sheets));
    }
    List<List<Pair>> matchings = new ArrayList<>(definition.matchings());
    Collections.shuffle(matchings, random);
    List<List<Pair>> some = matchings.subList(0, Math.min(10, matchings.size()));
    List<Object> expected = facts(definition.market(), some);
    for (MarketFile file : files) {
      assertThat(facts(file.contractMarket(), some)).as("%s", file.reading()).isEqualTo(expected);
    }
  }

  /** Joint choices and supervisors' places show only in what matchings cost, and who blocks. */
  private static List<Object> facts(ContractMarket market, List<List<Pair>> matchings) {
    List<Object> facts = new ArrayList<>(List.of(market.kind()));
    for (int left = 0; left < market.size(Side.LEFT); left++) {
      for (int right = 0; right < market.size(Side.RIGHT); right++) {
        for (Side side : Side.values()) {
          facts.add(market.choice(side, left, right));
          facts.add(market.capacity(side, side == Side.LEFT ? left : right));
        }
        facts.add(market.supervisorOf(right));
      }
    }
    for (List<Pair> pairs : matchings) {
      facts.add(market.matching(pairs).cost(Objective.EGALITARIAN));
      facts.add(market.blocking(market.matching(pairs), Stability.WEAK));
    }
    return facts;
  }
}
