package dev.stablematching.bench;

import dev.stablematching.MatchingConstraint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.propagation.PropagationEngine;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;

/**
 * One contender on one instance, with one constraint each way round, as in the paper. It stands in
 * for Choco's engine so as to time every propagation. A first propagation includes building the
 * constraint, because that is where this library makes the opening proposals.
 */
final class Trial extends PropagationEngine {
  private final Contender contender;
  private final int instance;
  private final Map<Propagator<?>, Watch> watches = new HashMap<>();
  private final Map<Propagator<?>, Long> building = new HashMap<>();
  private final List<Timing> timings = new ArrayList<>();

  private interface Propagation {
    void run() throws ContradictionException;
  }

  /** What a run measured, and the search that it made, which is the same for every contender. */
  record Result(List<Timing> timings, List<Long> solutionsAndFailures) {}

  private Trial(Model model, Contender contender, int instance) {
    super(model);
    this.contender = contender;
    this.instance = instance;
  }

  static Result run(Contender contender, int instance, int[][][] lists, int nodes) {
    int size = lists[0].length;
    Model model = new Model();
    Solver solver = model.getSolver();
    Trial trial = new Trial(model, contender, instance);
    solver.setEngine(trial);
    IntVar[] men = model.intVarArray("man", size, 0, size - 1, false);
    IntVar[] women = model.intVarArray("woman", size, 0, size - 1, false);
    try {
      trial.post(men, women, lists);
      trial.post(women, men, new int[][][] {lists[1], lists[0]});
      solver.setSearch(Search.inputOrderLBSearch(men));
      solver.limitNode(nodes);
      long solutions = 0;
      while (solver.solve()) {
        solutions++;
      }
      return new Result(trial.timings, List.of(solutions, solver.getFailCount()));
    } finally {
      for (Constraint constraint : model.getCstrs()) {
        if (constraint instanceof MatchingConstraint ours) {
          ours.close();
        }
      }
    }
  }

  private void post(IntVar[] proposers, IntVar[] others, int[][][] lists) {
    System.gc();
    long start = System.nanoTime();
    Constraint constraint = contender.constraint(proposers, others, lists);
    constraint.post();
    building.put(constraint.getPropagator(0), System.nanoTime() - start);
    watches.put(constraint.getPropagator(0), new Watch(proposers, others, lists, false));
  }

  @Override
  public void execute(Propagator<?> propagator) throws ContradictionException {
    time(propagator, () -> super.execute(propagator));
  }

  @Override
  protected void propagateEvents() throws ContradictionException {
    time(lastProp, super::propagateEvents);
  }

  private void time(Propagator<?> propagator, Propagation propagation)
      throws ContradictionException {
    Watch watch = Objects.requireNonNull(watches.get(propagator));
    Workload workload = watch.pending();
    long start = System.nanoTime() - Objects.requireNonNullElse(building.remove(propagator), 0L);
    try {
      propagation.run();
    } finally {
      double milliseconds = (System.nanoTime() - start) / 1e6;
      // Choco also wakes a propagator that has already seen every change.
      if (workload.modified() > 0) {
        timings.add(new Timing(contender.name(), instance, timings.size(), workload, milliseconds));
      }
    }
    watch.settle();
  }
}
