package dev.stablematching.internal.propagator;

import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.objective.Measure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The variables and rules that a posted constraint adds to its model on request, each once. */
public final class Additions {
  private final Formulation formulation;
  private final Candidates candidates;
  private final IntVar[] ranks;
  private final Model model;
  private final Map<List<Object>, IntVar> made = new HashMap<>();

  public Additions(Formulation formulation) {
    this.formulation = formulation;
    candidates = formulation.candidates();
    ranks = formulation.variables();
    model = ranks[0].getModel();
  }

  /** A variable that is there already can be had at any time. */
  private IntVar once(Supplier<IntVar> maker, String method, Object... arguments) {
    List<Object> key = List.of(method, List.of(arguments));
    IntVar variable = made.get(key);
    if (variable == null) {
      requireRoot(method);
      variable = maker.get();
      made.put(key, variable);
    }
    return variable;
  }

  /** A cost of strict lists has no holes to lose, so it may come between a search and a reset. */
  private void requireRoot(String method) {
    Solver solver = model.getSolver();
    boolean atSolution =
        solver.getDecisionPath().size() > 1 && solver.getSearchState() != SearchState.STOPPED;
    if (atSolution
        || !(formulation instanceof StrictFormulation && method.matches("cost|rotationSearch"))) {
      Variables.requireUnsearched(model, method);
    }
  }

  public IntVar partner(int person) {
    return once(
        () -> PartnerPropagator.post(ranks[person], candidates, person), "partners", person);
  }

  public IntVar size() {
    return once(formulation::size, "size");
  }

  public IntVar load(int person) {
    return once(() -> formulation.load(person), "load", person);
  }

  public IntVar cost(Measure measure) {
    return once(() -> formulation.cost(measure), "cost", measure);
  }

  public BoolVar pair(int left, int right) {
    Supplier<IntVar> maker =
        () -> {
          int value = valueOf(left, right);
          return value < 0 ? model.boolVar(false) : model.arithm(ranks[left], "=", value).reify();
        };
    return (BoolVar) once(maker, "pair", left, right);
  }

  /** Returns a search, having made the variables of its measures. */
  public AbstractStrategy<IntVar> search(String method, boolean largest, List<Measure> measures) {
    if (measures.isEmpty() || !made.containsKey(List.of("cost", List.of(measures.get(0))))) {
      requireRoot(method);
    }
    measures.forEach(this::cost);
    return formulation.search(largest, measures);
  }

  public void require(Condition rule) {
    Variables.requireUnsearched(model, "require");
    rule.check(candidates.people);
    int first = rule.first();
    int second = rule.second();
    int left = candidates.people.left;
    Constraint constraint =
        switch (rule.kind()) {
          case FORCE -> model.arithm(ranks[first], "=", valueOf(first, left + second));
          case FORBID -> model.arithm(ranks[first], "!=", valueOf(first, left + second));
          case TOGETHER -> model.arithm(partner(first), "=", partner(second));
          case APART ->
              model.or(
                  model.arithm(partner(first), "!=", partner(second)),
                  model.arithm(partner(first), "=", -1));
          case MINIMUM -> model.arithm(load(left + first), ">=", Math.min(second, left + 1));
        };
    constraint.post();
  }

  /** For a pair that cannot be it is -1, which no rank equals. */
  private int valueOf(int left, int right) {
    for (int entry = candidates.start[left]; entry < candidates.start[left + 1]; entry++) {
      if (candidates.partner[entry] == right) {
        return candidates.value[entry];
      }
    }
    return -1;
  }
}
