package dev.stablematching.internal.propagator;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.lists.Candidates;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Vocabulary;
import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The checked variables of a constraint, the left side's first; or a model in which to make them.
 */
public final class Scope {
  final Model model;
  private final IntVar @Nullable [] given;

  private Scope(Model model, IntVar @Nullable [] given) {
    this.model = model;
    this.given = given;
  }

  /** Leaves it to the constraint to make the variables. */
  public static Scope in(Model model, People people) {
    checkSomebody(people.count);
    Variables.requireUnsearched(Arguments.given(model, "model"), "post");
    return new Scope(model, null);
  }

  /** Takes the caller's variables, which {@link #side} has checked. */
  public static Scope of(IntVar[] left, IntVar[] right) {
    IntVar[] variables = new IntVar[left.length + right.length];
    System.arraycopy(left, 0, variables, 0, left.length);
    System.arraycopy(right, 0, variables, left.length, right.length);
    checkSomebody(variables.length);
    checkSameModel(variables);
    return new Scope(variables[0].getModel(), variables);
  }

  /** Returns one side's variables, having checked that there is one for each list. */
  public static IntVar[] side(IntVar[] variables, int[][] lists, Vocabulary words) {
    Arguments.given(variables, words.people());
    return side(variables, Arguments.given(lists, words.lists()).length, words);
  }

  public static IntVar[] side(IntVar[] variables, int lists, Vocabulary words) {
    checkVariables(variables, lists, words);
    return variables;
  }

  IntVar[] variables(Candidates candidates) {
    return variables(candidates, candidates.people.count);
  }

  /** Returns the variables of the first so many people. */
  IntVar[] variables(Candidates candidates, int count) {
    if (given != null) {
      return given;
    }
    People people = candidates.people;
    IntVar[] variables = new IntVar[count];
    Arrays.setAll(
        variables,
        person ->
            Variables.of(
                model,
                (person < people.left ? "left[" : "right[") + people.id(person) + "]",
                candidates.values(person)));
    return variables;
  }

  private static void checkVariables(IntVar[] variables, int lists, Vocabulary words) {
    Arguments.given(variables, words.people());
    if (variables.length != lists) {
      throw new IllegalArgumentException(
          "there are %d variables for the %s but %d lists in %s: pass one of each for every %s"
              .formatted(variables.length, words.people(), lists, words.lists(), words.person()));
    }
    for (int id = 0; id < variables.length; id++) {
      if (variables[id] == null) {
        throw new IllegalArgumentException(
            "%s[%d] is null: %s %d needs a variable"
                .formatted(words.people(), id, words.person(), id));
      }
    }
  }

  private static void checkSomebody(int people) {
    if (people == 0) {
      throw new IllegalArgumentException("both sides are empty: a constraint needs a variable");
    }
  }

  private static void checkSameModel(IntVar[] variables) {
    Arrays.stream(variables).forEach(variable -> checkSameModel(variables[0], variable));
  }

  private static void checkSameModel(IntVar first, IntVar variable) {
    if (variable.getModel() != first.getModel()) {
      throw new IllegalArgumentException(
          "%s and %s belong to different models: make all the variables in one"
              .formatted(first.getName(), variable.getName()));
    }
  }
}
