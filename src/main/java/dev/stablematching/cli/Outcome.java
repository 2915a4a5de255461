package dev.stablematching.cli;

import dev.stablematching.Aim;
import dev.stablematching.Matching;
import dev.stablematching.internal.Exit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The end of a search.
 *
 * @param matching the best found, if any
 * @param proved the number of leading aims for which nothing is better; with no matching, all of
 *     them if there is none
 * @param bound the most that can be placed
 */
record Outcome(@Nullable Matching matching, List<Aim> aims, int proved, int bound) {
  boolean isProved() {
    return proved == aims.size();
  }

  /** For an outcome that has no matching: says why, and returns the exit code. */
  int reportNoMatching(Problem problem, Rules rules, Terminal terminal) {
    if (isProved()) {
      return rules.reportNoMatching(problem, terminal);
    }
    terminal.say(
        "the search ended before it found a matching; allow more --work or a longer --time-limit");
    return Exit.CANNOT;
  }
}
