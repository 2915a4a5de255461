package dev.stablematching.internal.admissions;

/** A local search for a matching that few block, with ties as listed. It never gets worse. */
interface Descent {
  /** Returns each applicant's position, or the length of the list. */
  int[] positions();

  int blocking();

  /** Tries a change, while some block. */
  void move();
}
