package dev.stablematching.cli.internal.options;

import dev.stablematching.Allocator;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The option that ends a search by the clock. */
public final class TimeLimit {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "End the search after this long, as Ctrl-C does, with what it has found so far.")
  private double seconds = Double.POSITIVE_INFINITY;

  public void check() {
    if (Double.isNaN(seconds) || seconds < 0) {
      throw new IllegalArgumentException("--time-limit must be a number of seconds, 0 or more");
    }
  }

  public Allocator on(Allocator allocator) {
    return Double.isFinite(seconds)
        ? allocator.withTimeLimit(Duration.ofNanos((long) (seconds * 1e9)))
        : allocator;
  }
}
