package dev.stablematching.internal.search;

import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.walk.Goal;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/**
 * What matchings are compared by. A matching's <em>score</em> has a number for each <em>aim</em>:
 * the groups that block it, its size negated, and then the measures. Of two scores, the better is
 * the lesser at the first aim that counts and in which they differ.
 *
 * @param fewestBlocking whether the first aim counts
 * @param largest whether the second does
 */
public record Criteria(boolean fewestBlocking, boolean largest, List<Measure> measures) {
  public static final int BLOCKING = 0;
  public static final int SIZE = 1;
  public static final int FIRST_MEASURE = 2;

  public int aims() {
    return FIRST_MEASURE + measures.size();
  }

  public boolean counts(int aim) {
    return aim == BLOCKING ? fewestBlocking : aim > SIZE || largest;
  }

  public Measure measure(int aim) {
    return measures.get(aim - FIRST_MEASURE);
  }

  /** Returns the aims after the first, as a walk takes them. */
  public Goal goal() {
    return new Goal(largest ? Integer.MAX_VALUE : 0, measures);
  }

  public long[] score(int blocking, int size, ToLongFunction<Measure> valueOf) {
    return LongStream.concat(LongStream.of(blocking, -size), measures.stream().mapToLong(valueOf))
        .toArray();
  }

  /** Returns the score of a matching that is known to be one, and to be stable if it must. */
  public long[] score(Translation translation, int[] matching) {
    return score(
        translation.terms.isExact() ? 0 : translation.blockers(matching).size(),
        translation.market.size(matching),
        measure -> translation.contracts.measure(matching, measure));
  }

  public boolean isBetter(long[] first, long[] second) {
    for (int aim = 0; aim < first.length; aim++) {
      if (counts(aim) && first[aim] != second[aim]) {
        return first[aim] < second[aim];
      }
    }
    return false;
  }
}
