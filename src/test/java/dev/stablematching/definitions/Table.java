package dev.stablematching.definitions;

import dev.stablematching.Rankings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Preferences as a table of ranks, from 1, with 0 for unacceptable. Equal ranks are ties. */
public final class Table {
  public final int[][] ranks;

  Table(int rows, int columns, double listed, double tied, Random random) {
    ranks = new int[rows][columns];
    for (int[] row : ranks) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, columns).boxed().toList());
      Collections.shuffle(order, random);
      int rank = 0;
      for (int column : order) {
        if (random.nextDouble() < listed) {
          rank += rank > 0 && random.nextDouble() < tied ? 0 : 1;
          row[column] = rank;
        }
      }
    }
  }

  /** Takes strict lists of columns. */
  Table(int[][] lists, int columns) {
    ranks = new int[lists.length][columns];
    for (int row = 0; row < lists.length; row++) {
      for (int position = 0; position < lists[row].length; position++) {
        ranks[row][lists[row][position]] = position + 1;
      }
    }
  }

  /** Returns lists of those who pass a test of the row and the column, tied at a rate. */
  static Table among(
      int rows, int columns, BiPredicate<Integer, Integer> test, double tied, Random random) {
    Table table = new Table(rows, columns, 1, 0, random);
    int[][] lists = table.lists();
    for (int row = 0; row < rows; row++) {
      int rank = 0;
      for (int column : lists[row]) {
        boolean isListed = test.test(row, column);
        rank += !isListed || (rank > 0 && random.nextDouble() < tied) ? 0 : 1;
        table.ranks[row][column] = isListed ? rank : 0;
      }
    }
    return table;
  }

  /** Makes somebody unacceptable, and closes the gap. */
  void strike(int row, int column) {
    int struck = ranks[row][column];
    ranks[row][column] = 0;
    if (struck > 0 && IntStream.of(ranks[row]).noneMatch(rank -> rank == struck)) {
      Arrays.setAll(ranks[row], each -> ranks[row][each] - (ranks[row][each] > struck ? 1 : 0));
    }
  }

  public int[][] lists() {
    return Arrays.stream(ranks)
        .map(
            row ->
                IntStream.range(0, row.length)
                    .filter(column -> row[column] > 0)
                    .boxed()
                    .sorted(Comparator.comparing(column -> row[column]))
                    .mapToInt(column -> column)
                    .toArray())
        .toArray(int[][]::new);
  }

  int[][] ties() {
    return Arrays.stream(ranks)
        .map(
            row ->
                IntStream.of(row).filter(rank -> rank > 0).map(rank -> rank - 1).sorted().toArray())
        .toArray(int[][]::new);
  }

  Rankings rankings() {
    return Rankings.of(lists()).withTies(ties());
  }

  /** Returns 1, 0 or -1 as somebody with these partners would gain by another, tie, or lose. */
  int gain(int row, int other, List<Integer> partners, int places) {
    if (partners.size() < places) {
      return 1;
    }
    int worst = partners.stream().mapToInt(each -> ranks[row][each]).max().orElse(0);
    return Integer.signum(worst - ranks[row][other]);
  }
}
