package dev.stablematching.internal.propagator;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.lists.Candidates;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** A variable for each left person, and perhaps each right one, over positions in their lists. */
class RankPartnering implements Partnering {
  final Candidates candidates;
  final IntVar[] variables;

  RankPartnering(Candidates candidates, IntVar[] variables) {
    this.candidates = candidates;
    this.variables = variables;
  }

  @Override
  public int[] options(int left) {
    return IntStream.of(candidates.partners(left))
        .filter(partner -> partner != Candidates.NOBODY)
        .toArray();
  }

  @Override
  public BoolVar pair(int left, int right) {
    Model model = variables[left].getModel();
    for (int entry = candidates.start[left]; entry < candidates.start[left + 1]; entry++) {
      if (candidates.partner(entry) == right) {
        return model.arithm(variables[left], "=", candidates.value(left, entry)).reify();
      }
    }
    return model.boolVar(false);
  }

  @Override
  public IntVar partner(int person) {
    return PartnerPropagator.post(variables[person], candidates, person);
  }

  @Override
  public IntList decode(ToIntFunction<IntVar> valueOf) {
    IntList pairs = new IntList();
    for (int left = 0; left < candidates.people.left; left++) {
      int entry = candidates.find(left, valueOf.applyAsInt(variables[left]));
      if (candidates.partner(entry) != Candidates.NOBODY) {
        pairs.add(left);
        pairs.add(candidates.value(left, entry));
      }
    }
    return pairs;
  }
}
