package dev.stablematching.internal.propagator;

import dev.stablematching.internal.backend.Engines;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Shortlists;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.objective.Prices;
import dev.stablematching.internal.rotation.Poset;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A constraint on strict lists, as propagators or as clauses. The unrestricted market is reduced
 * here, while the caller's arrays are at hand, so that they need not be copied: only the candidates
 * are kept.
 */
public abstract class StrictRanks implements Ranked {
  final IntVar[] variables;
  final Candidates candidates;
  private int @Nullable [] loads;

  /** Set, if at all, before any cost is made. */
  @Nullable Prices prices;

  StrictRanks(IntVar[] variables, Candidates candidates) {
    this.variables = variables;
    this.candidates = candidates;
  }

  /** Under clause learning the strength has no say, and the engines serve the opening only. */
  public static Ranked of(Scope scope, Tables tables, Strength strength, Engines engines) {
    if (strength == Strength.DOMAIN || Learning.isLazy(scope.model)) {
      Poset poset = Poset.of(tables, engines.open(tables, true));
      return of(scope.variables(poset), poset);
    }
    boolean bothSides = strength != Strength.MGS_LISTS;
    Shortlists lists = Shortlists.of(tables, engines.open(tables, bothSides), bothSides);
    return new StrictFormulation(scope.variables(lists), lists, engines.engine(lists));
  }

  /** Works on the rotations, with a variable for each person of a poset. */
  static Ranked of(IntVar[] variables, Poset poset) {
    return Learning.isLazy(variables[0].getModel())
        ? new RotationClauses(variables, poset)
        : new StrictFormulation(variables, poset);
  }

  /** Works on the rotations, with variables of its own making, for any places. */
  static Formulation onRotations(Scope scope, Tables tables) {
    // With nobody on the right the pairs would have no variable, and Choco needs one.
    if (!tables.people.hasOnePlaceOnLeft() && tables.people.right() > 0) {
      return new PairFormulation(scope, tables);
    }
    Poset poset = Poset.of(tables, Proposals.bounds(tables, true));
    return of(scope.variables(poset), poset);
  }

  @Override
  public final People people() {
    return candidates.people;
  }

  @Override
  public final Partnering partnering() {
    return new RankPartnering(candidates, variables);
  }

  @Override
  public final Candidates candidates() {
    return candidates;
  }

  @Override
  public final IntVar[] variables() {
    return variables;
  }

  /** On strict lists every stable matching has the same size, and the same loads. */
  @Override
  public final IntVar size() {
    return variables[0].getModel().intVar("size", IntStream.of(candidates.loads()).sum());
  }

  @Override
  public final IntVar load(int person) {
    if (loads == null) {
      loads = candidates.loads();
    }
    return variables[0].getModel().intVar(loads[candidates.people.id(person)]);
  }
}
