package dev.stablematching.internal.kernel;

/** One propagation on the shortlists: the phases that the host has scheduled, a launch for each. */
public final class PropagationKernel extends FinalizePhase {
  public static final int PATCH = 1;
  public static final int COHERENCY = 2;
  public static final int PROPOSAL = 3;
  public static final int SWEEP = 4;
  public static final int FINALIZE = 5;

  /** The phase of the first pass; the others follow in order. */
  public int firstPhase;

  /** 1 if anybody is free; 0 to go from coherency straight to finalize. */
  public int proposing;

  @Override
  public void run() {
    int thread = getGlobalId();
    int pass = getPassId();
    int phase = firstPhase + pass;
    if (phase == PROPOSAL && proposing == 0) {
      phase = FINALIZE;
    }
    if (phase == PATCH) {
      patch(thread);
    } else if (phase == COHERENCY) {
      cohere(thread);
    } else if (phase == PROPOSAL) {
      propose(thread);
    } else if (phase == SWEEP) {
      sweep(thread);
    } else if (phase == FINALIZE) {
      conclude(thread);
    }
  }

  /** Refreshes the cells that a backtrack, or the serial engine, has changed on the host. */
  private void patch(int thread) {
    for (int item = thread; item < patches; item += threads) {
      cells[inbox[2 * item]] = inbox[2 * item + 1];
    }
  }

  @Override
  public void unload() {
    firstPhase = 0;
    start = new int[1];
    partner = new int[1];
    mirror = new int[1];
    firstWord = new int[1];
    cells = new int[1];
    bid = new int[1];
    lost = new int[1];
    cut = new int[1];
    stacks = new int[1];
    counters = new int[1];
    inbox = new int[1];
    outbox = new int[1];
  }
}
