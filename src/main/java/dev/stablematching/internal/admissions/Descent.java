package dev.stablematching.internal.admissions;

import dev.stablematching.internal.Effort;

/** A local search for a matching that few block, with ties as listed. It never gets worse. */
interface Descent {
  /** Returns the work that is spent on so many pairs before any other search begins. */
  static long opening(int pairs) {
    return (long) Math.min(4.0 * pairs * pairs, 2e8);
  }

  /** Returns each applicant's position, or the length of the list. */
  int[] positions();

  int blocking();

  /** Tries a change, while some block. */
  void move();

  /** Moves until nobody blocks or it has done some work, and returns the positions. */
  default int[] run(long work, Effort effort) {
    long until = effort.after(work);
    while (blocking() > 0 && effort.isBefore(until)) {
      move();
    }
    return positions();
  }
}
