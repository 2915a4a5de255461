package dev.stablematching.internal.propagator;

import dev.stablematching.internal.PersonSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.view.IView;

/**
 * Whose variables change together, because one stands twice or is a view. Choco does not wake a
 * propagator for what its own writing does to the others.
 */
final class Aliases {
  /** The people behind each variable that is no view; empty if there are no aliases. */
  private final Map<Variable, List<Integer>> sharers = new HashMap<>();

  Aliases(IntVar[] variables, int people) {
    if (Variables.areEntangled(variables)) {
      for (int person = 0; person < people; person++) {
        int sharer = person;
        forEachBase(
            variables[person],
            base -> sharers.computeIfAbsent(base, unused -> new ArrayList<>()).add(sharer));
      }
    }
  }

  /** Adds everybody whose variable may have changed along with this one. */
  void addSharers(IntVar variable, PersonSet people) {
    if (!sharers.isEmpty()) {
      forEachBase(variable, base -> sharers.getOrDefault(base, List.of()).forEach(people::add));
    }
  }

  private static void forEachBase(Variable variable, Consumer<Variable> action) {
    if (variable instanceof IView<?> view) {
      for (Variable viewed : view.getVariables()) {
        forEachBase(viewed, action);
      }
    } else if (!variable.isAConstant()) {
      action.accept(variable);
    }
  }
}
