package dev.stablematching.cli.internal.commands;

import dev.stablematching.Aim;
import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.ContractMarket;
import dev.stablematching.Explanation;
import dev.stablematching.MarketKind;
import dev.stablematching.Objective;
import dev.stablematching.Pair;
import dev.stablematching.Rule;
import dev.stablematching.Side;
import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Spelling;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.cli.internal.options.AimOptions;
import dev.stablematching.cli.internal.options.InputOptions;
import dev.stablematching.cli.internal.options.ProblemOptions;
import dev.stablematching.cli.internal.options.RuleOptions;
import dev.stablematching.cli.internal.reports.Outcome;
import dev.stablematching.cli.internal.reports.Seating;
import dev.stablematching.internal.English;
import dev.stablematching.internal.Exit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description =
        "Say why A did not get B, and which stable matching would pair them. Give it the options of the solve in question.",
    customSynopsis = "stable-matching explain [OPTIONS] FILE... A B",
    footer = {"%nExample:", "  stable-matching explain samples/data/hospitals.json Dev City"})
public final class ExplainCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE... A B",
      hideParamSyntax = true,
      arity = "1..*",
      description = {InputOptions.FILES, "Then two names, one from each side."})
  private List<String> arguments;

  @Mixin private AimOptions best;
  @Mixin private ProblemOptions options;

  private final Terminal terminal;

  public ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    int files = arguments.size() - 2;
    if (files < 1) {
      throw new IllegalArgumentException("explain needs the market, and then two names");
    }
    best.check();
    ProblemOptions.Setting setting = options.read(arguments.subList(0, files), terminal);
    Problem problem = setting.problem();
    ContractMarket market = problem.market();
    String asker = setting.typed().meant(arguments.get(files));
    String wanted = setting.typed().meant(arguments.get(files + 1));
    boolean asksFromRight =
        market.find(asker, wanted).isEmpty()
            && known(market, Side.RIGHT, asker, wanted) >= known(market, Side.LEFT, asker, wanted)
            && known(market, Side.RIGHT, asker, wanted) > 0;
    String left = asksFromRight ? wanted : asker;
    String right = asksFromRight ? asker : wanted;
    Pair pair = market.find(left, right).orElseThrow(() -> RuleOptions.noPair(left, right, market));
    Allocator allocator = best.on(problem);
    Allocation allocation = Status.solve(allocator, terminal);
    Outcome outcome = new Outcome(problem, allocation, allocation.aims());
    if (allocation.matching().isEmpty()) {
      return outcome.reportNoMatching(terminal);
    }
    Explanation explanation = allocator.explain(allocation.matching().get());
    List<String> lines = new ArrayList<>();
    lines.add(explanation.reason(asksFromRight ? Side.RIGHT : Side.LEFT, pair));
    if (explanation.couldDiffer(pair)) {
      lines.add(alternative(allocator, outcome, pair));
      lines.addAll(problem.notes());
    }
    for (String line : lines) {
      terminal.out().write(line + "\n");
    }
    return Exit.SUCCESS;
  }

  /** Says whether another matching pairs the two, and how to get it. */
  private String alternative(Allocator allocator, Outcome outcome, Pair pair) throws IOException {
    Problem problem = outcome.problem();
    List<Rule> rules = new ArrayList<>(problem.rules().all());
    boolean isPlain =
        problem.is(MarketKind.TWO_SIDED)
            && problem.market().admissions().features().isEmpty()
            && !problem.isTied()
            && rules.isEmpty()
            && !outcome.allowsBlocking();
    for (Side side : isPlain ? List.of(Side.values()) : List.<Side>of()) {
      Aim aim = Aim.lowest(Objective.valueOf(side.name()));
      if (allocator.withAims(List.of(aim)).solve().matching().orElseThrow().partnerOf(pair.left())
          == pair.right()) {
        return "The stable matching that is best for %s pairs them: solve --best %s."
            .formatted(problem.describe(side), aim);
      }
    }
    String kind =
        (outcome.allowsBlocking() ? "nearly stable" : problem.stable())
            + " matching"
            + (rules.isEmpty() ? "" : " within the rules");
    rules.add(Rule.force(pair.left(), pair.right()));
    List<Aim> aims =
        best.worthShowing(problem, outcome.aims()).stream()
            .filter(aim -> aim.objective().isEmpty())
            .toList();
    Allocation forced = Status.solve(allocator.withRules(rules).withAims(aims), terminal);
    if (forced.matching().isEmpty()) {
      return forced.isImpossible()
          ? "No %s pairs them.".formatted(kind)
          : "No %s that pairs them was found, but more --work might find one.".formatted(kind);
    }
    String flag =
        "--force "
            + Spelling.forShell(
                problem.name(Side.LEFT, pair.left())
                    + ":"
                    + problem.name(Side.RIGHT, pair.right()));
    if (isPlain) {
      return "Another stable matching pairs them: solve %s.".formatted(flag);
    }
    Seating other =
        Seating.of(problem, allocator, forced.matching().get(), outcome.allowsBlocking());
    int size = outcome.allocation().matching().orElseThrow().size();
    return "Another %s pairs them%s, and places %s: add %s."
        .formatted(
            kind,
            other
                .blocking()
                .map(groups -> ", with " + English.count(groups.size(), problem.blocker()))
                .orElse(""),
            other.matching().size() == size
                ? "as many"
                : other.matching().size() + " where this one places " + size,
            flag);
  }

  private static int known(ContractMarket market, Side side, String asker, String wanted) {
    return (market.contains(side, asker) ? 1 : 0) + (market.contains(side.other(), wanted) ? 1 : 0);
  }
}
