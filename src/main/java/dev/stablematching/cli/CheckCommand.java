package dev.stablematching.cli;

import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.internal.Exit;
import dev.stablematching.io.MatchingFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
      description = {InputOptions.FILES, "Then the matching, in the CSV or JSON of solve."})
  private List<String> files;

  @Mixin private InputOptions input;
  @Mixin private TieOptions ties;
  @Mixin private RuleOptions rules;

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
    ties.check();
    Problem problem = ties.apply(input.read(files.subList(0, last), terminal));
    MatchingFile file =
        input.reader().readMatching(problem.market, InputOptions.path(files.get(last)));
    file.warnings().forEach(terminal::warn);
    int[] partners = file.partners();
    List<String> faults = misplacements(problem, partners);
    int misplaced = faults.size();
    for (Rules.Given rule : rules.rules(problem.market).given()) {
      if (!rule.isKeptBy(partners)) {
        faults.add("Broken rule: %s %s.".formatted(rule.kind().flag(), rule.text()));
      }
    }
    int placed = 0;
    for (int right : partners) {
      placed += right == Matching.UNMATCHED ? 0 : 1;
    }
    List<Pair> blocking =
        problem.market.preferences().blockingPairs(problem.ties.stability(), partners);
    for (String fault : faults) {
      terminal.out().write(fault + "\n");
    }
    for (Pair pair : blocking) {
      terminal.out().write(describe(problem, pair, partners[pair.left()]) + "\n");
    }
    int broken = faults.size() - misplaced;
    int count = faults.size() + blocking.size();
    terminal
        .out()
        .write(
            count == 0
                ? "%s: %d of %d placed, with no blocking pair and no overfull place.\n"
                    .formatted(Spelling.capital(problem.stable()), placed, partners.length)
                : (count == broken ? "Against the rules: " : "Not " + problem.stable() + ": ")
                    + Spelling.count(count, "fault", "faults")
                    + ".\n");
    return count == 0 ? Exit.SUCCESS : Exit.NEGATIVE;
  }

  private static List<String> misplacements(Problem problem, int[] partners) {
    List<String> faults = new ArrayList<>();
    int[] taken = new int[problem.size(Side.RIGHT)];
    boolean[] listed = new boolean[partners.length];
    for (int right = 0; right < taken.length; right++) {
      for (int left : problem.preferences.list(Side.RIGHT, right)) {
        listed[left] |= partners[left] == right;
      }
    }
    for (int left = 0; left < partners.length; left++) {
      int right = partners[left];
      if (right != Matching.UNMATCHED) {
        taken[right]++;
        if (!listed[left] || problem.position(Side.LEFT, left, right) < 0) {
          faults.add(
              "Unacceptable pair: %s and %s do not both list each other."
                  .formatted(problem.name(Side.LEFT, left), problem.name(Side.RIGHT, right)));
        }
      }
    }
    for (int right = 0; right < taken.length; right++) {
      if (taken[right] > problem.market.capacity(right)) {
        faults.add(
            "Overfull: %s has %s for %s."
                .formatted(
                    problem.name(Side.RIGHT, right),
                    Spelling.count(taken[right], "person", "people"),
                    Spelling.count(problem.market.capacity(right), "place", "places")));
      }
    }
    return faults;
  }

  private static String describe(Problem problem, Pair pair, int partner) {
    return "Blocking pair: %s (%s) and %s %s."
        .formatted(
            problem.name(Side.LEFT, pair.left()),
            partner == Matching.UNMATCHED
                ? "unmatched"
                : "with " + problem.name(Side.RIGHT, partner),
            problem.name(Side.RIGHT, pair.right()),
            switch (problem.ties.stability()) {
              case WEAK -> "would both rather be together";
              case STRONG -> "could be together, with a gain for one and no loss for the other";
              case SUPER -> "could be together with no loss for either";
            });
  }
}
