package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.backend.Engines;
import dev.stablematching.internal.device.Target;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.propagator.Formulation;
import dev.stablematching.internal.propagator.PartnerPropagator;
import dev.stablematching.internal.propagator.Scope;
import dev.stablematching.internal.propagator.Strength;
import dev.stablematching.internal.propagator.StrictFormulation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.constraints.Constraint;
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
  /** What a constructor builds before it can call Choco's. */
  record Parts(Formulation formulation, Engines engines, Options options) {
    static Parts strict(Scope scope, Tables tables, Options options) {
      Engines engines = Engines.of(Arguments.given(options, "options").policy(), tables.people);
      Strength strength = Strength.valueOf(options.consistency().name());
      return new Parts(new StrictFormulation(scope, tables, strength, engines), engines, options);
    }
  }

  private final Parts parts;
  private final Formulation formulation;
  private final IntVar[] variables;
  private final Candidates candidates;
  private final People people;
  private final Map<Side, IntVar[]> partners = new EnumMap<>(Side.class);

  MatchingConstraint(String name, Parts parts) {
    super(name, parts.formulation.propagator());
    this.parts = parts;
    formulation = parts.formulation;
    variables = formulation.variables();
    candidates = formulation.candidates();
    people = candidates.people;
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
    requirePosted("cost");
    return formulation.cost(Arguments.given(objective, "objective").measure());
  }

  /**
   * Returns a search that decides the next rotation of one person after another, so the left side's
   * best matching comes first. With no other constraint it never fails: at a weaker strength, it
   * adds the pruning of {@link Consistency#DOMAIN} to the model.
   */
  public final AbstractStrategy<IntVar> rotationSearch() {
    requirePosted("rotationSearch");
    return formulation.search();
  }

  /** Returns a search that decides rotations so as to reach a low {@link #cost} early. */
  public final AbstractStrategy<IntVar> rotationSearch(Objective objective) {
    requirePosted("rotationSearch");
    return formulation.search(Arguments.given(objective, "objective").measure());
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
    Optional<Target> used = parts.engines.used();
    return new Statistics(
        used.isPresent() ? parts.options.backend() : Backend.SERIAL,
        parts.options.consistency(),
        used.map(Device::new).orElse(null),
        formulation.propagations(),
        parts.engines.traffic());
  }

  /**
   * Releases the device's memory, which otherwise waits for the garbage collector. A constraint on
   * {@link Backend#GPU} cannot launch kernels afterwards; the others are not affected.
   */
  @Override
  public final void close() {
    parts.engines.close();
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

  private void requirePosted(String method) {
    if (!Arrays.asList(variables[0].getModel().getCstrs()).contains(this)) {
      throw new IllegalStateException(
          method + "() needs a constraint that always holds: post it first, and do not reify it");
    }
  }
}
