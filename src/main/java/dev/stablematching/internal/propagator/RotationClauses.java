package dev.stablematching.internal.propagator;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.objective.Cost;
import dev.stablematching.internal.objective.Ledger;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.objective.Regret;
import dev.stablematching.internal.objective.Weights;
import dev.stablematching.internal.rotation.ClosedSets;
import dev.stablematching.internal.rotation.Poset;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/**
 * A constraint on strict lists under clause learning: a Boolean for each rotation, a clause for
 * each precedence, and each gate tied to a bound of its person's variable. Every bound is then that
 * of a stable matching within the domains, but a value between them may stay although it is in
 * none.
 */
final class RotationClauses extends StrictRanks {
  private final Poset poset;
  private final Model model;
  private final Verdict verdict;
  private final Encoding encoding;

  /** The encoding's literal for each of the poset's. */
  private final int[] literals;

  private final Map<Measure, IntVar> costs = new EnumMap<>(Measure.class);

  RotationClauses(IntVar[] variables, Poset poset) {
    super(variables, poset);
    this.poset = poset;
    model = variables[0].getModel();
    verdict =
        Verdict.post(
            model, variables, () -> Variables.areStable(variables, variables.length, poset));
    encoding = verdict.encoding;
    literals = new int[2 * poset.rotations];
    for (int rotation = 0; rotation < poset.rotations; rotation++) {
      int in = encoding.newLiteral();
      literals[Poset.in(rotation)] = in;
      literals[Poset.out(rotation)] = Trail.not(in);
      for (int earlier : poset.implied.get(Poset.in(rotation))) {
        encoding.require(Trail.not(in), literals[earlier]);
      }
    }
    for (int person = 0; person < variables.length; person++) {
      encoding.restrict(variables[person], poset.values(person));
      for (int entry = poset.start[person] + 1; entry < poset.start[person + 1]; entry++) {
        int bound = encoding.reaches(variables[person], poset.value(person, entry));
        encoding.equate(literals[poset.gate(entry)], bound);
      }
    }
  }

  @Override
  public Propagator<IntVar> propagator() {
    return verdict.demand;
  }

  @Override
  public long propagations() {
    return 0;
  }

  /** The rotations' own bounds on the cost serve once, as the variable's domain. */
  @Override
  public IntVar cost(Measure measure) {
    IntVar total = costs.get(measure);
    if (total == null) {
      Cost cost = measure.over(new Ledger(new ClosedSets(poset), prices));
      total = Variables.cost(model, measure, cost.lower(), cost.upper());
      switch (measure) {
        case MIN_REGRET -> encoding.maximum(total, total.getLB(), literals, ((Regret) cost).regret);
        case BALANCED -> model.max(total, cost(Measure.LEFT), cost(Measure.RIGHT)).post();
        case SEX_EQUAL -> sum(1, -1).equateMagnitude(total);
        default -> sum((int) measure.of(1, 0, 0), (int) measure.of(0, 1, 0)).equate(total);
      }
      costs.put(measure, total);
    }
    return total;
  }

  private WeightedSum sum(int left, int right) {
    Weights weights = new Weights(new Ledger(new ClosedSets(poset), prices), left, right);
    WeightedSum sum = new WeightedSum(encoding).add(weights.base(), Trail.TRUE);
    for (int rotation = 0; rotation < poset.rotations; rotation++) {
      sum.add(weights.ofRotation[rotation], literals[Poset.in(rotation)]);
    }
    return sum;
  }

  /** For a measure, it follows one dive that the cost's bounds steer in the unrestricted market. */
  @Override
  public AbstractStrategy<IntVar> search(boolean largest, List<Measure> measures) {
    if (measures.isEmpty() || poset.rotations == 0) {
      return Search.inputOrderLBSearch(variables);
    }
    ClosedSets sets = new ClosedSets(poset);
    Cost cost = measures.get(0).over(new Ledger(sets, prices));
    Map<IntVar, Integer> wanted = new LinkedHashMap<>();
    IntList dive = new IntList();
    for (cost.lower(); cost.suggest() >= 0; cost.lower()) {
      dive.add(cost.suggest());
      sets.decide(dive.last());
      sets.close();
    }
    IntStream.concat(
            IntStream.of(dive.toArray()), IntStream.range(0, literals.length).filter(sets::holds))
        .map(literal -> literals[literal])
        .forEach(literal -> wanted.put(encoding.variable(literal), 1 - (literal & 1)));
    return Search.intVarSearch(
        new InputOrder<>(model),
        variable -> wanted.getOrDefault(variable, variable.getLB()),
        wanted.keySet().toArray(IntVar[]::new));
  }
}
