package dev.stablematching.cli;

import dev.stablematching.io.MarketFile;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Mixin;

/** All that says which matchings count: how to read the market, its ties, and the rules. */
final class ProblemOptions {
  @Mixin InputOptions input;
  @Mixin private TieOptions ties;
  @Mixin private RuleOptions rules;

  /** What the options come to for a market. */
  record Setting(Problem problem, Rules rules, TypedNames typed) {}

  Setting read(List<String> files, Terminal terminal) throws IOException {
    ties.check();
    MarketFile file = input.read(files, terminal);
    TypedNames typed = new TypedNames(file.contractMarket(), terminal);
    Problem problem = ties.apply(file, rules.placed(file.contractMarket(), typed));
    return new Setting(problem, rules.rules(problem, typed), typed);
  }
}
