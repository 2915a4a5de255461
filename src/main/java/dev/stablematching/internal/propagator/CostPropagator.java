package dev.stablematching.internal.propagator;

import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.objective.Cost;
import dev.stablematching.internal.objective.Ledger;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.objective.Prices;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;
import java.util.Arrays;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/**
 * The variables describe a stable matching, and one more is its cost. It follows the rotations
 * itself, so its bounds are the same whatever the strength of the matching constraint.
 */
public final class CostPropagator extends RotationPropagator {
  private final Measure measure;
  private final Cost cost;
  private final IntVar total;
  private final Ledger ledger;
  private final IStateInt ledgerMark;

  /** The literal that the search last chose to branch on, until it has. */
  private int branch = -1;

  private CostPropagator(IntVar[] variables, Ledger ledger, Cost cost, Measure measure) {
    super(variables, ledger.sets, PropagatorPriority.CUBIC);
    this.ledger = ledger;
    this.cost = cost;
    this.measure = measure;
    total = variables[variables.length - 1];
    ledgerMark = model.getEnvironment().makeInt(ledger.mark());
  }

  /** Makes the cost variable and its propagator. */
  public static CostPropagator of(
      IntVar[] people, Poset poset, Measure measure, @Nullable Prices prices) {
    Ledger ledger = new Ledger(new ClosedSets(poset), prices);
    Cost cost = measure.over(ledger);
    IntVar[] variables = Arrays.copyOf(people, people.length + 1);
    variables[people.length] =
        Variables.cost(people[0].getModel(), measure, cost.lower(), cost.upper());
    return new CostPropagator(variables, ledger, cost, measure);
  }

  public IntVar total() {
    return total;
  }

  @Override
  void restore() {
    super.restore();
    ledger.undo(ledgerMark.get());
  }

  @Override
  void store() {
    super.store();
    ledgerMark.set(ledger.mark());
  }

  @Override
  boolean solve() throws ContradictionException {
    while (sets.close()) {
      total.updateBounds((int) cost.lower(), (int) cost.upper(), this);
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
          store();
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
      int person = poset.witness(literal);
      int gate = poset.value(person, poset.entryBehind(person, Poset.rotation(literal)));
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
    long left = 0;
    long right = 0;
    int worst = 0;
    for (int person = 0; person < poset.people.left; person++) {
      int entry = poset.find(person, vars[person].getValue());
      if (poset.partner(entry) != Candidates.NOBODY) {
        int own = ledger.price(true, person, entry);
        int theirs = ledger.price(false, person, entry);
        left += own;
        right += theirs;
        worst = Math.max(worst, Math.max(own, theirs));
      }
    }
    int exact = (int) measure.of(left, right, worst);
    if (!total.contains(exact)) {
      return ESat.FALSE;
    }
    return total.isInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
