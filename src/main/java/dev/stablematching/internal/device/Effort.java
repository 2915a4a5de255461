package dev.stablematching.internal.device;

import dev.stablematching.internal.lists.Shortlists;

/**
 * What the lengths of the shortlists mean for one thread of a propagation.
 *
 * @param team the threads that share the sweep of a list
 * @param scanSteps the most steps that a thread needs to go through a list, which it cannot break
 *     off
 */
record Effort(int team, int scanSteps) {
  /** A warp. */
  private static final int LARGEST_TEAM = 32;

  /** With fewer entries than this for each, a team's threads would mostly idle. */
  private static final int SHARE = 8;

  /** A longer chain of proposals goes on in the next round. */
  private static final int CHAIN_STEPS = 64;

  static Effort of(Shortlists lists) {
    int people = lists.people.count;
    int longest = 1;
    for (int person = 0; person < people; person++) {
      longest = Math.max(longest, lists.length(person));
    }
    int largestTeam = Math.min(LARGEST_TEAM, Integer.MAX_VALUE / 2 / people);
    int team = Math.max(1, Math.min((longest + SHARE - 1) / SHARE, largestTeam));
    return new Effort(team, (longest + team - 1) / team);
  }

  /** Returns the steps to allow for any one item of a phase. */
  int itemSteps() {
    return Math.max(scanSteps, CHAIN_STEPS);
  }
}
