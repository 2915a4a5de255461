package dev.stablematching.internal.kernel;

/**
 * One propagation on the shortlists: coherency and finalize, then rounds of proposal, sweep and
 * finalize while anybody is free, then the report.
 *
 * <p>One work-group runs phase after phase, with barriers between them. It stops before a phase
 * that is too large for it, or for the steps that it has left. The host then launches again, if
 * need be with a <em>wide</em> pass first, in which many groups run that one phase, or as much of
 * it as a pass has steps for.
 */
public final class PropagationKernel extends FinalizePhase {
  /** With more items than this for each of its threads, a group is slower than a wide pass. */
  private static final int MOST_TURNS = 32;

  // The most steps that an item takes, outside a wide pass.
  public int proposalSteps;
  public int otherSteps;

  /** PoCL aborts unless the loop begins and ends with a barrier, and is under no condition. */
  @Override
  public void run() {
    int thread = getGlobalId();
    int pass = getPassId();
    int threads = getLocalSize();
    int stepsEach = proposalSteps;
    int gate = STOPPED;
    if (pass < mail[WIDE]) {
      threads = getGlobalSize();
      stepsEach = mail[WIDE_STEPS];
    } else if (thread < threads) {
      gate = STEPS_LEFT;
    }
    boolean pending = pass == 0; // A second pass finds its phase done by the wide one.
    do {
      globalBarrier();
      if (pending) {
        runPhase(thread, threads, stepsEach);
      }
      pending = true;
      globalBarrier();
      if (thread == 0 && gate == STEPS_LEFT) {
        schedule(threads);
      }
      globalBarrier();
    } while (mail[gate] > 0);
    answerRoll();
  }

  private void runPhase(int thread, int threads, int stepsEach) {
    int phase = mail[PHASE];
    int items = mail[ITEMS];
    for (int item = mail[FROM] + thread; item < items; item += threads) {
      if (phase == COHERENCY) {
        cohere(item);
      } else if (phase == PROPOSAL) {
        act(free[item], stepsEach);
      } else if (phase == SWEEP) {
        sweep(item);
      } else if (phase == FINALIZE) {
        conclude(item);
      } else if (phase == REPORT) {
        report(item);
      }
    }
  }

  private void act(int person, int stepsEach) {
    if (hasSeveralPlaces(person)) {
      admit(person);
    } else {
      propose(person, stepsEach);
    }
  }

  /** Moves on to the next phase, and seals the header if the group is not to run that. */
  private void schedule(int threads) {
    int phase = mail[PHASE];
    if (mail[FROM] > 0) {
      enter(phase, mail[FROM]);
      mail[FROM] = 0;
      mail[STEPS_LEFT] = 0;
    } else if (phase == COHERENCY || phase == SWEEP) {
      enter(FINALIZE, mail[TOUCHED]);
      mail[TOUCHED] = 0;
    } else if (phase == PROPOSAL) {
      enter(SWEEP, mail[TOUCHED] * team);
    } else if (phase == FINALIZE && mail[FREE] > 0 && mail[WIPED_OUT] == 0) {
      enter(PROPOSAL, mail[FREE]);
      mail[FREE] = 0;
    } else if (phase == FINALIZE) {
      enter(REPORT, mail[CHANGES]);
    } else {
      enter(DONE, 0);
      mail[LENGTH] = BODY + 2 * mail[CHANGES];
    }
    charge(threads);
    if (mail[STEPS_LEFT] <= 0) {
      seal(TICKET, BODY, 1);
    }
  }

  private void enter(int phase, int items) {
    mail[PHASE] = phase;
    mail[ITEMS] = items;
  }

  /** Takes the phase's worst case from the steps left, or all of them if a group cannot run it. */
  public void charge(int threads) {
    int turns = (mail[ITEMS] + threads - 1) / threads;
    boolean cramped = mail[PHASE] == REPORT && mail[ITEMS] > mail[ROOM];
    if (mail[PHASE] == DONE || turns > MOST_TURNS || cramped) {
      mail[STEPS_LEFT] = 0;
    } else if (mail[PHASE] == PROPOSAL) {
      mail[STEPS_LEFT] = mail[STEPS_LEFT] - turns * proposalSteps;
    } else {
      mail[STEPS_LEFT] = mail[STEPS_LEFT] - turns * otherSteps;
    }
  }

  @Override
  public void unload() {
    mail = new int[BLANK];
    start = new int[1];
    partner = new int[1];
    mirror = new int[1];
    capacity = new int[1];
    firstWord = new int[1];
    cells = new int[1];
    bid = new int[1];
    reach = new int[1];
    lost = new int[1];
    changed = new int[1];
    free = new int[1];
    touched = new int[1];
    changes = new int[1];
  }
}
