package dev.stablematching.cli;

import dev.stablematching.ContractMarket;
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
  @Mixin private ProblemOptions options;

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
    ProblemOptions.Setting setting = options.read(arguments.subList(0, files), terminal);
    Problem problem = setting.problem();
    ContractMarket market = problem.given;
    String asker = setting.typed().meant(arguments.get(files));
    String wanted = setting.typed().meant(arguments.get(files + 1));
    boolean asksFromRight =
        market.find(asker, wanted).isEmpty()
            && known(market, Side.RIGHT, asker, wanted) >= known(market, Side.LEFT, asker, wanted)
            && known(market, Side.RIGHT, asker, wanted) > 0;
    String left = asksFromRight ? wanted : asker;
    String right = asksFromRight ? asker : wanted;
    Pair pair = market.find(left, right).orElseThrow(() -> RuleOptions.noPair(left, right, market));
    Rules rules = setting.rules();
    Optimiser optimiser = new Optimiser(problem, best, new SolverOptions(), () -> false, terminal);
    Outcome outcome = optimiser.run(best.aims(problem, rules), rules);
    Matching matching = outcome.matching();
    if (matching == null) {
      return outcome.reportNoMatching(problem, terminal);
    }
    Explanation explanation = new Explanation(new Seating(problem, matching), pair);
    for (String line : explanation.of(asksFromRight ? Side.RIGHT : Side.LEFT, optimiser, outcome)) {
      terminal.out().write(line + "\n");
    }
    return Exit.SUCCESS;
  }

  private static int known(ContractMarket market, Side side, String asker, String wanted) {
    return (market.contains(side, asker) ? 1 : 0) + (market.contains(side.other(), wanted) ? 1 : 0);
  }
}
