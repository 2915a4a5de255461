package dev.stablematching.cli;

import dev.stablematching.Coalition;
import dev.stablematching.ContractMarket;
import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.internal.Exit;
import dev.stablematching.io.MatchingFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = {
      "List a matching's faults under the real ties, and exit 1 if it has any.",
      "The faults are blocking pairs, overfull places, pairs who do not list each other, and broken rules. Blocking is weak unless --ties is strong or super."
    },
    customSynopsis = "stable-matching check [OPTIONS] FILE... MATCHING",
    footer = {"%nExample:", "  stable-matching check students.csv projects.csv allocation.csv"})
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE... MATCHING",
      hideParamSyntax = true,
      arity = "1..*",
      description = {
        InputOptions.FILES,
        "Then the matching, in the CSV, JSON or workbook of solve."
      })
  private List<String> files;

  @Mixin private ProblemOptions options;

  private final Terminal terminal;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    int last = files.size() - 1;
    if (last == 0) {
      throw new IllegalArgumentException("check needs the market, and then the matching's file");
    }
    ProblemOptions.Setting setting = options.read(files.subList(0, last), terminal);
    Problem problem = setting.problem();
    Rules rules = setting.rules();
    MatchingFile file =
        options.input.reader().readMatching(problem.given, InputOptions.path(files.get(last)));
    file.warnings().forEach(terminal::warn);
    Map<Integer, Integer> byHand = problem.placed.partners();
    List<Pair> pairs =
        file.pairs().stream().filter(pair -> !byHand.containsKey(pair.left())).toList();
    ContractMarket judge = problem.real();
    List<String> faults = judge.faults(pairs).stream().distinct().toList();
    List<String> blocking = blocking(problem, pairs, faults.isEmpty());
    List<String> broken = brokenRules(problem, rules, file.pairs(), pairs);
    int unstable = faults.size() + (blocking.size() > rules.allowance() ? blocking.size() : 0);
    int count = unstable + broken.size();
    String word = "blocking " + Blockers.word(problem);
    String verdict =
        count > 0
            ? (unstable > 0 ? "Not " + problem.stable() : "Against the rules")
                + ": "
                + Spelling.count(count, "fault", "faults")
                + (faults.isEmpty() || problem.realLists().isPresent()
                    ? "."
                    : ", to be mended before " + word + "s can be looked for.")
            : "%s: %d of %d placed, with %s and no overfull place."
                .formatted(
                    blocking.isEmpty() ? Spelling.capital(problem.stable()) : "Nearly stable",
                    file.pairs().size(),
                    problem.leftPlaces(),
                    blocking.isEmpty()
                        ? "no " + word
                        : Spelling.count(blocking.size(), word, word + "s"));
    for (String line :
        Stream.of(faults, broken, blocking, List.of(verdict)).flatMap(List::stream).toList()) {
      terminal.out().write(line + "\n");
    }
    return count == 0 ? Exit.SUCCESS : Exit.NEGATIVE;
  }

  private static List<String> brokenRules(
      Problem problem, Rules rules, List<Pair> all, List<Pair> rest) {
    List<String> broken = new ArrayList<>();
    problem
        .placed
        .partners()
        .forEach(
            (left, right) -> {
              if (!all.contains(new Pair(left, right))) {
                broken.add(
                    "Broken rule: --place %s:%s."
                        .formatted(problem.name(Side.LEFT, left), problem.name(Side.RIGHT, right)));
              }
            });
    rules.given().stream()
        .filter(rule -> !rule.isKeptBy(rest))
        .forEach(
            rule -> broken.add("Broken rule: %s %s.".formatted(rule.kind().flag(), rule.text())));
    return broken;
  }

  /** With two sides any assignment can be judged; in the other kinds, only a matching. */
  private static List<String> blocking(Problem problem, List<Pair> pairs, boolean isMatching) {
    String wish =
        switch (problem.stability()) {
          case WEAK -> "would both rather be together";
          case STRONG -> "could be together, with a gain for one and no loss for the other";
          case SUPER -> "could be together with no loss for either";
        };
    Optional<Preferences> lists = problem.realLists();
    if (lists.isEmpty()) {
      List<Coalition> groups =
          isMatching
              ? problem.given.blocking(problem.given.matching(pairs), problem.stability())
              : List.of();
      return groups.stream().map(group -> Blockers.fault(problem, group, wish)).toList();
    }
    int[] partners = new int[problem.size(Side.LEFT)];
    Arrays.fill(partners, Matching.UNMATCHED);
    pairs.forEach(pair -> partners[pair.left()] = pair.right());
    return lists.get().blockingPairs(problem.stability(), partners).stream()
        .map(
            pair ->
                "Blocking pair: %s (%s) and %s %s."
                    .formatted(
                        problem.name(Side.LEFT, pair.left()),
                        partners[pair.left()] == Matching.UNMATCHED
                            ? "unmatched"
                            : "with " + problem.name(Side.RIGHT, partners[pair.left()]),
                        problem.name(Side.RIGHT, pair.right()),
                        wish))
        .toList();
  }
}
