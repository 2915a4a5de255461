package dev.stablematching.cli;

import dev.stablematching.Aim;
import dev.stablematching.Allocation;
import dev.stablematching.Allocator;
import dev.stablematching.Matching;
import dev.stablematching.Objective;
import dev.stablematching.Side;
import dev.stablematching.internal.Progress;
import java.io.IOException;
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
  private final List<String> statistics = new ArrayList<>();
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
  }

  static Optional<Side> side(Aim aim) {
    return aim.objective()
        .filter(objective -> objective == Objective.LEFT || objective == Objective.RIGHT)
        .map(objective -> Side.valueOf(objective.name()));
  }

  Outcome run(List<Aim> aims, Rules rules) throws IOException {
    options.checkFor(problem, rules.allowsBlocking(aims));
    start = System.nanoTime();
    statistics.clear();
    Outcome outcome = Progress.during(terminal, () -> status, () -> choose(aims, rules));
    if (options.wantsStatistics()) {
      statistics.forEach(terminal::say);
    }
    return outcome;
  }

  private Outcome choose(List<Aim> aims, Rules rules) {
    List<Aim> costs = aims.stream().filter(aim -> aim.objective().isPresent()).toList();
    Optional<Side> side = costs.isEmpty() ? Optional.of(Side.LEFT) : side(costs.get(0));
    boolean needsSearch = side.isEmpty() || !rules.given().isEmpty() || options.namesPropagator();
    if (rules.allowsBlocking(aims) || problem.market.hasTies()) {
      return allocate(aims, rules);
    }
    if (problem.preferences == null) {
      boolean rotates = problem.hasRotations() && !costs.isEmpty() && needsSearch;
      return rotates ? rotate(aims, rules, costs, null) : allocate(aims, rules);
    }
    if (!needsSearch) {
      statistics.add("Gale-Shapley alone; pass --backend to run a propagator");
      return strict(problem.preferences.bestFor(side.orElseThrow()), aims, aims.size(), rules);
    }
    // The matchings that keep the other rules form a lattice, so one is best for a whole side.
    boolean isLattice = !rules.has(Rules.Kind.TOGETHER) && !rules.has(Rules.Kind.APART);
    return rotate(aims, rules, costs, isLattice || costs.isEmpty() ? side.orElse(null) : null);
  }

  private Outcome allocate(List<Aim> aims, Rules rules) {
    Allocator allocator =
        rules
            .allocator(problem)
            .withAims(aims)
            .withSeed(problem.seed)
            .withWork(limits.work(true))
            .withStop(interrupted)
            .withListener(
                sofar -> sofar.matching().ifPresent(best -> show(best, sofar.bound(), aims)));
    Allocation best = TimeLimit.on(allocator, limits.seconds()).solve();
    statistics.add("the allocator ran, and no propagator: " + best);
    int proved = (int) aims.stream().takeWhile(best.provedAims()::contains).count();
    int bound = best.isImpossible() ? -1 : best.bound() + problem.placed.partners().size();
    return new Outcome(best.matching().orElse(null), aims, proved, bound, rules);
  }

  private void show(Matching best, int bound, List<Aim> aims) {
    String costs =
        aims.stream()
            .flatMap(aim -> aim.objective().stream())
            .map(objective -> ", " + Spelling.of(objective) + " " + best.cost(objective))
            .collect(Collectors.joining());
    status = "searching, %d placed of at most %d%s".formatted(best.size(), bound, costs);
  }

  /**
   * On strict lists all stable matchings have one size, so only the costs need a search.
   *
   * @param first the side whose first matching is the best, if there is one
   */
  private Outcome rotate(List<Aim> aims, Rules rules, List<Aim> costs, @Nullable Side first) {
    Matching best = null;
    for (int stage = 0; stage < (first != null ? 1 : costs.size()); stage++) {
      try (MatchingSearch search = new MatchingSearch(problem, options.options(), rules)) {
        if (first != null) {
          search.startFromBestFor(first);
        } else {
          search.minimise(costs.subList(0, stage + 1), best);
        }
        search.stopWhen(() -> mustStop(search));
        while ((first == null || best == null) && search.next()) {
          best = search.matching();
          show(best, best.size(), costs);
        }
        statistics.add(search.statistics());
        if (search.wasStopped()) {
          return stopped(
              best,
              aims,
              first != null ? aims.size() : aims.indexOf(costs.get(stage)),
              rules,
              first);
        }
        if (best == null) {
          return new Outcome(null, aims, 0, -1, rules);
        }
      }
    }
    return strict(best, aims, aims.size(), rules);
  }

  /** With no rules, the proposals give a matching even if the search had no time for one. */
  private Outcome stopped(
      @Nullable Matching best, List<Aim> aims, int proved, Rules rules, @Nullable Side first) {
    if (best != null || !rules.given().isEmpty()) {
      return strict(best, aims, proved, rules);
    }
    Aim side = Aim.lowest(first == Side.RIGHT ? Objective.RIGHT : Objective.LEFT);
    return strict(
        rules.allocator(problem).withAims(List.of(side)).solve().matching().orElse(null),
        aims,
        proved,
        rules);
  }

  private boolean mustStop(MatchingSearch search) {
    long people = (long) problem.size(Side.LEFT) + problem.size(Side.RIGHT);
    return interrupted.getAsBoolean()
        || System.nanoTime() - start >= limits.seconds() * 1e9
        || (double) search.nodes() * (people + 100)
            > limits.work(problem.ties.keeps()) * NODES_PER_WORK;
  }

  private Outcome strict(@Nullable Matching best, List<Aim> aims, int proved, Rules rules) {
    int size = best == null ? 0 : best.size() + problem.placed.partners().size();
    return new Outcome(best, aims, proved, size, rules);
  }
}
