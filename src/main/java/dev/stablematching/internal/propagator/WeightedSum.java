package dev.stablematching.internal.propagator;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.clauses.Trail;
import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** A sum of an {@link Encoding}'s literals and of variables. It holds with or without the guard. */
final class WeightedSum {
  /** A small domain has a literal for each value, and a large one only for the bounds it meets. */
  private static final int SMALL = 32;

  private final Encoding encoding;
  private final List<IntVar> terms = new ArrayList<>();
  private final IntList weights = new IntList();
  private long constant;
  private long least;
  private long most;

  WeightedSum(Encoding encoding) {
    this.encoding = encoding;
  }

  WeightedSum add(long weight, int literal) {
    boolean isNegated = (literal & 1) == 1;
    constant += isNegated ? weight : 0;
    return add(isNegated ? -weight : weight, encoding.variable(literal));
  }

  WeightedSum add(long weight, IntVar term) {
    if (term.isInstantiated()) {
      constant += weight * term.getValue();
    } else if (weight != 0) {
      terms.add(term);
      weights.add(Math.toIntExact(weight));
      least += weight * (weight > 0 ? term.getLB() : term.getUB());
      most += weight * (weight > 0 ? term.getUB() : term.getLB());
    }
    return this;
  }

  IntVar total() {
    return total(Integer.MAX_VALUE);
  }

  /** Returns a variable for the sum, which must keep within a limit that its least value does. */
  IntVar total(int limit) {
    int from = Math.toIntExact(constant + least);
    int to = Math.toIntExact(Math.min(limit, constant + most));
    if (terms.size() == 1 && weights.get(0) == 1 && constant == 0 && most <= limit) {
      return terms.get(0);
    }
    IntVar total = encoding.model.intVar(from, to, (long) to - from > SMALL);
    equate(total);
    return total;
  }

  /** Posts two inequalities, each whole: Choco would make tables, or huge domains for the parts. */
  void equate(IntVar total) {
    Model model = encoding.model;
    add(-1, total);
    if (terms.isEmpty()) {
      encoding.require(constant == 0 ? Trail.TRUE : Trail.FALSE);
      return;
    }
    for (String relation : List.of("<=", ">=")) {
      IntVar[] variables = terms.toArray(IntVar[]::new);
      int bound = Math.toIntExact(-constant);
      model.scalar(variables, weights.toArray(), relation, bound, Integer.MAX_VALUE).post();
    }
  }

  void equateMagnitude(IntVar magnitude) {
    IntVar total = total();
    encoding.model.max(magnitude, total, new WeightedSum(encoding).add(-1, total).total()).post();
  }
}
