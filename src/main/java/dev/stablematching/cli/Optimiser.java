package dev.stablematching.cli;

import dev.stablematching.Aim;
import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.Matching;
import dev.stablematching.Objective;
import dev.stablematching.Side;
import dev.stablematching.internal.Progress;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the best stable matching by the cheapest means that the market and the options allow. */
final class Optimiser {
  /** A unit of work is so many nodes of Choco's search, divided by the people in the market. */
  private static final double NODES_PER_WORK = 2e7;

  private final Problem problem;
  private final AimOptions limits;
  private final SolverOptions options;
  private final BooleanSupplier interrupted;
  private final Terminal terminal;
  private long start;
  private volatile String status = "searching";

  Optimiser(
      Problem problem,
      AimOptions limits,
      SolverOptions options,
      BooleanSupplier interrupted,
      Terminal terminal) {
    this.problem = problem;
    this.limits = limits;
    this.options = options;
    this.interrupted = interrupted;
    this.terminal = terminal;
    options.checkFor(problem);
  }

  static Optional<Side> side(Aim aim) {
    return aim.objective()
        .filter(objective -> objective == Objective.LEFT || objective == Objective.RIGHT)
        .map(objective -> Side.valueOf(objective.name()));
  }

  Outcome run(List<Aim> aims, Rules rules) throws IOException {
    start = System.nanoTime();
    List<String> statistics = new ArrayList<>();
    Outcome outcome =
        Progress.during(
            terminal,
            () -> status,
            () ->
                problem.preferences.hasTies()
                    ? allocate(aims, rules, statistics)
                    : rotate(aims, rules, statistics));
    if (options.wantsStatistics()) {
      statistics.forEach(terminal::say);
    }
    return outcome;
  }

  private Outcome allocate(List<Aim> aims, Rules rules, List<String> statistics) {
    Allocator allocator =
        Allocator.of(problem.preferences, problem.ties.stability())
            .withAims(aims)
            .withRules(rules.all())
            .withSeed(problem.seed)
            .withWork(limits.work(problem))
            .withStop(interrupted)
            .withListener(
                sofar -> sofar.matching().ifPresent(best -> show(best, sofar.bound(), aims)));
    if (Double.isFinite(limits.seconds())) {
      allocator = allocator.withTimeLimit(Duration.ofNanos((long) (limits.seconds() * 1e9)));
    }
    Allocation best = allocator.solve();
    statistics.add("the allocator ran, and no propagator: " + best);
    int proved = best.isImpossible() ? aims.size() : best.provedAims().size();
    return new Outcome(best.matching().orElse(null), aims, proved, best.bound());
  }

  private void show(Matching best, int bound, List<Aim> aims) {
    String costs =
        aims.stream()
            .flatMap(aim -> aim.objective().stream())
            .map(objective -> ", " + Spelling.of(objective) + " " + best.cost(objective))
            .collect(Collectors.joining());
    status = "searching, %d placed of at most %d%s".formatted(best.size(), bound, costs);
  }

  /** On strict lists all stable matchings have one size, so only the costs need a search. */
  private Outcome rotate(List<Aim> aims, Rules rules, List<String> statistics) {
    List<Aim> costs = aims.stream().filter(aim -> aim.objective().isPresent()).toList();
    Optional<Side> side = costs.isEmpty() ? Optional.of(Side.LEFT) : side(costs.get(0));
    if (side.isPresent() && rules.given().isEmpty() && !options.namesPropagator()) {
      statistics.add("Gale-Shapley alone; pass --backend to run a propagator");
      return strict(problem.preferences.bestFor(side.get()), aims, aims.size());
    }
    // The matchings that keep the other rules form a lattice, so one is best for a whole side.
    boolean firstIsBest =
        side.isPresent()
            && (costs.isEmpty()
                || !(rules.has(Rules.Kind.TOGETHER) || rules.has(Rules.Kind.APART)));
    Matching best = null;
    for (int stage = 0; stage < (firstIsBest ? 1 : costs.size()); stage++) {
      try (MatchingSearch search = new MatchingSearch(problem, options.options(), rules)) {
        if (firstIsBest) {
          search.startFromBestFor(side.orElseThrow());
        } else {
          search.minimise(costs.subList(0, stage + 1), best);
        }
        search.stopWhen(() -> mustStop(search));
        while (!(firstIsBest && best != null) && search.next()) {
          best = search.matching();
          show(best, best.size(), costs);
        }
        statistics.add(search.statistics());
        if (best == null && search.wasStopped() && rules.given().isEmpty()) {
          Matching fallback = problem.preferences.bestFor(side.orElse(Side.LEFT));
          return strict(fallback, aims, firstIsBest ? aims.size() : aims.indexOf(costs.get(0)));
        }
        if (search.wasStopped() || best == null) {
          int reached = best == null ? 0 : aims.indexOf(costs.get(stage));
          return strict(best, aims, search.wasStopped() ? reached : aims.size());
        }
      }
    }
    return strict(best, aims, aims.size());
  }

  private boolean mustStop(MatchingSearch search) {
    long people = (long) problem.size(Side.LEFT) + problem.size(Side.RIGHT);
    return interrupted.getAsBoolean()
        || System.nanoTime() - start >= limits.seconds() * 1e9
        || (double) search.nodes() * (people + 100) > limits.work(problem) * NODES_PER_WORK;
  }

  private static Outcome strict(@Nullable Matching best, List<Aim> aims, int proved) {
    return new Outcome(best, aims, proved, best == null ? 0 : best.size());
  }
}
