package dev.stablematching.bench;

import static dev.stablematching.Thresholds.NEVER;

import dev.stablematching.Thresholds;
import java.util.List;
import java.util.function.IntFunction;

/** One measurement of all the races of a calibration. */
record Round(List<Race> openings, List<Race> propagations) {
  private static final int ROUNDS = 3;

  /**
   * Returns thresholds for the gains that come in every round. On a busy machine any one round can
   * show a gain that is not there.
   *
   * @param measure runs the round with a number, from 1
   */
  static Thresholds confirm(IntFunction<Round> measure) {
    Round worst = measure.apply(1);
    for (int number = 2; number <= ROUNDS && worst.showsGain(); number++) {
      Round next = measure.apply(number);
      worst =
          new Round(
              Race.worseOf(worst.openings, next.openings),
              Race.worseOf(worst.propagations, next.propagations));
    }
    return Race.fit(worst.openings, worst.propagations);
  }

  private boolean showsGain() {
    return !Race.fit(openings, propagations).equals(new Thresholds(NEVER, NEVER, NEVER, NEVER));
  }
}
