package dev.stablematching.internal.search;

import dev.stablematching.internal.clauses.Answer;
import java.util.ArrayList;
import java.util.List;

/** A complete search in one stage, which is asked for ever lower scores. */
public final class Proof {
  private final Stage stage;
  private final Prover prover;

  public Proof(Stage stage, int[] near) {
    this.stage = stage;
    prover = stage.prover(near);
  }

  /** Works until it has a matching, which may fall short of a score, or knows that none has it. */
  public Shown seek(long atMost, long until) {
    stage.limit(prover, stage.aim, atMost);
    Answer answer = Answer.UNKNOWN;
    while (answer == Answer.UNKNOWN && stage.effort.isBefore(until)) {
      answer =
          stage.aim == Criteria.BLOCKING ? prover.solve(new int[0], until) : prover.advance(until);
    }
    List<Bound> bounds = new ArrayList<>();
    if (answer == Answer.IMPOSSIBLE) {
      bounds.add(new Bound(stage.earlier, atMost + 1));
    } else if (stage.aim == Criteria.SIZE) {
      bounds.add(new Bound(stage.earlier, Math.min(atMost + 1, -prover.bound())));
    }
    return new Shown(answer == Answer.FOUND ? prover.found() : null, bounds);
  }

  /**
   * Returns whether it may still lower the bound on the size in steps, and not just all at once.
   */
  public boolean mayLowerBound() {
    return prover.mayLowerBound();
  }

  /** Tries a new bet of the translation's, if it makes any. */
  public Shown bet(long seed, long until) {
    return prover.bet(new int[0], seed, until) ? Shown.matching(prover.found()) : Shown.NOTHING;
  }
}
