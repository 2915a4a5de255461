package dev.stablematching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds the pairs that block an assignment under ties, reading each list once. */
final class WeakStability {
  private static final int UNLISTED = Integer.MAX_VALUE;

  private WeakStability() {}

  static List<Pair> blockingPairs(Market market, int[] partners) {
    Preferences lists = market.breakTiesAsListed();
    int[] taken = taken(lists, partners);
    int[][] wanted = new int[partners.length][];
    Arrays.setAll(wanted, left -> preferredTo(market, left, partners[left]));
    List<Pair> pairs = new ArrayList<>();
    for (int right = 0; right < taken.length; right++) {
      int[] list = lists.list(Side.RIGHT, right);
      int worst = 0;
      int listed = 0;
      for (int position = 0; position < list.length; position++) {
        if (partners[list[position]] == right) {
          worst = market.rankAt(Side.RIGHT, right, position);
          listed++;
        }
      }
      if (listed < taken[right] || taken[right] < lists.capacity(right)) {
        worst = UNLISTED;
      }
      for (int position = 0; position < list.length; position++) {
        if (lists.capacity(right) > 0
            && market.rankAt(Side.RIGHT, right, position) < worst
            && Arrays.binarySearch(wanted[list[position]], right) >= 0) {
          pairs.add(new Pair(list[position], right));
        }
      }
    }
    pairs.sort(Comparator.comparingInt(Pair::left));
    return List.copyOf(pairs);
  }

  private static int[] taken(Preferences lists, int[] partners) {
    if (partners.length != lists.size(Side.LEFT)) {
      throw new IllegalArgumentException(
          "there are %d partners for %d left people: pass one for each, or Matching.UNMATCHED"
              .formatted(partners.length, lists.size(Side.LEFT)));
    }
    int[] taken = new int[lists.size(Side.RIGHT)];
    for (int left = 0; left < partners.length; left++) {
      if (partners[left] < Matching.UNMATCHED || partners[left] >= taken.length) {
        throw new IllegalArgumentException(
            "partners[%d] is %d, but the ids of the right side are 0..%d"
                .formatted(left, partners[left], taken.length - 1));
      }
      if (partners[left] != Matching.UNMATCHED) {
        taken[partners[left]]++;
      }
    }
    return taken;
  }

  /** Returns those whom a left person strictly prefers to the partner, ascending. */
  private static int[] preferredTo(Market market, int left, int partner) {
    int[] list = market.breakTiesAsListed().list(Side.LEFT, left);
    int end = 0;
    while (end < list.length && list[end] != partner) {
      end++;
    }
    int rank = end < list.length ? market.rankAt(Side.LEFT, left, end) : UNLISTED;
    while (end > 0 && market.rankAt(Side.LEFT, left, end - 1) == rank) {
      end--;
    }
    int[] better = Arrays.copyOf(list, end);
    Arrays.sort(better);
    return better;
  }
}
