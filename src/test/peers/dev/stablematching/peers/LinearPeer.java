package dev.stablematching.peers;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import dev.stablematching.Matching;
import dev.stablematching.Pair;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The largest weakly stable matching by a general solver, on the model of Delorme et al. (2019):
 * for each tie, the number of partners so far and whether they fill the person.
 */
final class LinearPeer {
  /** What a solver had when it stopped. */
  record Result(long placed, long bound) {}

  private final Preferences lists;
  private final MPSolver solver;
  private final Matching start;
  private final Map<Pair, MPVariable> paired = new LinkedHashMap<>();
  private final Map<Pair, MPConstraint> unblocked = new HashMap<>();
  private final Map<MPVariable, Integer> hints = new LinkedHashMap<>();

  private LinearPeer(Preferences lists, String engine) {
    this.lists = lists;
    solver = MPSolver.createSolver(engine);
    start = lists.breakTiesAsListed().bestFor(Side.LEFT);
    Set<Pair> returned = new HashSet<>();
    for (int right = 0; right < lists.size(Side.RIGHT); right++) {
      for (int left : lists.list(Side.RIGHT, right)) {
        returned.add(new Pair(left, right));
      }
    }
    for (int left = 0; left < lists.size(Side.LEFT); left++) {
      for (int right : lists.list(Side.LEFT, left)) {
        Pair pair = new Pair(left, right);
        if (returned.contains(pair) && lists.capacity(right) > 0) {
          paired.put(pair, variable(1, start.partnerOf(left) == right ? 1 : 0));
          unblocked.put(pair, solver.makeConstraint(1, 2));
          solver.objective().setCoefficient(paired.get(pair), 1);
        }
      }
    }
    for (Side side : Side.values()) {
      IntStream.range(0, lists.size(side)).forEach(id -> addPerson(side, id));
    }
    solver.objective().setMaximization();
  }

  /**
   * The engine is SAT, which gets eight workers and Gale-Shapley's matching as a hint, or HIGHS.
   */
  static Result solve(Preferences lists, String engine, int seconds) {
    LinearPeer peer = new LinearPeer(lists, engine);
    MPSolver solver = peer.solver;
    if (engine.equals("SAT")) {
      solver.setNumThreads(8);
      solver.setHint(
          peer.hints.keySet().toArray(MPVariable[]::new),
          peer.hints.values().stream().mapToDouble(value -> value).toArray());
    } else {
      solver.setSolverSpecificParametersAsString("output_flag=false");
    }
    solver.setTimeLimit(1000L * seconds);
    MPSolverParameters exact = new MPSolverParameters();
    exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    Result unsolved = new Result(peer.start.size(), lists.size(Side.LEFT));
    try {
      return switch (solver.solve(exact)) {
        case OPTIMAL, FEASIBLE ->
            new Result(
                Math.max(unsolved.placed, Math.round(solver.objective().value())),
                Math.min(unsolved.bound, (long) (solver.objective().bestBound() + 1e-6)));
        default -> unsolved;
      };
    } catch (IllegalArgumentException timeUp) {
      // When HiGHS runs out of time, OR-Tools returns a status that its Java side does not know.
      return unsolved;
    } finally {
      solver.delete();
    }
  }

  private void addPerson(Side side, int id) {
    int places = side == Side.LEFT ? 1 : lists.capacity(id);
    Map<Integer, List<Pair>> ties = new TreeMap<>();
    int[] list = lists.list(side, id);
    for (int position = 0; position < list.length; position++) {
      Pair pair = side == Side.LEFT ? new Pair(id, list[position]) : new Pair(list[position], id);
      if (paired.containsKey(pair)) {
        ties.computeIfAbsent(lists.rankAt(side, id, position), rank -> new ArrayList<>()).add(pair);
      }
    }
    MPVariable sofar = variable(0, 0);
    MPVariable wasFull = sofar;
    for (List<Pair> tie : ties.values()) {
      List<MPVariable> terms = new ArrayList<>(tie.stream().map(paired::get).toList());
      terms.add(sofar);
      sofar = variable(places, terms.stream().mapToInt(hints::get).sum());
      MPConstraint sum = row(0, 0, sofar, -1);
      terms.forEach(term -> sum.setCoefficient(term, 1));
      MPVariable full = places == 1 ? sofar : variable(1, hints.get(sofar) / places);
      if (places > 1) {
        row(0, places, full, -places).setCoefficient(sofar, 1);
        row(0, 1, wasFull, -1).setCoefficient(full, 1);
        for (Pair pair : tie) {
          row(0, 1, wasFull, 1).setCoefficient(paired.get(pair), 1);
        }
      }
      tie.forEach(pair -> unblocked.get(pair).setCoefficient(full, 1));
      wasFull = full;
    }
  }

  private MPVariable variable(int most, int hint) {
    MPVariable variable = solver.makeIntVar(0, most, "");
    hints.put(variable, hint);
    return variable;
  }

  private MPConstraint row(int least, int most, MPVariable variable, int times) {
    MPConstraint row = solver.makeConstraint(least, most);
    row.setCoefficient(variable, times);
    return row;
  }
}
