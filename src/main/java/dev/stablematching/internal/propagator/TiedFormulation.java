package dev.stablematching.internal.propagator;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.allocation.Adviser;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TiedCandidates;
import dev.stablematching.internal.contracts.TiedProposals;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Ties;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Probing;
import dev.stablematching.internal.pruning.Pruning;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** A constraint on lists with ties. The unrestricted market is probed here, once. */
public final class TiedFormulation implements Formulation {
  // The most work for probing: so much, and so much more for each contract.
  private static final long PROBING = 50_000_000;
  private static final long PER_CONTRACT = 500;

  final TwoSided market;
  final Blocking blocking;
  final TiedCandidates candidates;
  final ContractPropagator propagator;
  private final Contracts contracts;
  private final Pruning pruning;
  private final IntVar[] variables;
  private final Model model;
  private final Map<Integer, IntVar> loads = new HashMap<>();
  private final Map<Measure, IntVar> costs = new EnumMap<>(Measure.class);
  private @Nullable IntVar size;

  // The sizes between which every stable matching lies.
  private int smallest;
  private int largest;

  public TiedFormulation(Scope scope, Tables tables, Ties ties, Blocking blocking) {
    this.blocking = blocking;
    market = TwoSided.of(tables, ties);
    contracts = market.contracts;
    candidates = new TiedCandidates(tables, market, blocking);
    variables = scope.variables(candidates);
    model = scope.model;
    Effort effort = Effort.uninterrupted();
    pruning = new Pruning(market, blocking, effort);
    boolean exists = true;
    if (blocking != Blocking.WEAK) {
      Optional<int[]> found = TiedProposals.solve(market, blocking, effort);
      exists = found.isPresent();
      smallest = found.map(matching -> matching.length).orElse(0);
      largest = smallest;
    }
    if (exists) {
      new Probing(pruning).run(effort.after(PROBING + PER_CONTRACT * contracts.count));
      largest = blocking == Blocking.WEAK ? pruning.flows.largest() : largest;
    }
    propagator = new ContractPropagator(variables, pruning, candidates, exists);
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
  public IntVar size() {
    IntVar variable = model.intVar("size", smallest, largest, true);
    size = propagator.attach(() -> new Gauges.Size(variable, pruning));
    return variable;
  }

  @Override
  public IntVar load(int person) {
    int most = Math.min(contracts.capacity[person], contracts.length(person));
    IntVar variable = model.intVar("load[" + (person - market.left) + "]", 0, most, false);
    loads.put(person, propagator.attach(() -> new Gauges.Load(variable, pruning, person)));
    return variable;
  }

  @Override
  public IntVar cost(Measure measure) {
    IntVar cost = costs.get(measure);
    if (cost == null) {
      cost = Variables.cost(model, measure, 0, dearest(measure));
      define(cost, measure);
      costs.put(measure, cost);
    }
    return cost;
  }

  private void define(IntVar cost, Measure measure) {
    if (measure.isSum()) {
      propagator.attach(() -> new Gauges.Total(cost, pruning, measure));
    } else if (measure == Measure.MIN_REGRET) {
      propagator.attach(() -> new Gauges.Regret(cost, pruning));
    } else if (measure == Measure.BALANCED) {
      model.max(cost, cost(Measure.LEFT), cost(Measure.RIGHT)).post();
    } else {
      model.distance(cost(Measure.LEFT), cost(Measure.RIGHT), "=", cost).post();
    }
  }

  /** Returns a value that a measure exceeds in no matching. */
  private long dearest(Measure measure) {
    long left = 0;
    long right = 0;
    for (int person = 0; person < market.left; person++) {
      int from = contracts.start(person);
      int to = contracts.start(person + 1);
      left += Arrays.stream(contracts.leftCost, from, to).max().orElse(0);
      right += Arrays.stream(contracts.rightCost, from, to).max().orElse(0);
    }
    return (measure == Measure.SEX_EQUAL ? Measure.BALANCED : measure)
        .of(left, right, Arrays.stream(contracts.regret).max().orElse(0));
  }

  @Override
  public AbstractStrategy<IntVar> search(boolean largestFirst, List<Measure> measures) {
    return new GuidedSearch(this, largestFirst, measures).strategy();
  }

  /** Returns what holds at the solver's node, beyond what holds in every stable matching. */
  Demands demands() {
    Demands demands = new Demands(market);
    for (int index = pruning.trail.sizeAt(0); index < pruning.trail.size(); index++) {
      demands.facts.add(pruning.trail.get(index));
    }
    loads.forEach(
        (person, load) -> {
          demands.least[person] = load.getLB();
          demands.most[person] = load.getUB();
        });
    return demands;
  }

  /** Returns the bounds that the size and the costs have at the solver's node. */
  Adviser.Targets targets() {
    Map<Measure, Integer> ceilings = new EnumMap<>(Measure.class);
    costs.forEach(
        (measure, cost) -> {
          if (cost.getUB() < dearest(measure)) {
            ceilings.put(measure, cost.getUB());
          }
        });
    return size == null
        ? new Adviser.Targets(smallest, largest, ceilings)
        : new Adviser.Targets(size.getLB(), size.getUB(), ceilings);
  }
}
