package dev.stablematching.internal.propagator;

import java.lang.reflect.Method;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * Refuses Choco's two kinds of clause learning, since our deductions come with no explanation that
 * it could use. It asks by reflection: each release of Choco has only one of the two.
 */
final class Learning {
  private static final @Nullable Method IS_LAZY = method("isLCG");
  private static final @Nullable Method LEARNER =
      method("setLearningSignedClauses") == null ? null : method("getLearner");

  private Learning() {}

  /** Choco 5 and 6 settle this when the model is made. */
  static void refuseLazyClauses(Model model) {
    if (IS_LAZY != null && Boolean.TRUE.equals(ask(IS_LAZY, model))) {
      throw refusal("(LCG): create the model with LCG off");
    }
  }

  /** Choco 4 lets this be turned on at any time, and then loses solutions. */
  static void refuseSignedClauses(Model model) {
    if (LEARNER != null && ask(LEARNER, model).getClass().getName().endsWith("SignedClauses")) {
      throw refusal("of signed clauses: do not call setLearningSignedClauses()");
    }
  }

  private static UnsupportedOperationException refusal(String ending) {
    return new UnsupportedOperationException(
        "the stable matching constraint does not explain its deductions, so it cannot run with"
            + " clause learning "
            + ending);
  }

  private static @Nullable Method method(String name) {
    try {
      return Solver.class.getMethod(name);
    } catch (NoSuchMethodException otherRelease) {
      return null;
    }
  }

  private static Object ask(Method getter, Model model) {
    try {
      return getter.invoke(model.getSolver());
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("a public getter of Choco's has failed", impossible);
    }
  }
}
