package dev.stablematching.internal.propagator;

import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.objective.Measure;
import java.util.Arrays;
import java.util.BitSet;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.util.ESat;

/** What all the propagators do with variables. */
public final class Variables {
  private Variables() {}

  /** Returns a variable that can have holes, over distinct values, which it may reorder. */
  public static IntVar of(Model model, String name, int[] values) {
    Arrays.sort(values);
    int least = values[0];
    int most = values[values.length - 1];
    // Given a run of values, Choco may choose a bounded domain.
    return most - least + 1 == values.length
        ? model.intVar(name, least, most, false)
        : model.intVar(name, values);
  }

  /** Returns whether writing one variable can change another. Choco does not wake us for that. */
  static boolean areEntangled(IntVar[] variables) {
    BitSet seen = new BitSet();
    // Unlike anyMatch, count runs a loop that Java has compiled by now.
    return Arrays.stream(variables).filter(variable -> isViewOrRepeat(variable, seen)).count() > 0;
  }

  private static boolean isViewOrRepeat(IntVar variable, BitSet seen) {
    if (variable.isAConstant()) {
      return false;
    }
    boolean isRepeat = seen.get(variable.getId());
    seen.set(variable.getId());
    return isRepeat || (variable.getTypeAndKind() & Variable.VIEW) != 0;
  }

  /**
   * Judges the first so many variables, one for each person; exactly, once they all have a value.
   */
  static ESat areStable(IntVar[] variables, int people, Candidates candidates) {
    int[] entries = new int[people];
    boolean complete = true;
    for (int person = 0; person < entries.length; person++) {
      if (variables[person].isInstantiated()) {
        entries[person] = candidates.find(person, variables[person].getValue());
        if (entries[person] < 0) {
          return ESat.FALSE;
        }
      } else {
        complete = false;
      }
    }
    return complete ? ESat.eval(candidates.isStable(entries)) : ESat.UNDEFINED;
  }

  /** Returns the value in the solution that the solver stands at. */
  public static int valueNow(IntVar variable) {
    if (!variable.isInstantiated()) {
      throw new IllegalStateException(
          variable.getName()
              + " has no value yet: call matching() after solve() has returned true");
    }
    return variable.getValue();
  }

  /** Returns a variable for a cost, which Choco must be able to hold. */
  static IntVar cost(Model model, Measure measure, long least, long most) {
    if (most >= Integer.MAX_VALUE) {
      throw new CostOverflow(measure, most);
    }
    return model.intVar(measure.word(), (int) least, (int) most, true);
  }

  /**
   * Refuses to go on once the solver has left its root. Choco would take the values of a variable
   * made there away again on backtracking, and solutions would be lost in silence.
   */
  public static void requireUnsearched(Model model, String method) {
    if (model.getEnvironment().getWorldIndex() > 0) {
      throw new IllegalStateException(
          method
              + "() adds to the model, which Choco cannot take once a search has begun: call it"
              + " before solve() or after the solver's reset(), and read a solution with matching()");
    }
  }

  public static void post(String name, Propagator<?> propagator) {
    new Constraint(name, propagator).post();
  }

  /** Choco has no distance constraint under clause learning. */
  static void postDistance(IntVar distance, IntVar first, IntVar second) {
    Model model = distance.getModel();
    if (Learning.isLazy(model)) {
      new WeightedSum(new Encoding(model.boolVar(true)))
          .add(1, first)
          .add(-1, second)
          .equateMagnitude(distance);
    } else {
      model.distance(first, second, "=", distance).post();
    }
  }
}
