package dev.stablematching.internal.lists;

import dev.stablematching.internal.IntList;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The pairs of a matching, added by left person and best first, with how each ranks the other. */
public final class Placements {
  /** The rank of a left person whom the partner does not rank. */
  public static final int UNRANKED = -1;

  /** Each left person's first pair; one more at the end. */
  private final int[] first;

  private int people;

  // All indexed by pair. A rank is from 0, and counts a tie as one; a position does not.
  public final IntList right = new IntList();
  public final IntList position = new IntList();
  public final IntList positionThere = new IntList();
  public final IntList rank = new IntList();
  public final IntList rankThere = new IntList();

  /** Whether the right side's ranks are costs, as they are not if it is the left side again. */
  private final boolean rightPays;

  /** The totals, if they are not those of the ranks. */
  private long @Nullable [] costs;

  /** How many people each left person is; empty for one each. */
  private int[] sizes = {};

  private IntFunction<@Nullable String> reserves = left -> null;

  public Placements(int leftCount, boolean rightPays) {
    first = new int[leftCount + 1];
    this.rightPays = rightPays;
  }

  /** Adds a pair, whose ranks must come next. */
  public void add(int left, int partner, int at, int atThere) {
    skipTo(left);
    right.add(partner);
    position.add(at);
    positionThere.add(atThere);
  }

  public void rankLast(int own, int theirs) {
    rank.add(own);
    rankThere.add(theirs);
  }

  /** Ends the adding. */
  public Placements done() {
    skipTo(leftCount());
    return this;
  }

  private void skipTo(int left) {
    while (people < left) {
      first[++people] = right.size();
    }
  }

  public int leftCount() {
    return first.length - 1;
  }

  public int first(int left) {
    return first[left];
  }

  /** Takes the costs, teams and seats of the matching from which this one was made. */
  public Placements costing(Placements original) {
    costs = original.totals();
    return weighed(original.sizes).seated(original.reserves);
  }

  public Placements weighed(int[] sizeOfLeft) {
    sizes = sizeOfLeft;
    return this;
  }

  public Placements seated(IntFunction<@Nullable String> reserveOfLeft) {
    reserves = reserveOfLeft;
    return this;
  }

  /** Returns the category in whose reserve a left person sits, if any. */
  public @Nullable String reserveOf(int left) {
    return reserves.apply(left);
  }

  /** Returns the number of pairs, a team counting as its size. */
  public int size() {
    int size = right.size();
    for (int left = 0; left < sizes.length; left++) {
      size += (sizes[left] - 1) * (first[left + 1] - first[left]);
    }
    return size;
  }

  /** Returns the left side's total cost, the right side's, and the worst rank of anybody. */
  public long[] totals() {
    if (costs != null) {
      return costs;
    }
    long[] totals = new long[3];
    for (int pair = 0, left = 0; pair < right.size(); pair++) {
      while (first[left + 1] <= pair) {
        left++;
      }
      int size = sizes.length == 0 ? 1 : sizes[left];
      totals[0] += size * (rank.get(pair) + 1L);
      totals[1] += rightPays ? size * (rankThere.get(pair) + 1L) : 0;
      totals[2] = Math.max(totals[2], Math.max(rank.get(pair), rankThere.get(pair)) + 1L);
    }
    return totals;
  }
}
