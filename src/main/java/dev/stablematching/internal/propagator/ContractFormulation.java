package dev.stablematching.internal.propagator;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Opening;
import dev.stablematching.internal.pruning.Probing;
import dev.stablematching.internal.pruning.Pruning;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.search.Adviser;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A constraint on a market of any kind, as contracts. The unrestricted market is probed here, once.
 */
public final class ContractFormulation implements Ranked {
  // The most work for probing: so much, and so much more for each contract.
  private static final long PROBING = 50_000_000;
  private static final long PER_CONTRACT = 500;

  final Translation translation;
  final Effort effort;
  final Channel channel;
  final ContractPropagator propagator;

  /** Under clause learning these stand in for the propagator, which is never posted. */
  private final @Nullable ContractClauses clauses;

  private final TwoSided market;
  private final Contracts contracts;
  private final TiedCandidates candidates;
  private final Pruning pruning;
  private final Model model;
  private final Map<Integer, IntVar> loads = new HashMap<>();
  private final Map<Measure, IntVar> costs = new EnumMap<>(Measure.class);
  private @Nullable IntVar size;
  private @Nullable IntVar blocking;

  // The sizes between which every matching lies that is admitted.
  private int smallest;
  private int largest;

  /** The right side has variables only if asked for, which it must be of a plain market. */
  public ContractFormulation(
      Scope scope, Blueprint blueprint, Translation translation, boolean bothSides, Effort effort) {
    this.effort = effort;
    this.translation = translation;
    market = translation.market;
    contracts = market.contracts;
    model = scope.model;
    candidates = new TiedCandidates(blueprint.tables, translation);

    pruning = new Pruning(translation, effort);
    channel =
        blueprint.hasOnePlaceEach()
            ? new Positions(
                pruning,
                candidates,
                scope.variables(candidates, bothSides ? market.sides : market.left))
            : new PairFlags(model, translation, pruning.trail);
    IntVar[] variables = channel.variables();
    // Choco has no propagator without a variable.
    variables = variables.length > 0 ? variables.clone() : new IntVar[] {model.intVar(0)};
    boolean exists = prepare();
    propagator = new ContractPropagator(translation, pruning, channel, variables, exists);
    clauses =
        Learning.isLazy(model)
            ? new ContractClauses(model, translation, channel, pruning.trail, exists)
            : null;
  }

  private IntVar attach(Supplier<Gauge> maker) {
    if (clauses == null) {
      return propagator.attach(maker);
    }
    Gauge gauge = maker.get();
    gauge.encode(clauses);
    return gauge.variable;
  }

  /** Bounds the size, and returns false if nothing is admitted. */
  private boolean prepare() {
    Opening opening = translation.open(true, 0, effort);
    if (translation.terms.isExact() && opening.finding == Opening.Finding.IMPOSSIBLE) {
      return false;
    }
    new Probing(pruning).run(effort.after(PROBING + PER_CONTRACT * contracts.count));
    if (!pruning.settle()) {
      return false;
    }
    boolean isFixed = translation.terms.isExact() && opening.fixesSize();
    smallest = isFixed ? market.size(opening.matching) : 0;
    largest = isFixed ? smallest : pruning.flows.largest();
    return true;
  }

  @Override
  public People people() {
    return candidates.people;
  }

  @Override
  public Partnering partnering() {
    return channel;
  }

  @Override
  public Candidates candidates() {
    return candidates;
  }

  @Override
  public IntVar[] variables() {
    return channel.variables();
  }

  @Override
  public IntVar blocking() {
    if (translation.terms.isExact()) {
      return Ranked.super.blocking();
    }
    int most = Math.min(translation.terms.allowance(), pruning.blocks.size());
    IntVar variable = model.intVar("blocking", 0, most, true);
    blocking = attach(() -> new Gauges.Blockers(variable, pruning, translation));
    return variable;
  }

  @Override
  public Propagator<IntVar> propagator() {
    return clauses == null ? propagator : clauses.demand;
  }

  @Override
  public long propagations() {
    return propagator.propagations();
  }

  @Override
  public IntVar size() {
    IntVar variable = model.intVar("size", smallest, largest, true);
    size = attach(() -> new Gauges.Size(variable, pruning, market.pairs));
    return variable;
  }

  @Override
  public IntVar load(int person) {
    int most = Math.min(contracts.capacity[person], contracts.length(person));
    IntVar variable = model.intVar("load[" + (person - market.left) + "]", 0, most, false);
    loads.put(person, attach(() -> new Gauges.Load(variable, pruning, person)));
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
      attach(() -> new Gauges.Total(cost, pruning, measure));
    } else if (measure == Measure.MIN_REGRET) {
      attach(() -> new Gauges.Regret(cost, pruning));
    } else if (measure == Measure.BALANCED) {
      model.max(cost, cost(Measure.LEFT), cost(Measure.RIGHT)).post();
    } else {
      Variables.postDistance(cost, cost(Measure.LEFT), cost(Measure.RIGHT));
    }
  }

  /** Returns a value that a measure exceeds in no matching. */
  private long dearest(Measure measure) {
    long left = 0;
    long right = 0;
    for (int person = 0; person < contracts.people; person++) {
      int end = market.chooses(person) ? contracts.start(person + 1) : 0;
      int own = 0;
      int theirs = 0;
      for (int entry = contracts.start(person); entry < end; entry++) {
        own = Math.max(own, contracts.leftCost[contracts.contract[entry]]);
        theirs = Math.max(theirs, contracts.rightCost[contracts.contract[entry]]);
      }
      left += (long) own * contracts.capacity[person];
      right += (long) theirs * contracts.capacity[person];
    }
    return (measure == Measure.SEX_EQUAL ? Measure.BALANCED : measure)
        .of(left, right, Arrays.stream(contracts.regret).max().orElse(0));
  }

  @Override
  public AbstractStrategy<IntVar> search(boolean largestFirst, List<Measure> measures) {
    GuidedSearch search = new GuidedSearch(this, largestFirst, measures);
    return clauses == null ? search.strategy() : search.inOneEpisode();
  }

  /** Returns what holds at the solver's node, beyond what holds in every stable matching. */
  Demands demands() {
    Demands demands = new Demands(market);
    for (int index = pruning.trail.sizeAt(0); index < pruning.trail.size(); index++) {
      if (pruning.trail.get(index) < translation.literals.end()) {
        demands.facts.add(pruning.trail.get(index));
      }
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
    int most = blocking == null ? translation.terms.allowance() : blocking.getUB();
    return size == null
        ? new Adviser.Targets(smallest, largest, most, ceilings)
        : new Adviser.Targets(size.getLB(), size.getUB(), most, ceilings);
  }
}
