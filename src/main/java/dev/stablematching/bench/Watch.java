package dev.stablematching.bench;

import java.util.BitSet;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * Measures one constraint's workload from outside, so that it means the same for every contender.
 * The lists are complete and everybody is matched.
 */
final class Watch {
  private final IntVar[] variables;
  private final int[][][] lists;
  private final int left;
  private final int proposers;
  private final IStateInt[] sizes;
  private final IStateInt[] minima;
  private final IStateInt[] maxima;
  private boolean started;

  Watch(IntVar[] men, IntVar[] women, int[][][] lists, boolean bothSidesPropose) {
    variables = ArrayUtils.append(men, women);
    this.lists = lists;
    left = men.length;
    proposers = bothSidesPropose ? variables.length : left;
    sizes = new IStateInt[variables.length];
    minima = new IStateInt[variables.length];
    maxima = new IStateInt[variables.length];
    for (int person = 0; person < variables.length; person++) {
      sizes[person] = variables[person].getEnvironment().makeInt(0);
      minima[person] = variables[person].getEnvironment().makeInt(0);
      maxima[person] = variables[person].getEnvironment().makeInt(0);
    }
  }

  /** Returns the work that a propagation would find now. At the first, everybody is free. */
  Workload pending() {
    if (!started) {
      return new Workload(proposers, variables.length, 2L * left * (variables.length - left));
    }
    BitSet free = new BitSet();
    int modified = 0;
    long domainSize = 0;
    for (int person = 0; person < variables.length; person++) {
      IntVar variable = variables[person];
      domainSize += sizes[person].get();
      modified += variable.getDomainSize() == sizes[person].get() ? 0 : 1;
      if (variable.getLB() != minima[person].get()) {
        free.set(person);
      }
      if (variable.getUB() != maxima[person].get()) {
        int held =
            (person < left ? lists[0][person] : lists[1][person - left])[maxima[person].get()];
        free.set(person < left ? left + held : held);
      }
    }
    return new Workload(free.get(0, proposers).cardinality(), modified, domainSize);
  }

  /** Remembers the domains that a propagation has left. */
  void settle() {
    started = true;
    for (int person = 0; person < variables.length; person++) {
      sizes[person].set(variables[person].getDomainSize());
      minima[person].set(variables[person].getLB());
      maxima[person].set(variables[person].getUB());
    }
  }
}
