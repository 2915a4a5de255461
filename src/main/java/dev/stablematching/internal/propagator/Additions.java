package dev.stablematching.internal.propagator;

import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.objective.Measure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** The variables and rules that a posted constraint adds to its model on request, each once. */
public final class Additions {
  private final Formulation formulation;
  private final Partnering partnering;
  private final People people;
  private final Model model;
  private final Map<List<Object>, IntVar> made = new HashMap<>();

  public Additions(Formulation formulation) {
    this.formulation = formulation;
    partnering = formulation.partnering();
    people = formulation.people();
    model = formulation.propagator().getModel();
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
    return once(() -> partnering.partner(person), "partners", person);
  }

  public IntVar blocking() {
    return once(formulation::blocking, "blocking");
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
    return (BoolVar) once(() -> partnering.pair(left, right), "pair", left, right);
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
    rule.check(people);
    int first = rule.first();
    int second = rule.second();
    switch (rule.kind()) {
      case FORCE -> model.arithm(pair(first, people.left + second), "=", 1).post();
      case FORBID -> model.arithm(pair(first, people.left + second), "=", 0).post();
      case MINIMUM ->
          model
              .arithm(
                  load(people.left + first),
                  ">=",
                  Math.min(second, load(people.left + first).getUB() + 1))
              .post();
      case TOGETHER, APART -> {
        IntStream options =
            IntStream.concat(
                IntStream.of(partnering.options(first)), IntStream.of(partnering.options(second)));
        for (int right : options.distinct().toArray()) {
          BoolVar one = pair(first, right);
          BoolVar other = pair(second, right);
          (rule.kind() == Condition.Kind.TOGETHER
                  ? model.arithm(one, "=", other)
                  : model.arithm(one, "+", other, "<=", 1))
              .post();
        }
      }
    }
  }
}
