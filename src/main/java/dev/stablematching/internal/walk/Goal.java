package dev.stablematching.internal.walk;

import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.objective.Measure;
import java.util.Arrays;
import java.util.List;

/**
 * What to look for: first a size, and then low measures, in order. A matching's <em>score</em> has
 * a number for each of these aims, and the lesser score is the better.
 *
 * @param enough the size beyond which more is no better
 */
public record Goal(int enough, List<Measure> measures) {
  public static Goal largestThen(List<Measure> measures) {
    return new Goal(Integer.MAX_VALUE, measures);
  }

  public int aims() {
    return 1 + measures.size();
  }

  public long[] score(TwoSided market, int[] matching) {
    long[] score = new long[aims()];
    score[0] = -Math.min(enough, market.size(matching));
    for (int aim = 1; aim < score.length; aim++) {
      score[aim] = market.contracts.measure(matching, measures.get(aim - 1));
    }
    return score;
  }

  /** Returns a negative number if the first matching is the better. */
  public int compare(TwoSided market, int[] first, int[] second) {
    return Arrays.compare(score(market, first), score(market, second));
  }
}
