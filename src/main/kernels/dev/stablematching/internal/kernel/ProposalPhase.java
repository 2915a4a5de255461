package dev.stablematching.internal.kernel;

/**
 * Phase 2, an item for each free person. Rejected, he moves on. Accepted, the thread takes over
 * whoever he displaced, or ends. An even top is a held proposal and an odd one a bare bound, so
 * nobody ever has two threads.
 *
 * <p>Whoever is left without a thread, because a missing value displaced him or the steps ran out,
 * has lost the value at his reach. Finalize sees that, and frees him for the next round.
 */
public abstract class ProposalPhase extends CoherencyPhase {
  protected void propose(int proposer, int steps) {
    int person = proposer;
    int index = cells[person];
    int stepsLeft = steps;
    while (stepsLeft > 0 && 2 * index <= cells[people + person]) {
      int entry = start[person] + index;
      int other = partner[entry];
      boolean kept = has(person, index);
      stepsLeft = stepsLeft - 1;
      index = index + 1;
      if (other < 0) {
        stepsLeft = 0;
      } else if (!kept) {
        lowerTop(other, 2 * mirror[entry] - 1); // A missing value: he stays free.
      } else if (hasSeveralPlaces(other)) {
        touch(other, 0); // It answers in the next round.
        stepsLeft = 0;
      } else {
        int top = 2 * mirror[entry];
        int before = lowerTop(other, top);
        int displaced = start[other] + (before >> 1);
        if (top < before && (before & 1) == 0 && !hasSeveralPlaces(partner[displaced])) {
          touch(person, index - 1);
          person = partner[displaced];
          index = mirror[displaced] + 1;
        } else if (top < before) {
          stepsLeft = 0;
        }
      }
    }
    touch(person, index - 1);
  }
}
