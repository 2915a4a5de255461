package dev.stablematching.internal.propagator;

import dev.stablematching.internal.backend.Engines;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Shortlists;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.rotation.Poset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A constraint on strict lists. The unrestricted market is reduced here, while the caller's arrays
 * are at hand, so that they need not be copied: only the candidates outlive the constructor.
 */
public final class StrictFormulation implements Ranked {
  private final Candidates candidates;
  private final IntVar[] variables;
  private final MatchingPropagator propagator;
  private final Map<Measure, CostPropagator> costs = new EnumMap<>(Measure.class);
  private @Nullable Poset poset;
  private int @Nullable [] loads;
  private boolean followsRotations;

  public StrictFormulation(Scope scope, Tables tables, Strength strength, Engines engines) {
    boolean bothSides = strength != Strength.MGS_LISTS;
    int[] bounds = engines.open(tables, bothSides);
    if (strength == Strength.DOMAIN) {
      poset = Poset.of(tables, bounds);
      candidates = poset;
      variables = scope.variables(poset);
      propagator = new RotationPropagator(variables, poset);
      followsRotations = true;
    } else {
      Shortlists lists = Shortlists.of(tables, bounds, bothSides);
      candidates = lists;
      variables = scope.variables(lists);
      propagator = new FixpointPropagator(variables, lists, engines.engine(lists));
    }
  }

  /** Works at full strength on a variable for each person of a poset. */
  StrictFormulation(IntVar[] variables, Poset poset) {
    this.variables = variables;
    this.poset = poset;
    candidates = poset;
    propagator = new RotationPropagator(variables, poset);
    followsRotations = true;
  }

  /** Returns the constraint at full strength, on variables of its own making, for any places. */
  static Formulation onRotations(Scope scope, Tables tables) {
    // With nobody on the right the pairs would have no variable, and Choco needs one.
    if (!tables.people.hasOnePlaceOnLeft() && tables.people.right() > 0) {
      return new PairFormulation(scope, tables);
    }
    Poset poset = Poset.of(tables, Proposals.bounds(tables, true));
    return new StrictFormulation(scope.variables(poset), poset);
  }

  @Override
  public People people() {
    return candidates.people;
  }

  @Override
  public Partnering partnering() {
    return new RankPartnering(candidates, variables);
  }

  @Override
  public Candidates candidates() {
    return candidates;
  }

  @Override
  public IntVar[] variables() {
    return variables;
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

  /** On strict lists every stable matching has the same size, and the same loads. */
  @Override
  public IntVar size() {
    return variables[0].getModel().intVar("size", IntStream.of(candidates.loads()).sum());
  }

  @Override
  public IntVar load(int person) {
    if (loads == null) {
      loads = candidates.loads();
    }
    return variables[0].getModel().intVar(loads[candidates.people.id(person)]);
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
    CostPropagator cost = CostPropagator.of(variables, poset(), measure);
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
