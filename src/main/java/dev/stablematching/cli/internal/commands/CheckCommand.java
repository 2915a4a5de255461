package dev.stablematching.cli.internal.commands;

import dev.stablematching.Audit;
import dev.stablematching.Coalition;
import dev.stablematching.MarketKind;
import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Rules;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.cli.internal.options.ProblemOptions;
import dev.stablematching.cli.internal.reports.Blockers;
import dev.stablematching.internal.English;
import dev.stablematching.internal.Exit;
import dev.stablematching.io.MatchingFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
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
public final class CheckCommand implements Callable<Integer> {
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

  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    int last = files.size() - 1;
    if (last == 0) {
      throw new IllegalArgumentException("check needs the market, and then the matching's file");
    }
    Problem problem = options.read(files.subList(0, last), terminal).problem();
    MatchingFile file =
        options.input.reader().readMatching(problem.market(), InputOptions.path(files.get(last)));
    file.warnings().forEach(terminal::warn);
    Audit audit = problem.judge().check(file.pairs());
    List<String> faults = audit.faults();
    List<String> blocking = blocking(problem, audit.blocking().orElse(List.of()), file.pairs());
    List<String> broken = brokenRules(problem, audit);
    int unstable =
        faults.size() + (blocking.size() > problem.rules().allowance() ? blocking.size() : 0);
    int count = unstable + broken.size();
    String word = problem.blocker();
    String verdict =
        count > 0
            ? (unstable > 0 ? "Not " + problem.stable() : "Against the rules")
                + ": "
                + English.count(count, "fault", "faults")
                + (audit.blocking().isPresent()
                    ? "."
                    : ", to be mended before " + word + "s can be looked for.")
            : "%s: %d of %d placed, with %s and no overfull place."
                .formatted(
                    blocking.isEmpty() ? English.capital(problem.stable()) : "Nearly stable",
                    file.pairs().stream().mapToInt(pair -> problem.people(pair.left())).sum(),
                    problem.leftPlaces(),
                    blocking.isEmpty() ? "no " + word : English.count(blocking.size(), word));
    for (String line :
        Stream.of(faults, broken, blocking, List.of(verdict)).flatMap(List::stream).toList()) {
      terminal.out().write(line + "\n");
    }
    return count == 0 ? Exit.SUCCESS : Exit.NEGATIVE;
  }

  private static List<String> brokenRules(Problem problem, Audit audit) {
    Stream<Rules.Typed> placements =
        audit.missedPlacements().stream()
            .map(
                pair ->
                    new Rules.Typed(
                        "--place",
                        problem.name(Side.LEFT, pair.left())
                            + ":"
                            + problem.name(Side.RIGHT, pair.right())));
    return Stream.concat(placements, audit.brokenRules().stream().map(problem.rules().typed()::get))
        .map(rule -> "Broken rule: %s %s.".formatted(rule.flag(), rule.text()))
        .toList();
  }

  private static List<String> blocking(Problem problem, List<Coalition> groups, List<Pair> pairs) {
    String wish =
        switch (problem.ties().stability()) {
          case WEAK -> "would both rather be together";
          case STRONG -> "could be together, with a gain for one and no loss for the other";
          case SUPER -> "could be together with no loss for either";
        };
    if (!problem.is(MarketKind.TWO_SIDED)) {
      return groups.stream().map(group -> Blockers.fault(problem, group, wish)).toList();
    }
    int[] partners = new int[problem.size(Side.LEFT)];
    Arrays.fill(partners, Matching.UNMATCHED);
    pairs.forEach(pair -> partners[pair.left()] = pair.right());
    Function<Pair, String> sentence =
        pair ->
            "Blocking pair: %s (%s) and %s %s."
                .formatted(
                    problem.name(Side.LEFT, pair.left()),
                    partners[pair.left()] == Matching.UNMATCHED
                        ? "unmatched"
                        : "with " + problem.name(Side.RIGHT, partners[pair.left()]),
                    problem.name(Side.RIGHT, pair.right()),
                    wish);
    return groups.stream()
        .map(
            group ->
                group.pairs().size() == 1
                    ? sentence.apply(group.pairs().get(0))
                    : Blockers.fault(problem, group, wish))
        .toList();
  }
}
