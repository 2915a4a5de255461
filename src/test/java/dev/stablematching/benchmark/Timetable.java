package dev.stablematching.benchmark;

import dev.stablematching.Aim;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Objective;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import dev.stablematching.internal.Families;
import dev.stablematching.testing.Lcg;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.restart.GeometricalCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * Solves the same models without and with clause learning, on Choco 5 or 6: timetables of which the
 * matching is a small part, and then matchings alone. The argument is each run's limit in seconds.
 */
final class Timetable {
  private static final int STAFF = 8;
  private static final int LONGEST_SESSION = 12;

  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private record Session(int student, IntVar host, IntVar start, int slots) {}

  private static long limit;

  private Timetable() {}

  public static void main(String[] arguments) {
    limit = 1;
    run(new Model(), model -> timetable(model, 8, true, 0));
    run(Lcg.model(), model -> timetable(model, 8, true, 0));
    limit = arguments.length > 0 ? Long.parseLong(arguments[0]) : 20;
    for (boolean tied : List.of(false, true)) {
      for (long seed : List.of(1, 2, 3)) {
        String name = "timetable, %s, seed %d".formatted(tied ? "ties" : "strict", seed);
        compare(name, model -> timetable(model, 8, tied, seed));
      }
    }
    int[][][] uniform = Families.uniform(1000, 1);
    Preferences strict = Preferences.of(uniform[0], uniform[1]);
    compare("sex-equal, strict, 1,000 a side", model -> alone(model, strict, Objective.SEX_EQUAL));
    int[][][] sparse = Families.sparse(1000, 1000, 5, 1);
    Preferences tied = inGrades(Preferences.of(sparse[0], sparse[1]), sparse[1], 3);
    compare("unplaced, ties, 1,000 a side", model -> largest(model, tied));
  }

  /**
   * Each student sees every member of staff, in an order of the student's own, and then the
   * supervisor whom a stable matching gives. Nobody has two sessions at once. Returns when the last
   * ends. The search is the same with and without learning.
   */
  private static IntVar timetable(Model model, int students, boolean tied, long seed) {
    int[][][] lists = Families.sparse(students, STAFF, STAFF, seed);
    int[] places = IntStream.range(0, STAFF).map(id -> (students + id) / STAFF).toArray();
    Preferences market = Preferences.of(lists[0], lists[1], places);
    IntVar[] supervisor =
        inGrades(market, lists[1], tied ? 4 : 1).post(model, Stability.WEAK).partners(Side.LEFT);
    int[][] orders = Families.sparse(students, STAFF, STAFF, -seed)[0];
    Random random = new Random(seed);
    int horizon = (students + STAFF) * LONGEST_SESSION * 2 / 3;
    IntVar end = model.intVar("end", 0, horizon, true);
    List<IntVar> orderings = new ArrayList<>();
    List<Session> sessions = new ArrayList<>();
    for (int student = 0; student < students; student++) {
      IntVar next = end;
      for (int turn = STAFF; turn >= 0; turn--) {
        IntVar host = turn == STAFF ? supervisor[student] : model.intVar(orders[student][turn]);
        IntVar start = model.intVar(0, horizon, true);
        Session session = new Session(student, host, start, 1 + random.nextInt(LONGEST_SESSION));
        model.arithm(next, "-", start, ">=", session.slots).post();
        sessions.forEach(other -> separate(session, other, orderings));
        sessions.add(session);
        next = start;
      }
    }
    IntVar[] choices = ArrayUtils.concat(supervisor, orderings.toArray(IntVar[]::new));
    Solver solver = model.getSolver();
    solver.setSearch(
        Search.lastConflict(Search.domOverWDegSearch(choices)),
        Search.inputOrderLBSearch(model.retrieveIntVars(true)));
    solver.addRestarter(
        new Restarter(
            new GeometricalCutoff(100, 1.2),
            new FailCounter(model, 100),
            Integer.MAX_VALUE,
            false));
    return end;
  }

  /** Adds a variable for which of two sessions comes first, if they may have one host. */
  private static void separate(Session one, Session other, List<IntVar> orderings) {
    if (one.student != other.student && one.host.stream().anyMatch(other.host::contains)) {
      Model model = one.host.getModel();
      BoolVar meet = model.boolVar();
      model.reifyXeqY(one.host, other.host, meet);
      BoolVar isFirst = model.boolVar();
      model.addClauses(new BoolVar[] {precedes(one, other)}, new BoolVar[] {meet, isFirst});
      model.addClauses(new BoolVar[] {precedes(other, one), isFirst}, new BoolVar[] {meet});
      orderings.add(isFirst);
    }
  }

  private static BoolVar precedes(Session first, Session second) {
    Model model = first.host.getModel();
    BoolVar holds = model.boolVar();
    model.reifyXltYC(first.start, second.start, 1 - first.slots, holds);
    return holds;
  }

  /** Ties the right side's lists in runs of a length. */
  private static Preferences inGrades(Preferences market, int[][] lists, int length) {
    return market.withTies(
        Side.RIGHT,
        Arrays.stream(lists)
            .map(list -> IntStream.range(0, list.length).map(at -> at / length).toArray())
            .toArray(int[][]::new));
  }

  private static IntVar alone(Model model, Preferences market, Objective objective) {
    MatchingConstraint stable = market.post(model);
    model.getSolver().setSearch(stable.rotationSearch(objective));
    return stable.cost(objective);
  }

  private static IntVar largest(Model model, Preferences market) {
    MatchingConstraint stable = market.post(model, Stability.WEAK);
    model.getSolver().setSearch(stable.search(Aim.LARGEST));
    IntVar unplaced = model.intVar(0, market.size(Side.LEFT), true);
    model.arithm(unplaced, "+", stable.size(), "=", market.size(Side.LEFT)).post();
    return unplaced;
  }

  private static void compare(String name, Function<Model, IntVar> builder) {
    System.out.printf(
        "| %s | %s | %s |%n", name, run(new Model(), builder), run(Lcg.model(), builder));
  }

  /** The time is the processor's, and includes building the model. */
  private static String run(Model model, Function<Model, IntVar> builder) {
    long start = CLOCK.getCurrentThreadCpuTime();
    IntVar objective = builder.apply(model);
    model.setObjective(Model.MINIMIZE, objective);
    Solver solver = model.getSolver();
    solver.limitSearch(() -> since(start) > limit);
    String best = "nothing";
    while (solver.solve()) {
      best = Integer.toString(objective.getValue());
    }
    return solver.getSearchState() == SearchState.STOPPED
        ? "%s, %,d failures".formatted(best, solver.getFailCount())
        : "%s, proved in %.2f s, %,d failures".formatted(best, since(start), solver.getFailCount());
  }

  private static double since(long start) {
    return (CLOCK.getCurrentThreadCpuTime() - start) / 1e9;
  }
}
