package dev.stablematching.cli.internal.options;

import dev.stablematching.cli.internal.Problem;
import dev.stablematching.cli.internal.Terminal;
import dev.stablematching.io.MarketFile;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Mixin;

/** All that says which matchings count: how to read the market, its ties, and the rules. */
public final class ProblemOptions {
  @Mixin public InputOptions input;
  @Mixin private TieOptions ties;
  @Mixin private RuleOptions rules;

  /** What the options come to for a market. */
  public record Setting(Problem problem, TypedNames typed) {}

  public Setting read(List<String> files, Terminal terminal) throws IOException {
    ties.check();
    MarketFile file = input.read(files, terminal);
    TypedNames typed = new TypedNames(file.contractMarket(), terminal);
    return new Setting(ties.apply(file, rules.read(file, typed)), typed);
  }
}
