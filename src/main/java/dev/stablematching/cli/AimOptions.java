package dev.stablematching.cli;

import dev.stablematching.Aim;
import dev.stablematching.Allocator;
import dev.stablematching.MarketKind;
import dev.stablematching.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What makes a matching best, and how long to look for it. */
final class AimOptions {
  static final List<Aim> AIMS =
      Stream.concat(
              Stream.of(Aim.FEWEST_BLOCKING, Aim.LARGEST),
              Arrays.stream(Objective.values()).map(Aim::lowest))
          .toList();

  @Option(
      names = "--best",
      paramLabel = "AIMS",
      split = ",",
      hideParamSyntax = true,
      description =
          "Aims in order, with commas: fewest-blocking, largest, left (the default), right, egalitarian, min-regret, sex-equal, balanced."
              + " The first of these always comes first, and largest before any cost.")
  private List<Aim> named = new ArrayList<>();

  @Option(
      names = "--work",
      paramLabel = "UNITS",
      description =
          "End the search after this much work, at the same point on any machine. A unit is about"
              + " a second. Default: 10, but no limit with --time-limit or on strict two-sided lists.")
  private @Nullable Double work;

  @Mixin private TimeLimit time = new TimeLimit();

  void check() {
    time.seconds();
    if (work != null && (work.isNaN() || work < 0)) {
      throw new IllegalArgumentException("--work must be a number, 0 or more");
    }
  }

  boolean areNamed() {
    return !named.isEmpty();
  }

  /** Returns the aims in the order in which they are met. */
  List<Aim> aims(Problem problem, Rules rules) {
    MarketKind kind = problem.given.kind();
    for (Aim aim : named) {
      if (!aim.objective().map(kind.objectives()::contains).orElse(true)) {
        throw new IllegalArgumentException(
            "--best %s makes no sense for a %s market; use egalitarian or min-regret"
                .formatted(aim, kind));
      }
    }
    // Where a stable matching can be hard to find at all, the first will do.
    boolean hasLeftBest =
        kind.hasTwoSides() && !(kind.equals(MarketKind.COUPLES) && !problem.ties.keeps());
    List<Aim> wanted = named.isEmpty() && hasLeftBest ? List.of(Aim.lowest(Objective.LEFT)) : named;
    boolean sizesVary =
        rules.allowsBlocking(wanted)
            || kind.equals(MarketKind.COUPLES)
            || kind.equals(MarketKind.THREE_SIDED);
    Set<Aim> aims =
        new LinkedHashSet<>(wanted.stream().filter(Aim.FEWEST_BLOCKING::equals).toList());
    if (problem.ties.keeps()
        || wanted.contains(Aim.LARGEST)
        || (sizesVary && wanted.stream().anyMatch(aim -> aim.objective().isPresent()))) {
      aims.add(Aim.LARGEST);
    }
    aims.addAll(wanted);
    return List.copyOf(aims);
  }

  /** Returns the work allowed, which by default only a search that needs a limit has. */
  double work(boolean needsLimit) {
    boolean limitedAnyway = needsLimit && Double.isInfinite(seconds());
    return work != null ? work : limitedAnyway ? Allocator.DEFAULT_WORK : Double.POSITIVE_INFINITY;
  }

  double seconds() {
    return time.seconds();
  }
}
