package dev.stablematching.cli.internal.options;

import dev.stablematching.Admissions;
import dev.stablematching.io.MarketReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the places admit, where the market's files leave that open. */
public final class AdmissionOptions {
  public enum Reserves {
    FIRST,
    LAST,
    NONE
  }

  @Option(
      names = "--reserves",
      paramLabel = "WHEN",
      description =
          "Fill reserved seats first (the default), or last, after the open ones; none ignores the reserves.")
  private @Nullable Reserves reserves;

  @Option(
      names = "--strict-reserves",
      description = "Leave empty the reserved seats that their category does not fill.")
  private boolean strict;

  @Option(names = "--close", description = "Close each place that cannot get its minimum.")
  private boolean closes;

  @Option(
      names = "--keep",
      paramLabel = "RESULT",
      description = "Let everybody keep their place in an earlier result, or get a better one.")
  private @Nullable String kept;

  MarketReader on(MarketReader plain) {
    if (reserves == Reserves.NONE && strict) {
      throw new IllegalArgumentException(
          "--strict-reserves makes no sense with --reserves none; leave one out");
    }
    MarketReader reader = reserves == null && !strict ? plain : plain.withPolicy(this::policy);
    reader = closes ? reader.withClosing() : reader;
    return kept == null ? reader : reader.withKept(InputOptions.path(kept));
  }

  private Admissions policy(Admissions read) {
    Admissions wanted = read.withReservesLast(reserves == Reserves.LAST).withStrictReserves(strict);
    for (String category : read.categories()) {
      wanted = reserves == Reserves.NONE ? wanted.withReserves(category) : wanted;
    }
    return wanted;
  }
}
