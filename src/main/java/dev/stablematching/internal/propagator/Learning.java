package dev.stablematching.internal.propagator;

import java.lang.reflect.Method;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorInitialize;
import org.jspecify.annotations.Nullable;

/**
 * Tells Choco's two kinds of clause learning, for neither of which our propagators give reasons. It
 * asks by reflection: each release of Choco has only one of the two.
 */
public final class Learning {
  private static final @Nullable Method IS_LAZY = method("isLCG");
  private static final @Nullable Method LEARNER =
      method("setLearningSignedClauses") == null ? null : method("getLearner");

  private Learning() {}

  /** Returns whether LCG is on, which Choco 5 and 6 settle when the model is made. */
  public static boolean isLazy(Model model) {
    return IS_LAZY != null && Boolean.TRUE.equals(ask(IS_LAZY, model));
  }

  /**
   * Under LCG, Choco takes no clause during a search. And its reset leaves the last search's
   * literals assigned, after which any model, with our constraint or without, can lose solutions in
   * silence.
   */
  static void requireOneSearch(Model model) {
    if (model.getEnvironment().getWorldIndex() > 0) {
      throw new IllegalStateException(
          "with clause learning (LCG) the constraint adds clauses, which Choco cannot take once a"
              + " search has begun: create it before solve()");
    }
    model
        .getSolver()
        .plugMonitor(
            new IMonitorInitialize() {
              private boolean hasSearched;

              @Override
              public void beforeInitialize() {
                if (hasSearched) {
                  throw new IllegalStateException(
                      "with clause learning (LCG) Choco can lose solutions after reset(): build a"
                          + " new model for each search");
                }
              }

              @Override
              public void afterInitialize(boolean isConsistent) {
                hasSearched = isConsistent;
              }
            });
  }

  /** Choco 4 lets this be turned on at any time, and then loses solutions. */
  static void refuseSignedClauses(Model model) {
    if (LEARNER != null && ask(LEARNER, model).getClass().getName().endsWith("SignedClauses")) {
      throw new UnsupportedOperationException(
          "the stable matching constraint cannot run with Choco 4's clause learning: do not call"
              + " setLearningSignedClauses(), or use Choco 5 or 6 with LCG on");
    }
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
