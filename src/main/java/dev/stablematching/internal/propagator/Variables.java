package dev.stablematching.internal.propagator;

import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.IntVar;

/** Adds variables and propagators to a model. */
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

  public static void post(String name, Propagator<?> propagator) {
    new Constraint(name, propagator).post();
  }
}
