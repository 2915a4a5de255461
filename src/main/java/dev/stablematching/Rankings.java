package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.lists.Lists;
import org.jspecify.annotations.Nullable;

/** The preference lists of one group of people, by id. Immutable. */
public final class Rankings {
  final Lists lists;

  private Rankings(Lists lists) {
    this.lists = lists;
  }

  /** Returns strict lists. Each holds 0-based ids, best first, and is copied. */
  public static Rankings of(int[][] lists) {
    return new Rankings(Lists.copied(lists));
  }

  /**
   * Returns these lists with their ties replaced.
   *
   * @param ranks for each person the rank of each entry of the list, as {@code 0, 1, 1, 2} for a
   *     tie in second place; null for a list with no tie
   */
  public Rankings withTies(int[] @Nullable [] ranks) {
    return new Rankings(lists.withTies(Arguments.given(ranks, "ranks")));
  }
}
