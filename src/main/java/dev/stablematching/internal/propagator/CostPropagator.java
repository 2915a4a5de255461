package dev.stablematching.internal.propagator;

import dev.stablematching.internal.objective.Cost;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;
import java.util.Arrays;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * The variables describe a stable matching, and one more is its cost. It follows the rotations
 * itself, so its bounds are the same whatever the strength of the matching constraint.
 */
public final class CostPropagator extends RotationPropagator {
  private final Measure measure;
  private final Cost cost;
  private final IntVar total;

  /** The literal that the search last chose to branch on, until it has. */
  private int branch = -1;

  private CostPropagator(IntVar[] variables, ClosedSets sets, Cost cost, Measure measure) {
    super(variables, sets, PropagatorPriority.CUBIC);
    this.cost = cost;
    this.measure = measure;
    total = variables[variables.length - 1];
  }

  /** Makes the cost variable and its propagator. */
  public static CostPropagator of(IntVar[] people, Poset poset, Measure measure) {
    ClosedSets sets = new ClosedSets(poset);
    Cost cost = measure.over(sets);
    long least = cost.lower(0, Long.MAX_VALUE);
    long most = cost.upper();
    IntVar[] variables = Arrays.copyOf(people, people.length + 1);
    variables[people.length] = Variables.cost(people[0].getModel(), measure, least, most);
    return new CostPropagator(variables, sets, cost, measure);
  }

  public IntVar total() {
    return total;
  }

  @Override
  boolean solve() throws ContradictionException {
    while (sets.close()) {
      long least = cost.lower(total.getLB(), total.getUB());
      total.updateBounds((int) least, (int) cost.upper(), this);
      int mark = sets.mark();
      cost.enforce(total.getUB());
      if (sets.mark() == mark) {
        return sets.close();
      }
    }
    return false;
  }

  /** Returns a search that decides rotations in the direction that the bounds point to. */
  public AbstractStrategy<IntVar> search() {
    Poset poset = sets.poset;
    return Search.intVarSearch(
        unused -> {
          restore();
          branch = cost.suggest();
          return branch < 0 ? null : vars[poset.witness(branch)];
        },
        this::split,
        DecisionOperatorFactory.makeIntSplit(),
        Arrays.copyOf(vars, poset.people.count));
  }

  /** Choco's wrappers also ask about variables of their own choice, and at any time. */
  private int split(IntVar variable) {
    Poset poset = sets.poset;
    int literal = branch;
    branch = -1;
    if (literal >= 0 && vars[poset.witness(literal)] == variable) {
      int gate = poset.value[poset.entryBehind(poset.witness(literal), Poset.rotation(literal))];
      if (variable.getLB() < gate && gate <= variable.getUB()) {
        return gate - 1;
      }
    }
    return variable.getLB();
  }

  @Override
  public ESat isEntailed() {
    ESat stable = super.isEntailed();
    if (stable != ESat.TRUE) {
      return stable;
    }
    Poset poset = sets.poset;
    ClosedSets matching = new ClosedSets(poset);
    for (int person = 0; person < poset.people.left; person++) {
      int entry = poset.find(person, vars[person].getValue());
      matching.confine(person, entry, entry);
    }
    matching.close();
    int exact = (int) measure.over(matching).lower(0, Long.MAX_VALUE);
    if (!total.contains(exact)) {
      return ESat.FALSE;
    }
    return total.isInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
