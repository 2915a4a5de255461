package dev.stablematching.internal.pruning;

import dev.stablematching.internal.clauses.Trail;
import dev.stablematching.internal.contracts.Contracts;

/**
 * Narrows everybody's cutoff by trying its extremes. If a person is not content at a level, all
 * whom the person lists that far must be, without filling the person; where no flow allows that,
 * the person is content there. On strict lists this is the proposal rule, and with ties it includes
 * the preprocessing of Pettersson et al. (2021).
 */
public final class Probing {
  /** A round is worth another if it finds a literal for this many people. */
  private static final int PEOPLE_PER_FINDING = 500;

  private final Pruning pruning;
  private final Contracts contracts;
  private final Trail trail;

  /** The people left in this round. Those with long lists come last, and tell the most. */
  private int remaining;

  private int knownBefore;
  private boolean finished;

  public Probing(Pruning pruning) {
    this.pruning = pruning;
    contracts = pruning.contracts;
    trail = pruning.trail;
    remaining = contracts.people;
  }

  public boolean isFinished() {
    return finished;
  }

  /** Goes on, at depth 0, until it is finished or the work reaches a mark. */
  public void run(long until) {
    while (pruning.settle() && !finished && trail.effort.isBefore(until)) {
      if (remaining == 0) {
        finished = trail.size() - knownBefore <= contracts.people / PEOPLE_PER_FINDING;
        knownBefore = trail.size();
        remaining = contracts.people;
      } else {
        narrow(--remaining, true);
        narrow(remaining, false);
      }
    }
    if (pruning.settle()) {
      pruning.retireDecided();
    }
  }

  /** Pushes the cutoff ever later, or earlier, and rules out the first step that fails. */
  private void narrow(int person, boolean later) {
    if (!pruning.settle()) {
      return;
    }
    int first = contracts.firstLevel[person];
    int count = contracts.firstLevel[person + 1] - first;
    int refuted = -1;
    trail.effort.spend(count);
    trail.deepen();
    for (int step = 0; step < count && refuted < 0; step++) {
      int literal =
          later
              ? Trail.not(pruning.literals.content(first + step))
              : pruning.literals.content(first + count - 1 - step);
      if (!trail.holds(literal) && !(trail.assume(literal) && trail.propagate())) {
        refuted = literal;
      }
    }
    trail.backtrack(0);
    if (refuted >= 0) {
      pruning.require(Trail.not(refuted));
    }
  }
}
