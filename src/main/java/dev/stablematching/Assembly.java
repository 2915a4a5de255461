package dev.stablematching;

import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Shortlists;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.propagator.FixpointPropagator;
import dev.stablematching.internal.propagator.MatchingPropagator;
import dev.stablematching.internal.propagator.RotationPropagator;
import dev.stablematching.internal.propagator.Variables;
import dev.stablematching.internal.rotation.Poset;
import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one constraint. The unrestricted market is reduced here, while the caller's arrays
 * are at hand, so that they need not be copied: only the candidates outlive the constructor.
 */
final class Assembly {
  /** One side's arguments. */
  static final class Party {
    private final IntVar[] variables;
    private final int[][] lists;
    private final Vocabulary words;

    Party(IntVar[] variables, int[][] lists, Vocabulary words) {
      Arguments.checkVariables(variables, lists, words);
      this.variables = variables;
      this.lists = lists;
      this.words = words;
    }
  }

  final Candidates candidates;
  final IntVar[] variables;
  final MatchingPropagator propagator;
  private final Consistency consistency;
  private final Engines engines;
  private @Nullable Poset poset;

  private Assembly(Model model, IntVar @Nullable [] given, Tables tables, Options options) {
    Arguments.checkNoClauseLearning(model);
    consistency = Arguments.given(options, "options").consistency();
    engines = Engines.of(options, tables.people);
    boolean bothSides = consistency != Consistency.MGS_LISTS;
    int[] bounds = engines.open(tables, bothSides);
    if (consistency == Consistency.DOMAIN) {
      poset = Poset.of(tables, bounds);
      candidates = poset;
      variables = given != null ? given : makeVariables(model, poset);
      propagator = new RotationPropagator(variables, poset);
    } else {
      Shortlists lists = Shortlists.of(tables, bounds, bothSides);
      candidates = lists;
      variables = given != null ? given : makeVariables(model, lists);
      propagator = new FixpointPropagator(variables, lists, engines.engine(lists));
    }
  }

  static Assembly of(Party left, Party right, int @Nullable [] capacities, Options options) {
    int leftCount = left.variables.length;
    IntVar[] variables = new IntVar[leftCount + right.variables.length];
    System.arraycopy(left.variables, 0, variables, 0, leftCount);
    System.arraycopy(right.variables, 0, variables, leftCount, right.variables.length);
    Arguments.checkSomebody(variables.length);
    Arguments.checkSameModel(variables);
    Tables tables = Tables.of(left.lists, right.lists, capacities, left.words, right.words);
    return new Assembly(variables[0].getModel(), variables, tables, options);
  }

  static Assembly withOwnVariables(Model model, Tables tables, Options options) {
    Arguments.checkSomebody(tables.people.count);
    return new Assembly(model, null, tables, options);
  }

  private static IntVar[] makeVariables(Model model, Candidates candidates) {
    People people = candidates.people;
    IntVar[] variables = new IntVar[people.count];
    Arrays.setAll(
        variables,
        person ->
            Variables.of(
                model,
                (person < people.left ? "left[" : "right[") + people.id(person) + "]",
                candidates.values(person)));
    return variables;
  }

  Poset poset() {
    if (poset == null) {
      poset = Poset.of((Shortlists) candidates);
    }
    return poset;
  }

  Statistics statistics() {
    return engines.statistics(consistency, propagator.propagations());
  }

  void close() {
    engines.close();
  }
}
