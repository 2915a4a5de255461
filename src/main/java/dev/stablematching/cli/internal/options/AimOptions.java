package dev.stablematching.cli.internal.options;

import dev.stablematching.Aim;
import dev.stablematching.Allocator;
import dev.stablematching.MarketKind;
import dev.stablematching.Objective;
import dev.stablematching.cli.internal.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What makes a matching best, and how long to look for it. */
public final class AimOptions {
  public static final List<Aim> AIMS =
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

  public void check() {
    time.check();
    if (work != null && (work.isNaN() || work < 0)) {
      throw new IllegalArgumentException("--work must be a number, 0 or more");
    }
  }

  public boolean areNamed() {
    return !named.isEmpty();
  }

  /** Returns the allocator for a problem, with these aims and limits. */
  public Allocator on(Problem problem) {
    Allocator allocator = time.on(problem.allocator().withAims(wanted(problem)));
    if (work != null) {
      return allocator.withWork(work);
    }
    boolean isStrict =
        !problem.ties().keeps()
            && !problem.hasLimitsOrClosing()
            && !problem.rules().allowBlocking(named)
            && (problem.is(MarketKind.TWO_SIDED) || problem.is(MarketKind.MANY_TO_MANY));
    return isStrict ? allocator.withWork(Double.POSITIVE_INFINITY) : allocator;
  }

  private List<Aim> wanted(Problem problem) {
    MarketKind kind = problem.market().kind();
    for (Aim aim : named) {
      if (!aim.objective().map(kind.objectives()::contains).orElse(true)) {
        throw new IllegalArgumentException(
            "--best %s makes no sense for a %s market; use egalitarian or min-regret"
                .formatted(aim, kind));
      }
    }
    List<Aim> aims = new ArrayList<>(named);
    // Where a stable matching can be hard to find at all, the first will do.
    if (named.isEmpty()
        && kind.hasTwoSides()
        && (problem.ties().keeps() || !problem.is(MarketKind.COUPLES))) {
      aims.add(Aim.lowest(Objective.LEFT));
    }
    if (problem.ties().keeps()) {
      aims.add(Aim.LARGEST);
    }
    return aims;
  }

  /** Leaves out the size where nobody has asked for it and it cannot vary. */
  public List<Aim> worthShowing(Problem problem, List<Aim> aims) {
    boolean showsSize =
        named.contains(Aim.LARGEST)
            || problem.ties().keeps()
            || problem.rules().allowBlocking(aims)
            || problem.hasLimitsOrClosing()
            || problem.is(MarketKind.COUPLES)
            || problem.is(MarketKind.THREE_SIDED);
    return aims.stream().filter(aim -> showsSize || !aim.equals(Aim.LARGEST)).toList();
  }
}
