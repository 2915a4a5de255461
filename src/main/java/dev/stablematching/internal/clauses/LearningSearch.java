package dev.stablematching.internal.clauses;

import dev.stablematching.internal.Luby;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A complete search that learns a clause from each failure, and can be paused. It is written here
 * because its strength lies in theories that explain themselves by flows, for which neither Choco 4
 * nor Sat4j has a hook.
 */
public final class LearningSearch {
  /** Chooses the value to try first. */
  public interface Advice {
    /** Returns the literal that held last for a variable, or its negation. */
    int revise(int literal);

    /** Returns an open literal to try next, or -1 to leave the choice to the search. */
    default int choose(IntToDoubleFunction activity) {
      return -1;
    }
  }

  private static final int RESTART_SCALE = 100;
  private static final int FIRST_THINNING = 4000;
  private static final int THINNING_STEP = 300;

  private final Trail trail;
  private final Clauses clauses;
  private final Agenda agenda;
  private final Lessons lessons;
  private final boolean[] wasTrue;
  private final Advice advice;
  private boolean impossible;
  private int[] core = {};
  private long failures;
  private long restarts;
  private long nextRestart;
  private int nextThinning = FIRST_THINNING;

  /**
   * The variables must all have been made.
   *
   * @param stage for each variable; between every other two restarts, the lowest is decided first
   */
  public LearningSearch(Trail trail, Clauses clauses, int[] stage, Advice advice) {
    this.trail = trail;
    this.clauses = clauses;
    this.advice = advice;
    agenda = new Agenda(stage);
    lessons = new Lessons(trail, agenda);
    wasTrue = new boolean[trail.variables()];
    for (int variable = trail.variables() - 1; variable > 0; variable--) {
      if (trail.isOpen(2 * variable)) {
        if (stage[variable] < Integer.MAX_VALUE) {
          agenda.promote(variable);
        }
        agenda.offer(variable);
      }
    }
  }

  public long failures() {
    return failures;
  }

  /** Makes the search try a literal before its negation. */
  public void prefer(int literal) {
    wasTrue[literal >> 1] = (literal & 1) == 0;
  }

  /** Returns to depth 0, where constraints may be tightened. */
  public void rewind() {
    backtrack(0);
  }

  /** Searches from where it stands. After other assumptions than before, rewind it first. */
  public Answer run(int[] assumptions, long until) {
    int floor = assumptions.length == 0 ? 0 : 1;
    while (!impossible) {
      if (!trail.propagate()) {
        if (!learn(floor)) {
          return Answer.IMPOSSIBLE;
        }
      } else if (trail.depth() < floor) {
        trail.deepen();
        for (int assumption : assumptions) {
          if (!trail.assume(assumption)) {
            lessons.study();
            giveUp(assumption);
            return Answer.IMPOSSIBLE;
          }
        }
      } else if (trail.size() == trail.variables()) {
        return Answer.FOUND;
      } else if (!trail.effort.isBefore(until)) {
        return Answer.UNKNOWN;
      } else if (failures >= nextRestart) {
        restart(floor);
      } else {
        decide();
      }
    }
    return Answer.IMPOSSIBLE;
  }

  /** Returns false if the failure owes nothing to a decision. */
  private boolean learn(int floor) {
    failures++;
    int depth = lessons.study();
    if (depth <= floor) {
      impossible = depth == 0;
      giveUp();
      return false;
    }
    int[] clause = lessons.draw(depth);
    int worth = lessons.worth(clause);
    backtrack(clause.length == 1 ? 0 : trail.depthOf[clause[1] >> 1]);
    clauses.learn(clause, worth);
    return true;
  }

  private void giveUp(int... refused) {
    core = IntStream.concat(IntStream.of(lessons.assumptions()), IntStream.of(refused)).toArray();
    rewind();
  }

  /** After {@link Answer#IMPOSSIBLE}: returns some of the assumptions, which cannot all hold. */
  public int[] core() {
    return core.clone();
  }

  private void restart(int floor) {
    nextRestart = failures + RESTART_SCALE * Luby.term(restarts / 2 + 1);
    trail.effort.spend(agenda.goByStage(restarts++ % 2 == 1));
    if (clauses.learnt() < nextThinning) {
      backtrack(floor);
    } else {
      rewind();
      clauses.thin();
      nextThinning += THINNING_STEP;
    }
  }

  private void decide() {
    int literal = advice.choose(agenda::activity);
    while (literal < 0 || !trail.isOpen(literal)) {
      int variable = agenda.take();
      trail.effort.spend(10);
      literal =
          trail.isOpen(2 * variable)
              ? advice.revise(2 * variable + (wasTrue[variable] ? 0 : 1))
              : -1;
    }
    trail.deepen();
    trail.assume(literal);
  }

  private void backtrack(int depth) {
    for (int index = trail.sizeAt(depth); index < trail.size(); index++) {
      prefer(trail.get(index));
      agenda.offer(trail.get(index) >> 1);
    }
    trail.backtrack(depth);
  }
}
