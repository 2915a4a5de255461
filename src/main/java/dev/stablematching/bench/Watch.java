package dev.stablematching.bench;

import java.util.BitSet;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * Measures one constraint's workload from outside, so that it means the same for every contender.
 * The lists are complete and the sides equal.
 */
final class Watch {
  private final IntVar[] variables;
  private final int[][][] lists;
  private final int size;
  private final int proposers;
  private final IStateInt[] sizes;
  private final IStateInt[] minima;
  private final IStateInt[] maxima;
  private boolean started;

  Watch(IntVar[] men, IntVar[] women, int[][][] lists, boolean bothSidesPropose) {
    variables = ArrayUtils.append(men, women);
    this.lists = lists;
    size = men.length;
    proposers = bothSidesPropose ? 2 * size : size;
    sizes = new IStateInt[2 * size];
    minima = new IStateInt[2 * size];
    maxima = new IStateInt[2 * size];
    for (int person = 0; person < 2 * size; person++) {
      sizes[person] = variables[person].getEnvironment().makeInt(0);
      minima[person] = variables[person].getEnvironment().makeInt(0);
      maxima[person] = variables[person].getEnvironment().makeInt(0);
    }
  }

  /** Returns the work that a propagation would find now. At the first, everybody is free. */
  Workload pending() {
    if (!started) {
      return new Workload(proposers, 2 * size, 2L * size * size);
    }
    BitSet free = new BitSet();
    int modified = 0;
    long domainSize = 0;
    for (int person = 0; person < 2 * size; person++) {
      IntVar variable = variables[person];
      domainSize += sizes[person].get();
      modified += variable.getDomainSize() == sizes[person].get() ? 0 : 1;
      if (variable.getLB() != minima[person].get()) {
        free.set(person);
      }
      if (variable.getUB() != maxima[person].get()) {
        int held = lists[person / size][person % size][maxima[person].get()];
        free.set(person < size ? size + held : held);
      }
    }
    return new Workload(free.get(0, proposers).cardinality(), modified, domainSize);
  }

  /** Remembers the domains that a propagation has left. */
  void settle() {
    started = true;
    for (int person = 0; person < 2 * size; person++) {
      sizes[person].set(variables[person].getDomainSize());
      minima[person].set(variables[person].getLB());
      maxima[person].set(variables[person].getUB());
    }
  }
}
