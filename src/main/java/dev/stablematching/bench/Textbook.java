package dev.stablematching.bench;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.PropagatorEventType;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;

/** The paper's serial propagator, written plainly, for complete lists: the baseline. */
final class Textbook extends Propagator<IntVar> {
  private final int n;
  private final int[][] list, rank; // men are 0..n-1, women n..2n-1
  private final IStateInt[] lo, hi, size;
  private final ArrayDeque<Integer> queue = new ArrayDeque<>();
  private final boolean[] queued;

  Textbook(IntVar[] men, IntVar[] women, int[][] pm, int[][] pw) {
    super(ArrayUtils.append(men, women), PropagatorPriority.QUADRATIC, false);
    n = men.length;
    list = new int[2 * n][];
    rank = new int[2 * n][n];
    lo = new IStateInt[2 * n];
    hi = new IStateInt[2 * n];
    size = new IStateInt[2 * n];
    queued = new boolean[2 * n];
    for (int p = 0; p < 2 * n; p++) {
      list[p] = p < n ? pm[p] : pw[p - n];
      for (int r = 0; r < n; r++) rank[p][list[p][r]] = r;
      lo[p] = model.getEnvironment().makeInt(0);
      hi[p] = model.getEnvironment().makeInt(n - 1);
      size[p] = model.getEnvironment().makeInt(n);
    }
  }

  @Override
  public void propagate(int mask) throws ContradictionException {
    queue.clear();
    Arrays.fill(queued, false);
    for (int p = 0; p < 2 * n; p++) {
      if (vars[p].getDomainSize() == size[p].get()) continue;
      for (int r = lo[p].get(); r <= hi[p].get(); r++) if (!vars[p].contains(r)) mirror(p, r);
      push(p);
    }
    if (PropagatorEventType.isFullPropagation(mask)) for (int m = 0; m < n; m++) push(m);
    while (!queue.isEmpty()) {
      int p = queue.poll();
      queued[p] = false;
      if (p < n) deltaMin(p);
      else deltaMax(p);
    }
    for (int p = 0; p < 2 * n; p++) {
      lo[p].set(vars[p].getLB());
      hi[p].set(vars[p].getUB());
      size[p].set(vars[p].getDomainSize());
    }
  }

  private void deltaMin(int m) throws ContradictionException {
    int min = vars[m].getLB();
    for (int r = lo[m].get(); r <= min; r++) {
      int w = list[m][r], mine = rank[n + w][m];
      if (vars[n + w].updateUpperBound(r == min ? mine : mine - 1, this)) push(n + w);
    }
    lo[m].set(min);
  }

  private void deltaMax(int w) throws ContradictionException {
    int max = vars[w].getUB();
    for (int r = max + 1; r <= hi[w].get(); r++) mirror(w, r);
    hi[w].set(max);
  }

  private void mirror(int p, int r) throws ContradictionException {
    int q = p < n ? n + list[p][r] : list[p][r];
    if (vars[q].removeValue(rank[q][p % n], this)
        && (q < n ? vars[q].getLB() != lo[q].get() : vars[q].getUB() != hi[q].get())) push(q);
  }

  private void push(int p) {
    if (!queued[p]) {
      queued[p] = true;
      queue.add(p);
    }
  }

  @Override
  public ESat isEntailed() {
    return isCompletelyInstantiated()
        ? ESat.TRUE
        : ESat.UNDEFINED; // It is only timed, never reified.
  }
}
