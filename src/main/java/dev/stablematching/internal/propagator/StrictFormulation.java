package dev.stablematching.internal.propagator;

import dev.stablematching.internal.fixpoint.Engine;
import dev.stablematching.internal.lists.Shortlists;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.rotation.Poset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** A constraint on strict lists, as propagators. */
final class StrictFormulation extends StrictRanks {
  private final MatchingPropagator propagator;
  private final Map<Measure, CostPropagator> costs = new EnumMap<>(Measure.class);
  private @Nullable Poset poset;
  private boolean followsRotations;

  StrictFormulation(IntVar[] variables, Shortlists lists, Engine engine) {
    super(variables, lists);
    propagator = new FixpointPropagator(variables, lists, engine);
  }

  StrictFormulation(IntVar[] variables, Poset poset) {
    super(variables, poset);
    this.poset = poset;
    propagator = new RotationPropagator(variables, poset);
    followsRotations = true;
  }

  @Override
  public Propagator<IntVar> propagator() {
    return propagator;
  }

  @Override
  public long propagations() {
    return propagator.propagations();
  }

  @Override
  public IntVar cost(Measure measure) {
    return costs.computeIfAbsent(measure, this::postCost).total();
  }

  @Override
  public AbstractStrategy<IntVar> search(boolean largest, List<Measure> measures) {
    if (!measures.isEmpty()) {
      return costs.computeIfAbsent(measures.get(0), this::postCost).search();
    }
    if (!followsRotations) {
      Variables.post("rotations", new RotationPropagator(variables, poset()));
      followsRotations = true;
    }
    return Search.inputOrderLBSearch(variables);
  }

  private CostPropagator postCost(Measure measure) {
    CostPropagator cost = CostPropagator.of(variables, poset(), measure, prices);
    Variables.post(measure.word(), cost);
    followsRotations = true;
    return cost;
  }

  private Poset poset() {
    if (poset == null) {
      poset = Poset.of((Shortlists) candidates);
    }
    return poset;
  }
}
