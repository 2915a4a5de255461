package dev.stablematching.benchmark;

import dev.stablematching.MatchingConstraint;
import dev.stablematching.Objective;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.internal.Families;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/**
 * How a search grows with the market, on blocks of two a side, where a dive has a node for each.
 * The time runs from the post to the answer. It is also shown without the collector's pauses, which
 * depend on whether Choco's variables outgrow the young generation. Give the smaller size, or none
 * for 20,000 a side.
 */
final class DeepDives {
  private static final int ROUNDS = 3;

  private DeepDives() {}

  public static void main(String[] arguments) {
    int size = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 20_000;
    Map<String, BiConsumer<Preferences, Model>> jobs = new LinkedHashMap<>();
    jobs.put("ten solutions, Choco alone", DeepDives::listWithoutUs);
    for (String setup : new String[] {"SERIAL:DOMAIN", "SERIAL:GS_LISTS", "SERIAL:MGS_LISTS"}) {
      jobs.put(
          "ten matchings, " + setup,
          (market, model) -> list(market.post(model, Workloads.options(setup)), model));
    }
    jobs.put("ten matchings, with partners", DeepDives::listWithPartners);
    jobs.put("ten matchings, with every cost", DeepDives::listWithCosts);
    for (Objective objective : Objective.values()) {
      jobs.put("optimum, " + objective, (market, model) -> minimise(market, model, objective));
    }
    Preferences[] markets = {blocks(size), blocks(10 * size)};
    System.out.printf(
        "| task | %,d a side | %,d a side | ratio | without pauses |%n", size, 10 * size);
    jobs.forEach((name, job) -> printRow(name, job, markets));
  }

  private static Preferences blocks(int size) {
    int[][][] lists = Families.blocks(size / 2);
    return Preferences.of(lists[0], lists[1]);
  }

  private static void printRow(
      String name, BiConsumer<Preferences, Model> job, Preferences[] markets) {
    double[][] times = new double[2][ROUNDS];
    double[][] running = new double[2][ROUNDS];
    for (int round = -1; round < ROUNDS; round++) {
      for (int index = 0; index < 2; index++) {
        System.gc();
        long paused = pauses();
        long start = System.nanoTime();
        job.accept(markets[index], new Model());
        double time = (System.nanoTime() - start) / 1e6;
        times[index][Math.max(round, 0)] = time;
        running[index][Math.max(round, 0)] = time - (double) (pauses() - paused);
      }
    }
    double small = Workloads.median(times[0]);
    double large = Workloads.median(times[1]);
    System.out.printf(
        "| %s | %.0f ms | %.0f ms | %.1f | %.1f |%n",
        name,
        small,
        large,
        large / small,
        Workloads.median(running[1]) / Workloads.median(running[0]));
  }

  private static long pauses() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
        .sum();
  }

  private static void list(MatchingConstraint stable, Model model) {
    list(stable.ranks(Side.LEFT), model);
  }

  /** The control: as many variables and nodes, with one of Choco's constraints on each block. */
  private static void listWithoutUs(Preferences market, Model model) {
    IntVar[] variables = model.boolVarArray("b", 2 * market.size(Side.LEFT));
    for (int first = 0; first < variables.length; first += 4) {
      model.allEqual(Arrays.copyOfRange(variables, first, first + 4)).post();
    }
    list(variables, model);
  }

  private static void list(IntVar[] variables, Model model) {
    model.getSolver().setSearch(Search.inputOrderLBSearch(variables));
    for (int found = 0; found < 10; found++) {
      if (!model.getSolver().solve()) {
        throw new AssertionError("too few matchings");
      }
    }
  }

  private static void listWithPartners(Preferences market, Model model) {
    MatchingConstraint stable = market.post(model);
    stable.partners(Side.LEFT);
    list(stable, model);
  }

  private static void listWithCosts(Preferences market, Model model) {
    MatchingConstraint stable = market.post(model);
    for (Objective objective : Objective.values()) {
      stable.cost(objective);
    }
    list(stable, model);
  }

  private static void minimise(Preferences market, Model model, Objective objective) {
    MatchingConstraint stable = market.post(model);
    model.getSolver().setSearch(stable.rotationSearch(objective));
    if (model.getSolver().findOptimalSolution(stable.cost(objective), Model.MINIMIZE) == null) {
      throw new AssertionError("no optimum");
    }
  }
}
