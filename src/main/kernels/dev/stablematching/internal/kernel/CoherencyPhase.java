package dev.stablematching.internal.kernel;

/** Phase 1, an item for each stale cell and each modified word: takes in what the host has sent. */
public abstract class CoherencyPhase extends Buffers {
  protected void cohere(int item) {
    if (item < mail[PATCHES]) {
      cells[mail[BODY + 2 * item]] = mail[BODY + 2 * item + 1];
    } else {
      int loss = BODY + 3 * item - mail[PATCHES];
      int person = mail[loss];
      lose(person, mail[loss + 1], mail[loss + 2]);
      // A lost cutoff ends no pair: that resident may still be admitted above a later one.
      if (!hasSeveralPlaces(person)) {
        mirrorLosses(person, mail[loss + 1], mail[loss + 2]);
      }
    }
  }

  private void mirrorLosses(int person, int cell, int bits) {
    int firstEntry = start[person] + 32 * (cell - firstWord[person]);
    for (int rest = bits; rest != 0; rest = rest ^ (1 << lowestBit(rest))) {
      loseMirror(firstEntry + lowestBit(rest));
    }
  }
}
