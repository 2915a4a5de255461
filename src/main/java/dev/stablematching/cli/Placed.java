package dev.stablematching.cli;

import dev.stablematching.Market;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The people who were placed by hand, whatever anybody's list says.
 *
 * @param partners the right person of each
 */
record Placed(Map<Integer, Integer> partners) {
  static final Placed NOBODY = new Placed(Map.of());

  int at(int right) {
    return partners.isEmpty() ? 0 : Collections.frequency(partners.values(), right);
  }

  /** Returns the market in which they want nothing, and their places are gone. */
  Market rest(Market market) {
    if (partners.isEmpty()) {
      return market;
    }
    Preferences all = market.preferences();
    int[][] left = lists(all, Side.LEFT);
    partners.keySet().forEach(id -> left[id] = new int[0]);
    int[][] right = lists(all, Side.RIGHT);
    int[] places = IntStream.range(0, right.length).map(id -> all.capacity(id) - at(id)).toArray();
    Preferences rest =
        Preferences.of(left, right, places)
            .withTies(Side.LEFT, ranks(all, Side.LEFT, left))
            .withTies(Side.RIGHT, ranks(all, Side.RIGHT, right));
    return Market.of(rest, market.names(Side.LEFT), market.names(Side.RIGHT));
  }

  private static int[][] lists(Preferences all, Side side) {
    return IntStream.range(0, all.size(side))
        .mapToObj(id -> all.list(side, id))
        .toArray(int[][]::new);
  }

  private static int[][] ranks(Preferences all, Side side, int[][] lists) {
    return IntStream.range(0, lists.length)
        .mapToObj(
            id ->
                IntStream.range(0, lists[id].length).map(at -> all.rankAt(side, id, at)).toArray())
        .toArray(int[][]::new);
  }
}
