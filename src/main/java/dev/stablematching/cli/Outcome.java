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
 * @param proved the number of leading aims for which nothing is better
 * @param bound the most that can be placed, those placed by hand included; -1 if it is proved that
 *     there is no matching
 */
record Outcome(@Nullable Matching matching, List<Aim> aims, int proved, int bound, Rules rules) {
  boolean isProved() {
    return proved == aims.size();
  }

  boolean isImpossible() {
    return bound < 0;
  }

  boolean allowsBlocking() {
    return rules.allowsBlocking(aims);
  }

  /** For an outcome that has no matching: says why, and returns the exit code. */
  int reportNoMatching(Problem problem, Terminal terminal) {
    if (isImpossible()) {
      return rules.reportNoMatching(problem, aims, terminal);
    }
    terminal.say(
        "the search ended before it found a matching, or that there is none; allow more --work or a longer --time-limit"
            + (allowsBlocking()
                ? ""
                : ", or settle for a nearly stable one with --best fewest-blocking"));
    return Exit.CANNOT;
  }
}
