package dev.stablematching.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stablematching.Aim;
import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Objective;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.definitions.Definition;
import dev.stablematching.definitions.Written;
import dev.stablematching.io.MarketReader;
import dev.stablematching.testing.Trials;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The commands, on random markets of each kind, against the textbook definitions. */
class KindsAgainstBruteForceTest {
  @TempDir Path folder;
  private Path file;
  private Definition definition;
  private ContractMarket market;
  private String options;

  /** How many groups block each matching. */
  private final Map<Set<Pair>, Integer> blocking = new LinkedHashMap<>();

  static List<MarketKind> kinds() {
    return InputOptions.KINDS.subList(1, InputOptions.KINDS.size());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void agree(MarketKind kind) {
    Trials.repeat(
        4,
        random -> {
          try {
            prepare(kind, random);
            List<Set<Pair>> all = List.copyOf(blocking.keySet());
            compare("", 0, pairs -> true);
            compare(" --allow-blocking 1", 1, pairs -> true);
            check(all.get(random.nextInt(all.size())));
            List<Pair> pairs =
                all.stream()
                    .flatMap(Set::stream)
                    .distinct()
                    .sorted(Comparator.comparing(Pair::toString))
                    .toList();
            if (!pairs.isEmpty()) {
              underRules(pairs.get(random.nextInt(pairs.size())));
            }
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        });
  }

  private void prepare(MarketKind kind, Random random) throws IOException {
    definition = Definition.random(kind, random);
    file = Files.writeString(folder.resolve("m.json"), new Written(definition).json(random));
    market = MarketReader.defaults().withKind(kind).read(file).contractMarket();
    options = " --kind " + kind + (market.hasTies() ? " --ties weak" : "");
    blocking.clear();
    for (List<Pair> pairs : definition.matchings()) {
      blocking.put(Set.copyOf(pairs), definition.blocking(pairs, Stability.WEAK).size());
    }
  }

  private void compare(String flags, int allowed, Predicate<Set<Pair>> rule) throws IOException {
    List<Set<Pair>> expected =
        blocking.keySet().stream()
            .filter(rule)
            .filter(pairs -> blocking.get(pairs) <= allowed)
            .toList();
    Run all = Run.of("all --output csv" + options + flags, file);
    Run count = Run.of("all --count" + options + flags, file);
    if (expected.isEmpty()) {
      for (Run run : List.of(all, count, Run.of("solve" + options + flags, file))) {
        assertThat(run.code()).as(run.err()).isOne();
        assertThat(run.err()).contains("--allow-blocking");
      }
      return;
    }
    assertThat(matchings(all.success())).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(count.success()).isEqualTo(expected.size() + "\n");
    Comparator<Set<Pair>> better =
        Comparator.<Set<Pair>>comparingInt(pairs -> -pairs.size())
            .thenComparing(
                pairs ->
                    definition.figure(
                        List.copyOf(pairs), Aim.lowest(Objective.EGALITARIAN), Stability.WEAK));
    Set<Pair> best = solve("--best egalitarian" + flags, "r.csv");
    assertThat(best).isIn(expected);
    assertThat(expected).noneMatch(other -> better.compare(other, best) < 0);
  }

  private void underRules(Pair pair) throws IOException {
    String left = market.names(Side.LEFT).get(pair.left());
    String right = market.names(Side.RIGHT).get(pair.right());
    String force = " --force " + left + ":" + right;
    compare(force, 0, pairs -> pairs.contains(pair));
    compare(" --forbid " + left + ":" + right, 0, pairs -> !pairs.contains(pair));
    int fewest =
        blocking.keySet().stream()
            .filter(pairs -> pairs.contains(pair))
            .mapToInt(blocking::get)
            .min()
            .orElseThrow();
    for (String name : List.of("r.json", "r.xlsx")) {
      Set<Pair> found = solve("--best fewest-blocking" + force, name);
      assertThat(found).contains(pair);
      assertThat(blocking).containsEntry(found, fewest);
      assertThat(
              Run.of(
                      "check" + options + force + " --allow-blocking " + fewest,
                      file,
                      folder.resolve(name))
                  .success())
          .contains("placed");
    }
    if (blocking.containsValue(0)) {
      assertThat(Run.of("explain" + options, file, left, right).success())
          .containsPattern(
              fewest == 0 ? "did get|Another .*matching pairs them" : "No .*matching pairs them");
    }
  }

  private Set<Pair> solve(String flags, String name) throws IOException {
    Run.of("solve " + flags + options, file, "-o", folder.resolve(name)).success();
    return Set.copyOf(MarketReader.defaults().readMatching(market, folder.resolve(name)).pairs());
  }

  private void check(Set<Pair> pairs) throws IOException {
    StringBuilder rows = new StringBuilder("name,partner\n");
    for (int left = 0; left < market.groups().get(0).size(); left++) {
      String name = market.names(Side.LEFT).get(left);
      List<Integer> partners = Definition.partnersOf(left, List.copyOf(pairs));
      rows.append(partners.isEmpty() ? name + ",\n" : "");
      for (int right : partners) {
        rows.append(name).append(',').append(market.names(Side.RIGHT).get(right));
        if (market.kind().equals(MarketKind.THREE_SIDED)) {
          rows.append(',')
              .append(
                  market
                      .names(Side.RIGHT)
                      .get(Definition.partnersOf(right, List.copyOf(pairs)).get(0)));
        }
        rows.append('\n');
      }
    }
    Run run = Run.of("check" + options, file, Files.writeString(folder.resolve("typed.csv"), rows));
    assertThat(run.out().lines().filter(line -> line.startsWith("Blocking")))
        .hasSize(blocking.get(pairs));
    assertThat(run.code()).as(run.err()).isEqualTo(Integer.signum(blocking.get(pairs)));
  }

  /** The last cell of a row numbers its matching, and of three sides the fifth is the third. */
  private List<Set<Pair>> matchings(String csv) {
    Map<String, Set<Pair>> found = new LinkedHashMap<>();
    for (String row : csv.lines().skip(1).toList()) {
      String[] cells = row.split(",", -1);
      Set<Pair> pairs = found.computeIfAbsent(cells[cells.length - 1], number -> new HashSet<>());
      List<String> chain =
          cells.length > 5
              ? List.of(cells[0], cells[1], cells[4], cells[0])
              : List.of(cells[0], cells[1]);
      for (int at = 1; at < chain.size() && !cells[1].isEmpty(); at++) {
        pairs.add(market.find(chain.get(at - 1), chain.get(at)).orElseThrow());
      }
    }
    return List.copyOf(found.values());
  }
}
