package dev.stablematching.internal.kernel;

/** Phase 1, a thread for each modified word: mirrors the lost values, and collects who is free. */
public abstract class CoherencyPhase extends Buffers {
  protected void cohere(int thread) {
    for (int loss = thread; loss < losses; loss += threads) {
      int item = 2 * patches + 3 * loss;
      int person = inbox[item];
      int cell = inbox[item + 1];
      int bits = inbox[item + 2];
      fetchOr(lost, cell, bits);
      for (int bit = 0; bit < 32; bit++) {
        if (((bits >> bit) & 1) != 0) {
          mirrorLoss(person, 32 * (cell - firstWord[person]) + bit);
        }
      }
    }
  }

  private void mirrorLoss(int person, int index) {
    int entry = start[person] + index;
    int other = partner[entry];
    if (other >= 0) {
      loseMirror(entry);
      if (person < proposers && index == cells[person]) {
        cutBefore(entry, FREE, freeBase);
      }
      if (other < proposers && mirror[entry] == cells[other]) {
        cutBefore(start[other] + mirror[entry], FREE, freeBase);
      }
    }
  }
}
