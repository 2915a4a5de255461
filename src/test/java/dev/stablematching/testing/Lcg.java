package dev.stablematching.testing;

import java.util.Arrays;
import java.util.Random;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.Solver;

/** Models that learn clauses, made by reflection since the tests are compiled against Choco 4. */
public final class Lcg {
  public static final boolean IS_AVAILABLE = has(Solver.class, "isLCG");

  private Lcg() {}

  /** Choco 5 changes its Settings, and Choco 6 has a builder for them. */
  public static Model model() {
    try {
      boolean mutable = has(Settings.class, "setLCG");
      Class<?> maker =
          mutable ? Settings.class : Class.forName("org.chocosolver.solver.SettingsBuilder");
      Object blank = maker.getMethod("init").invoke(null);
      Object made = maker.getMethod("setLCG", boolean.class).invoke(blank, true);
      return Model.class
          .getConstructor(Settings.class)
          .newInstance(mutable ? made : maker.getMethod("build").invoke(made));
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("clause learning needs Choco 5 or 6", failure);
    }
  }

  /** Returns a model that learns clauses half of the time, if this release of Choco can. */
  public static Model orPlain(Random random) {
    return IS_AVAILABLE && random.nextBoolean() ? model() : new Model();
  }

  private static boolean has(Class<?> type, String method) {
    return Arrays.stream(type.getMethods()).anyMatch(each -> each.getName().equals(method));
  }
}
