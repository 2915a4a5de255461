package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.Effort;
import dev.stablematching.internal.backend.Engines;
import dev.stablematching.internal.device.Target;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Ties;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.propagator.Additions;
import dev.stablematching.internal.propagator.ContractFormulation;
import dev.stablematching.internal.propagator.Learning;
import dev.stablematching.internal.propagator.Ranked;
import dev.stablematching.internal.propagator.Scope;
import dev.stablematching.internal.propagator.StrictRanks;
import dev.stablematching.internal.propagator.Variables;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.Solution;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * What {@link StableMatching} and {@link HospitalsResidents} have in common: partner and cost
 * variables, searches, the matching of a solution, and statistics.
 *
 * <p>{@link #partners} and {@link #rotationSearch} add to the model, as {@link MatchingVariables}
 * says of its own methods.
 */
public abstract sealed class MatchingConstraint extends Constraint
    implements MatchingVariables, AutoCloseable permits StableMatching, HospitalsResidents {
  /** What a constructor builds before it can call Choco's. */
  record Parts(Ranked formulation, Ties ties, Engines engines, Options options) {
    static Parts strict(Scope scope, Tables tables, Options options) {
      Engines engines = Engines.of(Arguments.given(options, "options").policy());
      Ranked formulation = StrictRanks.of(scope, tables, options.strength(), engines);
      return new Parts(formulation, Ties.NONE, engines, options);
    }

    static Parts of(Scope scope, Preferences lists, Stability stability, Options options) {
      Blocking blocking = Arguments.given(stability, "stability").blocking();
      if (!lists.hasTies()) {
        return strict(scope, lists.tables, options);
      }
      Options serial = Arguments.given(options, "options").forTies();
      Blueprint blueprint = lists.blueprint();
      Ranked formulation =
          new ContractFormulation(
              scope, blueprint, blueprint.translate(blocking, 0), true, Effort.unlimited());
      return new Parts(formulation, lists.ties, Engines.of(serial.policy()), serial);
    }
  }

  private final Parts parts;
  private final Ranked formulation;
  private final IntVar[] variables;
  private final Candidates candidates;
  private final People people;
  private final Additions additions;
  private boolean wasInModel;

  MatchingConstraint(String name, Parts parts) {
    super(name, parts.formulation.propagator());
    this.parts = parts;
    formulation = parts.formulation;
    variables = formulation.variables();
    candidates = formulation.candidates();
    people = candidates.people;
    additions = new Additions(formulation);
  }

  /** Returns a side's variables, whose values are positions in their owners' lists. */
  public final IntVar[] ranks(Side side) {
    return Arguments.given(side, "side") == Side.LEFT
        ? Arrays.copyOfRange(variables, 0, people.left)
        : Arrays.copyOfRange(variables, people.left, people.count);
  }

  /**
   * Returns variables whose values are the ids of a side's partners, or {@link Matching#UNMATCHED}.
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
    Arrays.setAll(ranks, id -> additions.partner(first + id));
    return ranks;
  }

  @Override
  public final IntVar size() {
    requirePosted("size");
    return additions.size();
  }

  @Override
  public final IntVar load(int right) {
    requirePosted("load");
    return additions.load(people.person(false, right));
  }

  @Override
  public final BoolVar pair(int left, int right) {
    requirePosted("pair");
    return additions.pair(people.person(true, left), people.person(false, right));
  }

  @Override
  public final IntVar cost(Objective objective) {
    requirePosted("cost");
    return additions.cost(Arguments.given(objective, "objective").measure());
  }

  @Override
  public final void require(Rule rule) {
    requirePosted("require");
    additions.require(Arguments.given(rule, "rule").condition);
  }

  @Override
  public final AbstractStrategy<IntVar> search(Aim... aims) {
    requirePosted("search");
    return Aim.search(additions, aims);
  }

  /**
   * Returns a search that decides the next rotation of one person after another, so the left side's
   * best matching comes first. With no other constraint it never fails: at a weaker strength, it
   * adds the pruning of {@link Consistency#DOMAIN} to the model. Under ties it is {@link #search}.
   */
  public final AbstractStrategy<IntVar> rotationSearch() {
    requirePosted("rotationSearch");
    return additions.search("rotationSearch", true, List.of());
  }

  /** Returns a search that decides rotations so as to reach a low {@link #cost} early. */
  public final AbstractStrategy<IntVar> rotationSearch(Objective objective) {
    requirePosted("rotationSearch");
    Measure measure = Arguments.given(objective, "objective").measure();
    return additions.search("rotationSearch", false, List.of(measure));
  }

  @Override
  public final Matching matching() {
    return decode(Variables::valueNow);
  }

  @Override
  public final Matching matching(Solution solution) {
    return decode(Arguments.given(solution, "solution")::getIntVal);
  }

  /** Returns what has run so far, and where. */
  public final Statistics statistics() {
    Optional<Target> used = parts.engines.used();
    boolean learns = Learning.isLazy(variables[0].getModel());
    String strength = learns ? "CLAUSES" : parts.options.strength().name();
    return new Statistics(
        used.isPresent() ? parts.options.backend() : Backend.SERIAL,
        parts.options.consistency(),
        used.map(Device::new).orElse(null),
        formulation.propagations(),
        parts.engines.traffic(),
        parts.engines.describe(strength, formulation.propagations()));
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
    Placements pairs = new Placements(people.left, true);
    for (int left = 0; left < people.left; left++) {
      int value = valueOf.applyAsInt(variables[left]);
      int entry = candidates.find(left, value);
      if (entry < 0) {
        throw new IllegalStateException(
            "%s = %d is in no stable matching: the constraint does not hold in this solution"
                .formatted(variables[left].getName(), value));
      }
      if (candidates.partner(entry) != Candidates.NOBODY) {
        int partner = candidates.partner(entry);
        int mirror = candidates.partnerValue(left, entry);
        pairs.add(left, people.id(partner), value, mirror);
        pairs.rankLast(parts.ties.rankAt(left, value), parts.ties.rankAt(partner, mirror));
      }
    }
    return new Matching(pairs.done());
  }

  /**
   * The status alone would pass a constraint whose negation is posted. Asked once, as it is slow.
   */
  private boolean isInModel() {
    wasInModel = wasInModel || Arrays.asList(variables[0].getModel().getCstrs()).contains(this);
    return wasInModel;
  }

  private void requirePosted(String method) {
    if (getStatus() != Status.POSTED || !isInModel()) {
      throw new IllegalStateException(
          method + "() needs a constraint that always holds: post it first, and do not reify it");
    }
  }
}
