package dev.stablematching.flatzinc;

import dev.stablematching.Rankings;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Preferences that came as rows of ranks, in which lower is better and 0 is unacceptable. */
final class RankTable {
  /** Each row's acceptable columns, best first, and within a tie in their own order. */
  final int[][] lists;

  /** The rank of each entry of the lists as the library takes it: from 0, with no gaps. */
  final int[][] ties;

  RankTable(int[][] ranks) {
    lists = Arrays.stream(ranks).map(RankTable::list).toArray(int[][]::new);
    ties = new int[ranks.length][];
    for (int row = 0; row < ranks.length; row++) {
      int[] list = lists[row];
      ties[row] = new int[list.length];
      for (int position = 1; position < list.length; position++) {
        boolean tied = ranks[row][list[position]] == ranks[row][list[position - 1]];
        ties[row][position] = ties[row][position - 1] + (tied ? 0 : 1);
      }
    }
  }

  private static int[] list(int[] ranks) {
    return IntStream.range(0, ranks.length)
        .filter(column -> ranks[column] > 0)
        .mapToLong(column -> (long) ranks[column] << Integer.SIZE | column)
        .sorted()
        .mapToInt(rankAndColumn -> (int) rankAndColumn)
        .toArray();
  }

  Rankings rankings() {
    return Rankings.of(lists).withTies(ties);
  }

  boolean isSameAs(PaddedTable other) {
    return Arrays.deepEquals(lists, other.lists()) && Arrays.deepEquals(ties, other.ranks());
  }
}
