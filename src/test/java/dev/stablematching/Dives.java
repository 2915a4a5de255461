package dev.stablematching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.PropagatorEventType;

/** Restricts domains at random, backtracks at random, and holds every node against the oracle. */
final class Dives {
  private final Model model;
  private final IntVar[] variables;
  private final Constraint constraint;
  private final Oracle oracle;
  private final Consistency consistency;
  private final Random random;

  Dives(
      IntVar[] variables,
      Constraint constraint,
      Oracle oracle,
      Consistency consistency,
      Random random) {
    model = variables[0].getModel();
    this.variables = variables;
    this.constraint = constraint;
    this.oracle = oracle;
    this.consistency = consistency;
    this.random = random;
  }

  /** Returns the statistics of the given number of nodes. */
  static Statistics run(
      Instance market, Options options, Random random, int nodes, Runnable between) {
    IntVar[] variables = market.variables(new Model());
    try (MatchingConstraint constraint = market.constraint(variables, options)) {
      new Dives(variables, constraint, new Oracle(market), options.consistency(), random)
          .run(nodes, between);
      return constraint.statistics();
    }
  }

  void run(int nodes, Runnable between) {
    constraint.post();
    if (random.nextInt(4) == 0) {
      restrict();
    }
    if (!propagate()) {
      return;
    }
    int depth = 0;
    for (int node = 0; node < nodes; node++) {
      between.run();
      model.getEnvironment().worldPush();
      depth++;
      boolean open = restrict();
      while (open && random.nextInt(3) == 0) {
        open = restrict();
      }
      int back = !propagate() || !open || random.nextInt(5) == 0 ? 1 + random.nextInt(depth) : 0;
      for (; back > 0; back--, depth--) {
        model.getEnvironment().worldPop();
      }
    }
  }

  /** Takes something from a variable, never its last value; returns false if all are fixed. */
  private boolean restrict() {
    List<IntVar> open =
        Arrays.stream(variables).filter(variable -> !variable.isInstantiated()).toList();
    if (open.isEmpty()) {
      return false;
    }
    IntVar variable = open.get(random.nextInt(open.size()));
    int[] values = domain(variable).stream().toArray();
    int value = values[random.nextInt(values.length)];
    try {
      switch (random.nextInt(8)) {
        case 0 -> variable.instantiateTo(value, Cause.Null);
        case 1 -> variable.updateLowerBound(value, Cause.Null);
        case 2 -> variable.updateUpperBound(value, Cause.Null);
        default -> variable.removeValue(value, Cause.Null);
      }
    } catch (ContradictionException impossible) {
      throw new AssertionError(impossible);
    }
    return true;
  }

  private boolean propagate() {
    List<BitSet> before = domains();
    List<BitSet> expected = oracle.expected(before, consistency);
    try {
      model.getSolver().propagate();
    } catch (ContradictionException failure) {
      model.getSolver().getEngine().flush();
      assertThat(expected).as("failed on %s", before).isNull();
      return false;
    }
    assertThat(domains()).as("from %s", before).isEqualTo(expected);
    try {
      constraint.getPropagator(0).propagate(PropagatorEventType.FULL_PROPAGATION.getMask());
    } catch (ContradictionException failure) {
      throw new AssertionError("a second propagation fails", failure);
    }
    assertThat(domains()).as("after a second propagation").isEqualTo(expected);
    return true;
  }

  private List<BitSet> domains() {
    List<BitSet> domains = new ArrayList<>();
    for (IntVar variable : variables) {
      domains.add(domain(variable));
    }
    return domains;
  }

  static BitSet domain(IntVar variable) {
    BitSet domain = new BitSet();
    for (int value = variable.getLB();
        value <= variable.getUB();
        value = variable.nextValue(value)) {
      domain.set(value);
    }
    return domain;
  }
}
