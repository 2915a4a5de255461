package dev.stablematching.flatzinc;

import dev.stablematching.Aim;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/** The variables and tables of a matching: all that its size and its costs depend on. */
sealed interface Measured permits ListedMarket, PackedMarket {
  /** Returns whether a constraint on this market can supply a cost that is taken of another. */
  boolean serves(Measured other);

  /** Returns the size or a cost as look-ups, for variables that need not describe a matching. */
  PlainCosts plainCosts(Aim aim);

  static boolean areSame(List<IntVar> some, List<IntVar> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size())
            .allMatch(index -> some.get(index).getId() == others.get(index).getId());
  }
}
