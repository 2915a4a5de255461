package dev.stablematching.cli;

import dev.stablematching.Aim;
import dev.stablematching.Allocator;
import dev.stablematching.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What makes a matching best, and how long to look for it. */
final class AimOptions {
  static final List<Aim> AIMS =
      Stream.concat(Stream.of(Aim.LARGEST), Arrays.stream(Objective.values()).map(Aim::lowest))
          .toList();

  @Option(
      names = "--best",
      paramLabel = "AIMS",
      split = ",",
      hideParamSyntax = true,
      description =
          "Aims in order, with commas: largest, left (the default), right, egalitarian, min-regret,"
              + " sex-equal, balanced. When ties are kept, largest always comes first.")
  private List<Aim> named = new ArrayList<>();

  @Option(
      names = "--work",
      paramLabel = "UNITS",
      description =
          "End the search after this much work, at the same point on any machine. A unit is about"
              + " a second. Default: 10 when ties are kept and there is no --time-limit.")
  private @Nullable Double work;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "End the search after this long, as Ctrl-C does, with the best found so far.")
  private double seconds = Double.POSITIVE_INFINITY;

  void check() {
    if (Double.isNaN(seconds) || seconds < 0) {
      throw new IllegalArgumentException("--time-limit must be a number of seconds, 0 or more");
    }
    if (work != null && (work.isNaN() || work < 0)) {
      throw new IllegalArgumentException("--work must be a number, 0 or more");
    }
  }

  boolean areNamed() {
    return !named.isEmpty();
  }

  List<Aim> aims(Problem problem) {
    Stream<Aim> given = named.isEmpty() ? Stream.of(Aim.lowest(Objective.LEFT)) : named.stream();
    return Stream.concat(problem.ties.keeps() ? Stream.of(Aim.LARGEST) : Stream.empty(), given)
        .distinct()
        .toList();
  }

  double work(Problem problem) {
    boolean limitedAnyway = problem.ties.keeps() && Double.isInfinite(seconds);
    return work != null ? work : limitedAnyway ? Allocator.DEFAULT_WORK : Double.POSITIVE_INFINITY;
  }

  double seconds() {
    return seconds;
  }
}
