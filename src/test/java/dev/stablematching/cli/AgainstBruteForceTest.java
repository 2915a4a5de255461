package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Matching;
import dev.stablematching.Objective;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Spelling;
import dev.stablematching.io.MarketReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, on generated markets, against the list of all assignments that nobody blocks. */
class AgainstBruteForceTest {
  @TempDir Path folder;
  private Path file;
  private Preferences lists;
  private final List<Matching> stable = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4 --family xor",
        "5 --family cyclic --swaps 2",
        "6 --right 3 --seed 4",
        "6 --right 3 --seed 9",
        "6 --right 4 --choices 3 --capacity 1 --seed 2",
        "5 --family master --output text"
      })
  void agree(String market) throws IOException {
    file = folder.resolve("market");
    Run.of("generate " + market, "-o", file).success();
    lists = MarketReader.defaults().read(file).market().breakTiesAsListed();
    enumerate(new int[lists.size(Side.LEFT)], 0);
    Random random = new Random(1);
    for (String strength : List.of("mgs-lists", "gs-lists", "domain")) {
      int left = random.nextInt(lists.size(Side.LEFT));
      int right = Math.max(0, stable.get(random.nextInt(stable.size())).partnerOf(left));
      String pair = "a%d:b%d --consistency %s".formatted(left + 1, right + 1, strength);
      compare("--consistency " + strength, stable);
      compare(
          "--force " + pair, stable.stream().filter(it -> it.partnerOf(left) == right).toList());
      compare(
          "--forbid " + pair, stable.stream().filter(it -> it.partnerOf(left) != right).toList());
    }
    for (int left = 0; left < lists.size(Side.LEFT); left++) {
      for (int right = 0; right < lists.size(Side.RIGHT); right++) {
        explain(left, right);
      }
    }
  }

  private void enumerate(int[] partners, int left) {
    if (left == partners.length) {
      Matching matching = lists.matching(partners);
      if (lists.blockingPairs(matching).isEmpty()) {
        stable.add(matching);
      }
      return;
    }
    for (int right : lists.list(Side.LEFT, left)) {
      partners[left] = right;
      if (Arrays.stream(partners, 0, left).filter(it -> it == right).count()
          < lists.capacity(right)) {
        enumerate(partners, left + 1);
      }
    }
    partners[left] = Matching.UNMATCHED;
    enumerate(partners, left + 1);
  }

  private void compare(String options, List<Matching> expected) {
    Run all = Run.of("all --output csv " + options, file);
    if (expected.isEmpty()) {
      all.failsWith(1, "no stable matching");
      Run.of("solve " + options, file).failsWith(1, "no stable matching");
      return;
    }
    assertThat(matchings(all)).as(options).containsExactlyInAnyOrderElementsOf(expected);
    for (Objective aim : Objective.values()) {
      Matching best =
          matchings(Run.of("solve --output csv --best " + Spelling.of(aim) + " " + options, file))
              .get(0);
      Matching least =
          expected.stream().min(Comparator.comparing(it -> it.cost(aim))).orElseThrow();
      assertThat(best).isIn(expected);
      assertThat(best.cost(aim)).as(aim + " " + options).isEqualTo(least.cost(aim));
    }
  }

  private List<Matching> matchings(Run run) {
    int[] ids =
        run.partners().stream()
            .mapToInt(name -> name.isEmpty() ? -1 : Integer.parseInt(name.substring(1)) - 1)
            .toArray();
    List<Matching> matchings = new ArrayList<>();
    for (int from = 0; from < ids.length; from += lists.size(Side.LEFT)) {
      matchings.add(lists.matching(Arrays.copyOfRange(ids, from, from + lists.size(Side.LEFT))));
    }
    return matchings;
  }

  private void explain(int left, int right) {
    String answer = Run.of("explain", file, "a" + (left + 1), "b" + (right + 1)).success();
    if (lists.bestFor(Side.LEFT).partnerOf(left) == right) {
      assertThat(answer).contains("did get");
    } else if (stable.stream().anyMatch(it -> it.partnerOf(left) == right)) {
      String advice = answer.replaceFirst("(?s).*pairs them: (.*)\\.\n", "$1");
      assertThat(matchings(Run.of(advice + " --output csv", file)).get(0).partnerOf(left))
          .isEqualTo(right);
    } else {
      assertThat(answer).containsPattern("No stable matching pairs them|does not list");
    }
  }
}
