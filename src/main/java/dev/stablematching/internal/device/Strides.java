package dev.stablematching.internal.device;

import dev.stablematching.internal.lists.Shortlists;

/**
 * What the lengths of the shortlists mean for one thread of a propagation.
 *
 * @param team the threads that share the sweep of a list
 * @param sweepSteps the most steps of one of them, which cover a pass over the list's words too
 * @param admissionSteps the longest list of a hospital, which one thread counts through
 */
record Strides(int team, int sweepSteps, int admissionSteps) {
  /** A warp. */
  private static final int LARGEST_TEAM = 32;

  /** The entries for each thread of a team. Most cuts are short, so a larger team would idle. */
  private static final int SHARE = 32;

  /** A longer chain of proposals goes on in the next round. */
  private static final int CHAIN_STEPS = 64;

  static Strides of(Shortlists lists, int steps) {
    int people = lists.people.count;
    int longest = 1;
    int longestHospital = 0;
    for (int person = 0; person < people; person++) {
      longest = Math.max(longest, lists.length(person));
      if (lists.people.capacity[person] > 1) {
        longestHospital = Math.max(longestHospital, lists.length(person));
      }
    }
    int largestTeam = Math.min(LARGEST_TEAM, Integer.MAX_VALUE / 2 / people);
    int share = Math.min(SHARE, steps);
    int team = Math.max(1, Math.min((longest + share - 1) / share, largestTeam));
    return new Strides(team, (longest + team - 1) / team, longestHospital);
  }

  /** Returns whether every pass over a list, which cannot be broken off, fits in these steps. */
  boolean fits(int steps) {
    return Math.max(sweepSteps, admissionSteps) <= steps;
  }

  int proposalSteps() {
    return Math.max(admissionSteps, CHAIN_STEPS);
  }

  /** Coherency takes a step for each bit of a word. */
  int otherSteps() {
    return Math.max(sweepSteps, Integer.SIZE);
  }
}
