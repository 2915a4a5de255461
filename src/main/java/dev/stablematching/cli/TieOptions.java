package dev.stablematching.cli;

import dev.stablematching.io.MarketFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How ties are broken. */
final class TieOptions {
  enum Rule {
    LISTED,
    LOTTERY
  }

  @Option(
      names = "--ties",
      paramLabel = "RULE",
      description = "Break ties as listed (the default), or by lottery with --seed.")
  private Rule rule = Rule.LISTED;

  @Option(names = "--seed", paramLabel = "N", description = "The lottery's seed.")
  private @Nullable Long seed;

  void check() {
    if (rule == Rule.LOTTERY && seed == null) {
      throw new IllegalArgumentException(
          "--ties lottery needs --seed N, so that the draw can be repeated");
    }
    if (rule == Rule.LISTED && seed != null) {
      throw new IllegalArgumentException("--seed has no effect without --ties lottery");
    }
  }

  Problem breakTies(MarketFile file) {
    return new Problem(file, seed);
  }
}
