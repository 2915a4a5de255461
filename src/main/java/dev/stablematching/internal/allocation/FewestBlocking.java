package dev.stablematching.internal.allocation;

import dev.stablematching.internal.clauses.Answer;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.pruning.Demands;
import dev.stablematching.internal.pruning.Translation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a matching that the fewest groups block, where no stable one is known. Two provers take
 * turns: one asks for fewer than the best so far, and the other for the fewest not yet ruled out.
 */
final class FewestBlocking {
  private static final long FIRST_TURN = 1_000_000;
  private static final long LONGEST_TURN = 100_000_000;

  private final Translation translation;
  private final Demands demands;
  private final Budget budget;

  int @Nullable [] best;

  /** The groups that block the best; with none yet, one more than may. */
  long count;

  /** No matching has fewer. */
  long least;

  FewestBlocking(Translation translation, List<Condition> rules, int least, Budget budget) {
    this.translation = translation;
    this.budget = budget;
    this.least = least;
    demands = Demands.of(translation.market, rules);
    count = translation.terms.allowance() + 1L;
  }

  /** Uses the budget up to a share, or all of it while there is no matching. */
  void run(double share, long seed) {
    int[] hint = translation.open(true, seed, budget.effort).matching;
    if (translation.admits(hint) && demands.allow(hint)) {
      take(hint);
    }
    Prover above = prover(hint);
    Prover below = null;
    for (long turn = FIRST_TURN; least < count && budget.used() < (best == null ? 1 : share); ) {
      long until = budget.after(turn);
      Answer answer = Answer.FOUND;
      while (answer == Answer.FOUND && least < count) {
        answer = ask(above, count - 1, until);
      }
      if (least + 1 < count) {
        below = below != null ? below : prover(hint);
        below = ask(below, least, budget.after(turn)) == Answer.UNKNOWN ? below : null;
      }
      turn = Math.min(turn + turn / 2, LONGEST_TURN);
    }
  }

  private Prover prover(int[] hint) {
    Prover prover = new Prover(translation, demands, budget.effort);
    prover.prefer(best != null ? best : hint);
    return prover;
  }

  private Answer ask(Prover prover, long atMost, long until) {
    prover.limitBlocking((int) atMost);
    Answer answer = prover.solve(new int[0], until);
    if (answer == Answer.FOUND) {
      take(prover.found());
    } else if (answer == Answer.IMPOSSIBLE) {
      least = atMost + 1;
    }
    return answer;
  }

  private void take(int[] matching) {
    best = matching;
    count = translation.blockers(matching).size();
  }
}
