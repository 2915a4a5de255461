package dev.stablematching;

import dev.stablematching.internal.lists.Vocabulary;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Checks on what callers pass, other than the lists. */
final class Arguments {
  private Arguments() {}

  static <T> T given(@Nullable T argument, String name) {
    if (argument == null) {
      throw new IllegalArgumentException(name + " is null");
    }
    return argument;
  }

  static void checkVariables(IntVar[] variables, int[][] lists, Vocabulary words) {
    given(variables, words.people());
    if (variables.length != given(lists, words.lists()).length) {
      throw new IllegalArgumentException(
          "there are %d variables for the %s but %d lists in %s: pass one of each for every %s"
              .formatted(
                  variables.length, words.people(), lists.length, words.lists(), words.person()));
    }
    for (int id = 0; id < variables.length; id++) {
      if (variables[id] == null) {
        throw new IllegalArgumentException(
            "%s[%d] is null: %s %d needs a variable"
                .formatted(words.people(), id, words.person(), id));
      }
    }
  }

  static void checkSomebody(int people) {
    if (people == 0) {
      throw new IllegalArgumentException("both sides are empty: a constraint needs a variable");
    }
  }

  static void checkSameModel(IntVar[] variables) {
    Model model = variables[0].getModel();
    for (IntVar variable : variables) {
      if (variable.getModel() != model) {
        throw new IllegalArgumentException(
            "%s and %s belong to different models: make all the variables in one"
                .formatted(variables[0].getName(), variable.getName()));
      }
    }
  }

  /** By reflection, because Choco 4 has no clause learning and no method to ask. */
  static void checkNoClauseLearning(Model model) {
    boolean learning;
    try {
      learning = Boolean.TRUE.equals(Solver.class.getMethod("isLCG").invoke(model.getSolver()));
    } catch (ReflectiveOperationException absent) {
      learning = false;
    }
    if (learning) {
      throw new UnsupportedOperationException(
          "the stable matching constraint does not explain its deductions, so it cannot run with"
              + " clause learning (LCG): create the model with LCG off");
    }
  }
}
