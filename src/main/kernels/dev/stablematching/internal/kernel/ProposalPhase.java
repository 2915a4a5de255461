package dev.stablematching.internal.kernel;

/**
 * Phase 2, a thread for each free person. Rejected, he moves on. Accepted, the thread takes over
 * whoever he displaced, or ends. An even top is a held proposal and an odd one a bare bound, so
 * nobody ever has two threads. The two sides never disturb each other, short of a wipe-out.
 */
public abstract class ProposalPhase extends CoherencyPhase {
  protected void propose(int thread) {
    int free = counters[FREE];
    for (int item = thread; item < free; item += threads) {
      follow(stacks[freeBase + item]);
    }
  }

  private void follow(int refusal) {
    int person = partner[refusal];
    int index = mirror[refusal] + 1;
    boolean free = true;
    while (free && 2 * index <= cells[people + person]) {
      int entry = start[person] + index;
      int other = partner[entry];
      int cell = wordOf(person, index);
      int kept = ((cells[cell] & ~lost[cell]) >> (index & 31)) & 1;
      index = index + 1;
      if (other < 0) {
        free = false;
      } else if (kept == 0) {
        cutBefore(entry, OVERFLOW, overflowBase); // A missing value: he stays free.
      } else {
        int top = 2 * mirror[entry];
        int before = lowerTop(other, top);
        if (top < before && (before & 1) == 0) {
          int displaced = start[other] + (before >> 1);
          person = partner[displaced];
          index = mirror[displaced] + 1;
        } else if (top < before) {
          free = false;
        }
      }
    }
  }
}
