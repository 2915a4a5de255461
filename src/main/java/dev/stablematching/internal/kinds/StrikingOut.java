package dev.stablematching.internal.kinds;

import dev.stablematching.internal.Dice;
import dev.stablematching.internal.Effort;
import dev.stablematching.internal.Luby;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.pruning.Translation;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Seeks a roommates' matching that few pairs block. Striking a pair of a stable partition out of
 * the lists often dissolves odd parties, and then that pair blocks in place of all who would rather
 * have the people left over. It keeps each stroke that lowers the count, and starts again when many
 * have not.
 */
final class StrikingOut implements Supplier<int[]> {
  private static final int PATIENCE = 8;

  private final Translation translation;
  private final int[][] whole;
  private final Dice dice;
  private final Effort effort;
  private int[][] lists;
  private Partition partition;
  private int blocking = Integer.MAX_VALUE;
  private int failures;
  private long starts = 1;

  StrikingOut(Translation translation, int[][] lists, long seed, Effort effort) {
    this.translation = translation;
    this.effort = effort;
    whole = lists;
    this.lists = lists;
    dice = new Dice(seed);
    partition = partition(lists);
  }

  /** Tries one stroke, and returns the matching that it gives. */
  @Override
  public int[] get() {
    int[][] shorter = lists.clone();
    if (failures > PATIENCE * Luby.term(starts)) {
      starts++;
      shorter = whole;
      blocking = Integer.MAX_VALUE;
    } else if (blocking < Integer.MAX_VALUE) {
      strikeOne(shorter);
    }
    Partition tried = partition(shorter);
    int[] matching = tried.pairOff(translation.market);
    int count = translation.blockers(matching).size();
    failures++;
    if (count < blocking) {
      lists = shorter;
      partition = tried;
      blocking = count;
      failures = 0;
    }
    return matching;
  }

  private void strikeOne(int[][] from) {
    int[] odd = partition.inOddParties();
    int person =
        odd.length > 0 && dice.below(2) == 0
            ? odd[dice.below(odd.length)]
            : dice.below(from.length);
    int other = partition.next(person);
    if (other >= 0) {
      from[person] = IntStream.of(from[person]).filter(each -> each != other).toArray();
      from[other] = IntStream.of(from[other]).filter(each -> each != person).toArray();
    }
  }

  private Partition partition(int[][] of) {
    effort.spend(20L * translation.contracts.count + 100L * of.length);
    return new MirroredRotations(new Roommates(Lists.strict(of)).tables).partition();
  }
}
