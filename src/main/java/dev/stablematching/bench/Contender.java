package dev.stablematching.bench;

import dev.stablematching.Consistency;
import dev.stablematching.Options;
import dev.stablematching.StableMatching;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** A propagator in the experiment, at the paper's strength; with no options, the paper's own. */
record Contender(String name, @Nullable Options options) {
  Constraint constraint(IntVar[] men, IntVar[] women, int[][][] lists) {
    return options == null
        ? new Constraint(name, new Textbook(men, women, lists[0], lists[1]))
        : new StableMatching(
            men, women, lists[0], lists[1], options.withConsistency(Consistency.MGS_LISTS));
  }
}
