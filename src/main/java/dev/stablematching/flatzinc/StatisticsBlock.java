package dev.stablematching.flatzinc;

import dev.stablematching.Device;
import dev.stablematching.Statistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chocosolver.solver.Solver;

/** The text that {@code -s} prints. Counts are totals over all threads and constraints. */
final class StatisticsBlock {
  private final StringBuilder text = new StringBuilder();

  private StatisticsBlock() {}

  static String of(
      List<FlatModel> models, SolutionStream stream, double initTime, double solveTime) {
    StatisticsBlock block = new StatisticsBlock();
    block.add("initTime", String.format(Locale.ROOT, "%.3f", initTime));
    block.add("solveTime", String.format(Locale.ROOT, "%.3f", solveTime));
    block.add("solutions", stream.solutions());
    Integer best = stream.best();
    if (best != null) {
      block.add("objective", best);
    }
    if (!models.isEmpty()) {
      block.addSearch(models.stream().map(flat -> flat.model.getSolver()).toList());
    }
    List<Statistics> matchings =
        models.stream().flatMap(flat -> flat.matchings.statistics().stream()).toList();
    if (!matchings.isEmpty()) {
      block.addMatchings(matchings);
    }
    return block.text + "%%%mzn-stat-end\n";
  }

  private void addSearch(List<Solver> solvers) {
    add("variables", solvers.get(0).getModel().getNbVars());
    add("constraints", solvers.get(0).getModel().getNbCstrs());
    addSum("nodes", solvers, Solver::getNodeCount);
    addSum("failures", solvers, Solver::getFailCount);
    addSum("restarts", solvers, Solver::getRestartCount);
    add("peakDepth", solvers.stream().mapToLong(Solver::getMaxDepth).max().orElse(0));
  }

  private void addMatchings(List<Statistics> all) {
    addNames("stableMatchingBackend", all.stream().map(each -> each.backend().name()));
    addNames("stableMatchingConsistency", all.stream().map(each -> each.consistency().name()));
    addNames(
        "stableMatchingDevice",
        all.stream().map(each -> each.device().map(Device::name).orElse("none")));
    addSum("stableMatchingPropagations", all, Statistics::propagations);
    addSum("kernelLaunches", all, Statistics::launches);
  }

  private void addNames(String name, Stream<String> values) {
    add(
        name,
        values
            .distinct()
            .map(value -> value.replace("\\", "\\\\").replace("\"", "\\\""))
            .collect(Collectors.joining(", ", "\"", "\"")));
  }

  private <T> void addSum(String name, List<T> sources, ToLongFunction<T> count) {
    add(name, sources.stream().mapToLong(count).sum());
  }

  private void add(String name, Object value) {
    text.append("%%%mzn-stat: ").append(name).append('=').append(value).append('\n');
  }
}
