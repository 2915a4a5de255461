package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Matching;
import dev.stablematching.Objective;
import dev.stablematching.Preferences;
import dev.stablematching.io.MarketReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands with ties kept, and the rules and aims that came with them. */
class TiesTest {
  /** Broken as listed, Ada takes City and Ben has nothing. */
  private static final String TIED =
      """
      {"students": {"Ada": [["City", "Dale"]], "Ben": ["City"], "Cal": ["Dale", "Elm"]},
       "places": {"City": [["Ada", "Ben"]], "Dale": ["Ada", "Cal"], "Elm": ["Cal"]}}
      """;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeTheMarket() throws IOException {
    file = Files.writeString(folder.resolve("tied.json"), TIED);
  }

  @Test
  void placesWhomATieBreakLeavesOutAndSaysWhatIsProved() {
    assertThat(Run.of("solve", file).success())
        .contains("Placed: 2 of 3", "--ties weak may place more");
    assertThat(Run.of("solve --ties weak", file).success())
        .contains("Largest: 3 placed, and at most 3 can be: proved optimal.", "weakly stable");
    assertThat(Run.of("solve --ties weak --best egalitarian --output json", file).success())
        .contains(
            "\"best\": \"largest,egalitarian\"",
            "\"proved\": true",
            "\"placed\": 3",
            "\"bound\": 3",
            "\"ties\": \"weak\"");
    assertThat(Run.of("solve --ties weak --work 0 --output json", file).success())
        .contains("\"proved\": false", "\"bound\": 3");
    assertThat(Run.of("all --count --ties weak", file).success()).isEqualTo("2\n");
  }

  @Test
  void saysWhenNothingIsStableEnough() {
    assertThat(Run.of("solve --ties strong --output csv", file).partners())
        .containsExactly("Dale", "City", "Elm");
    Run.of("solve --ties super", file)
        .failsWith(1, "there is no super-stable matching", "--ties weak");
    Run.of("all --ties super", file).failsWith(1, "no super-stable matching");
    Run.of("explain --ties super", file, "Ada", "City").failsWith(1, "no super-stable matching");
  }

  @Test
  void checksByTheStabilityAndTheRulesAskedFor() {
    Path result = folder.resolve("result.csv");
    Run.of("solve --ties weak -o", result, file).success();
    assertThat(Run.of("check", file, result).success()).startsWith("Stable: 3 of 3");
    Run strong = Run.of("check --ties super", file, result);
    assertThat(strong.code()).isEqualTo(1);
    assertThat(strong.out())
        .contains("Ada (with Dale) and City could be together", "Not super-stable: 1 fault");
    Run ruled = Run.of("check --together Ada:Ben --minimum Elm:1", file, result);
    assertThat(ruled.code()).isEqualTo(1);
    assertThat(ruled.out())
        .isEqualTo("Broken rule: --together Ada:Ben.\nAgainst the rules: 1 fault.\n");
  }

  @Test
  void explainsWithTheTiesKept() {
    assertThat(Run.of("explain --ties weak", file, "Ada", "City").success())
        .contains(
            "Ada got Dale, which Ada ranks equal to City.",
            "places 2 where this one places 3",
            "--force Ada:City");
    assertThat(Run.of("explain --ties weak --minimum Elm:1", file, "Cal", "Dale").success())
        .contains("No weakly stable matching within the rules pairs them.");
  }

  @Test
  void keepsRulesOnStrictListsToo() {
    assertThat(Run.of("solve --ties weak --forbid Cal:Elm --output csv", file).partners())
        .containsExactly("City", "", "Dale");
    Run.of("solve --minimum Elm:1", file).failsWith(1, "under --minimum", "--ties weak");
    Run.of("solve --ties weak --minimum Elm:2", file).failsWith(1, "Elm has only 1 place");
    Run.of("solve --ties weak --together Ada:Ben --apart Ben:Cal", file)
        .failsWith(1, "under --together and --apart");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aimsInOrderAgreeWithTheListOnStrictLists(int seed) throws IOException {
    Path market = folder.resolve("market.json");
    Run.of("generate 8 --family xor --swaps 3 --seed " + seed, "-o", market).success();
    Preferences lists = MarketReader.defaults().read(market).market().preferences();
    List<Integer> ids = ids(Run.of("all --output csv --apart a1:a2", market));
    List<Matching> all = new ArrayList<>();
    for (int from = 0; from < ids.size(); from += 8) {
      all.add(lists.matching(ids.subList(from, from + 8).stream().mapToInt(id -> id).toArray()));
    }
    Comparator<Matching> order =
        Comparator.<Matching>comparingLong(each -> each.cost(Objective.MIN_REGRET))
            .thenComparingLong(each -> each.cost(Objective.SEX_EQUAL))
            .thenComparingLong(each -> each.cost(Objective.RIGHT));
    List<Integer> best =
        ids(
            Run.of(
                "solve --output csv --apart a1:a2 --best min-regret,largest,sex-equal,right",
                market));
    assertThat(lists.matching(best.stream().mapToInt(id -> id).toArray()))
        .usingComparator(order)
        .isEqualTo(Collections.min(all, order));
  }

  private static List<Integer> ids(Run run) {
    return run.partners().stream().map(name -> Integer.parseInt(name.substring(1)) - 1).toList();
  }

  @Test
  void refusesWhatMakesNoSense() {
    Run.of("solve --ties weak --backend gpu", file).failsWith(3, "does not serve ties");
    Run.of("all --ties weak --consistency domain", file).failsWith(2, "--consistency");
    Run.of("rotations --ties weak", file).failsWith(2, "strict lists");
    Run.of("solve --best largest,best", file).failsWith(2, "'best' is not one of", "largest, left");
    Run.of("solve --minimum Elm", file).failsWith(2, "--minimum Elm", "City:2");
    Run.of("solve --together Ada:City", file)
        .failsWith(2, "--together Ada:City", "not on the left");
    Run.of("solve --apart Ada:Ada", file).failsWith(2, "two different people");
    Run.of("solve --work -1", file).failsWith(2, "--work");
  }
}
