package dev.stablematching.cli;

import dev.stablematching.Market;
import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.internal.Exit;
import java.io.IOException;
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
final class ExplainCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE... A B",
      hideParamSyntax = true,
      arity = "1..*",
      description = {InputOptions.FILES, "Then two names, one from each side."})
  private List<String> arguments;

  @Mixin private AimOptions best;
  @Mixin private InputOptions input;
  @Mixin private TieOptions ties;
  @Mixin private RuleOptions ruleOptions;

  private final Terminal terminal;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    int files = arguments.size() - 2;
    if (files < 1) {
      throw new IllegalArgumentException("explain needs the market, and then two names");
    }
    best.check();
    ties.check();
    Problem problem = ties.apply(input.read(arguments.subList(0, files), terminal));
    Market market = problem.market;
    String asker = arguments.get(files);
    String wanted = arguments.get(files + 1);
    Side side =
        known(market, Side.RIGHT, asker, wanted) > known(market, Side.LEFT, asker, wanted)
            ? Side.RIGHT
            : Side.LEFT;
    int askerId = market.id(side, asker);
    int wantedId = market.id(side.other(), wanted);
    Pair pair = side == Side.LEFT ? new Pair(askerId, wantedId) : new Pair(wantedId, askerId);
    Rules rules = ruleOptions.rules(market);
    Optimiser optimiser = new Optimiser(problem, best, new SolverOptions(), () -> false, terminal);
    Outcome outcome = optimiser.run(best.aims(problem), rules);
    Matching matching = outcome.matching();
    if (matching == null) {
      return outcome.reportNoMatching(problem, rules, terminal);
    }
    for (String line : new Explanation(problem, matching, pair).of(side, optimiser, rules)) {
      terminal.out().write(line + "\n");
    }
    return Exit.SUCCESS;
  }

  private static int known(Market market, Side side, String asker, String wanted) {
    return (market.contains(side, asker) ? 1 : 0) + (market.contains(side.other(), wanted) ? 1 : 0);
  }
}
