package dev.stablematching.bench;

import dev.stablematching.Consistency;
import dev.stablematching.MatchingConstraint;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import java.util.Arrays;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** Takes values from some men, never those of the women's best matching, and then backtracks. */
final class Disturbance {
  private final IntVar[] men;
  private final Model model;
  private final Watch watch;
  private final int[] spared;
  private Workload workload;

  Disturbance(MatchingConstraint constraint, int[][][] lists, Preferences preferences)
      throws ContradictionException {
    men = constraint.ranks(Side.LEFT);
    model = men[0].getModel();
    boolean bothSides = constraint.statistics().consistency() == Consistency.GS_LISTS;
    watch = new Watch(men, constraint.ranks(Side.RIGHT), lists, bothSides);
    spared = new int[men.length];
    Arrays.setAll(spared, preferences.bestFor(Side.RIGHT)::rankOf);
    model.getSolver().propagate();
    watch.settle();
    workload = watch.pending();
  }

  /** Returns the work that the last {@link #time} made. */
  Workload workload() {
    return workload;
  }

  long time(int count, boolean freeing) throws ContradictionException {
    model.getEnvironment().worldPush();
    int left = count;
    for (int man = 0; man < men.length && left > 0; man++) {
      int value = freeing ? men[man].getLB() : men[man].nextValue(men[man].getLB());
      if (value < spared[man]) {
        men[man].removeValue(value, Cause.Null);
        left--;
      }
    }
    workload = watch.pending();
    long start = System.nanoTime();
    model.getSolver().propagate();
    long time = System.nanoTime() - start;
    model.getEnvironment().worldPop();
    return time;
  }
}
