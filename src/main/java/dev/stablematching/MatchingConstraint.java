package dev.stablematching;

import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.objective.Cost;
import dev.stablematching.internal.objective.Costs;
import dev.stablematching.internal.propagator.CostPropagator;
import dev.stablematching.internal.propagator.PartnerPropagator;
import dev.stablematching.internal.propagator.RotationPropagator;
import dev.stablematching.internal.propagator.Variables;
import dev.stablematching.internal.rotation.ClosedSets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;

/**
 * What {@link StableMatching} and {@link HospitalsResidents} have in common: partner and cost
 * variables, searches, the matching of a solution, and statistics.
 *
 * <p>{@link #partners}, {@link #cost} and {@link #rotationSearch} add to the model, and take it for
 * granted that the matching is stable. So the constraint must have been posted, not reified.
 */
public abstract sealed class MatchingConstraint extends Constraint implements AutoCloseable
    permits StableMatching, HospitalsResidents {
  private final Assembly assembly;
  private final IntVar[] variables;
  private final Candidates candidates;
  private final People people;
  private final Map<Side, IntVar[]> partners = new EnumMap<>(Side.class);
  private final Map<Objective, CostPropagator> costs = new EnumMap<>(Objective.class);
  private boolean followsRotations;

  MatchingConstraint(String name, Assembly assembly) {
    super(name, assembly.propagator);
    this.assembly = assembly;
    variables = assembly.variables;
    candidates = assembly.candidates;
    people = candidates.people;
    followsRotations = assembly.propagator instanceof RotationPropagator;
  }

  /** Returns a side's variables, whose values are positions in their owners' lists. */
  public final IntVar[] ranks(Side side) {
    return Arguments.given(side, "side") == Side.LEFT
        ? Arrays.copyOfRange(variables, 0, people.left)
        : Arrays.copyOfRange(variables, people.left, people.count);
  }

  /**
   * Returns variables whose values are the ids of a side's partners, or {@link Matching#UNMATCHED}.
   * They are made at the first call.
   *
   * @throws UnsupportedOperationException for a right side where somebody has several places
   */
  public final IntVar[] partners(Side side) {
    requirePosted("partners");
    int first = side == Side.LEFT ? 0 : people.left;
    IntVar[] ranks = ranks(side);
    if (Arrays.stream(people.capacity, first, first + ranks.length)
        .anyMatch(places -> places > 1)) {
      throw new UnsupportedOperationException(
          "a hospital has several partners: write the rule on partners(Side.LEFT) instead");
    }
    if (!partners.containsKey(side)) {
      Arrays.setAll(
          ranks, id -> PartnerPropagator.post(variables[first + id], candidates, first + id));
      partners.put(side, ranks);
    }
    return partners.getOrDefault(side, ranks).clone();
  }

  /**
   * Returns a variable that equals an objective, to minimise or to use in other constraints. It is
   * made at the first call. Its bounds come from the rotations, and bring the pruning of {@link
   * Consistency#DOMAIN} with them.
   */
  public final IntVar cost(Objective objective) {
    return costPropagator(objective).total();
  }

  /**
   * Returns a search that decides the next rotation of one person after another, so the left side's
   * best matching comes first. With no other constraint it never fails: at a weaker strength, it
   * adds the pruning of {@link Consistency#DOMAIN} to the model.
   */
  public final AbstractStrategy<IntVar> rotationSearch() {
    requirePosted("rotationSearch");
    if (!followsRotations) {
      Variables.post("rotations", new RotationPropagator(variables, assembly.poset()));
      followsRotations = true;
    }
    return Search.inputOrderLBSearch(variables);
  }

  /** Returns a search that decides rotations so as to reach a low {@link #cost} early. */
  public final AbstractStrategy<IntVar> rotationSearch(Objective objective) {
    return costPropagator(objective).search();
  }

  /**
   * Returns the matching of the solution that the solver stands at.
   *
   * @throws IllegalStateException if it stands at none
   */
  public final Matching matching() {
    return decode(
        variable -> {
          if (!variable.isInstantiated()) {
            throw new IllegalStateException(
                variable.getName()
                    + " has no value yet: call matching() after solve() has returned true");
          }
          return variable.getValue();
        });
  }

  /** Returns the matching of a solution that recorded the left side's {@link #ranks}. */
  public final Matching matching(Solution solution) {
    return decode(Arguments.given(solution, "solution")::getIntVal);
  }

  /** Returns what has run so far, and where. */
  public final Statistics statistics() {
    return assembly.statistics();
  }

  /**
   * Releases the device's memory, which otherwise waits for the garbage collector. A constraint on
   * {@link Backend#GPU} cannot launch kernels afterwards; the others are not affected.
   */
  @Override
  public final void close() {
    assembly.close();
  }

  private Matching decode(ToIntFunction<IntVar> valueOf) {
    Matching matching = new Matching(people.left);
    for (int left = 0; left < people.left; left++) {
      int value = valueOf.applyAsInt(variables[left]);
      int entry = candidates.find(left, value);
      if (entry < 0) {
        throw new IllegalStateException(
            "%s = %d is in no stable matching: the constraint does not hold in this solution"
                .formatted(variables[left].getName(), value));
      }
      if (candidates.partner[entry] != Candidates.NOBODY) {
        matching.match(
            left, people.id(candidates.partner[entry]), value, candidates.partnerValue(entry));
      }
    }
    return matching;
  }

  private CostPropagator costPropagator(Objective objective) {
    requirePosted("cost");
    return costs.computeIfAbsent(Arguments.given(objective, "objective"), this::postCost);
  }

  private CostPropagator postCost(Objective objective) {
    Function<ClosedSets, Cost> cost =
        switch (objective) {
          case LEFT -> Costs::left;
          case RIGHT -> Costs::right;
          case EGALITARIAN -> Costs::egalitarian;
          case MIN_REGRET -> Costs::regret;
          case SEX_EQUAL -> Costs::sexEqual;
          case BALANCED -> Costs::balanced;
        };
    String name = objective.name().toLowerCase(Locale.ROOT);
    CostPropagator propagator = CostPropagator.of(name, variables, assembly.poset(), cost);
    Variables.post(name, propagator);
    followsRotations = true;
    return propagator;
  }

  private void requirePosted(String method) {
    if (!Arrays.asList(variables[0].getModel().getCstrs()).contains(this)) {
      throw new IllegalStateException(
          method + "() needs a constraint that always holds: post it first, and do not reify it");
    }
  }
}
