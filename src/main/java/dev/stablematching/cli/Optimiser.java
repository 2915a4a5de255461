package dev.stablematching.cli;

import dev.stablematching.Matching;
import dev.stablematching.Objective;
import dev.stablematching.Side;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Finds the best stable matching by the cheapest means that the options allow. */
final class Optimiser {
  /**
   * The end of a search.
   *
   * @param matching the best found, if any
   * @param proved whether nothing better exists
   */
  record Outcome(@Nullable Matching matching, boolean proved) {}

  private final Problem problem;
  private final Objective objective;
  private volatile @Nullable Matching best;

  Optimiser(Problem problem, Objective objective) {
    this.problem = problem;
    this.objective = objective;
  }

  static boolean isSide(Objective objective) {
    return objective == Objective.LEFT || objective == Objective.RIGHT;
  }

  static Side side(Objective objective) {
    return objective == Objective.RIGHT ? Side.RIGHT : Side.LEFT;
  }

  Outcome run(SolverOptions options, BooleanSupplier stop, Terminal terminal) throws IOException {
    if (isSide(objective) && !options.hasRules() && !options.namesPropagator()) {
      if (options.wantsStatistics()) {
        terminal.say("Gale-Shapley alone; pass --backend to run a propagator");
      }
      return new Outcome(problem.preferences.bestFor(side(objective)), true);
    }
    try (MatchingSearch search =
        new MatchingSearch(problem, options.options(), options.rules(problem.market))) {
      search.stopWhen(stop);
      boolean proved = Progress.during(terminal, this::status, () -> improve(search));
      if (options.wantsStatistics()) {
        terminal.say(search.statistics());
      }
      if (best == null && !proved && !options.hasRules()) {
        return new Outcome(problem.preferences.bestFor(side(objective)), isSide(objective));
      }
      return new Outcome(best, proved);
    }
  }

  private boolean improve(MatchingSearch search) {
    if (isSide(objective)) {
      search.startFromBestFor(side(objective));
    } else {
      search.minimise(objective);
    }
    while (search.next()) {
      best = search.matching();
      if (isSide(objective)) {
        return true;
      }
    }
    return !search.wasStopped();
  }

  private String status() {
    Matching found = best;
    return "searching" + (found == null ? "" : ", best cost " + found.cost(objective));
  }
}
