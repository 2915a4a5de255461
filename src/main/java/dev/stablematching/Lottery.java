package dev.stablematching;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Breaks ties as {@link Market#breakTiesByLottery} says. */
final class Lottery {
  private Lottery() {}

  static Preferences draw(Market market, long seed) {
    int[] capacities = new int[market.names(Side.RIGHT).size()];
    Arrays.setAll(capacities, market::capacity);
    return Preferences.of(
        lists(market, Side.LEFT, seed), lists(market, Side.RIGHT, seed), capacities);
  }

  private static int[][] lists(Market market, Side side, long seed) {
    int[][] lists = new int[market.names(side).size()][];
    Arrays.setAll(lists, id -> market.breakTiesAsListed().list(side, id));
    Ties ties = market.ties(side);
    if (!ties.any()) {
      return lists;
    }
    int[] order = byTicket(market.names(side.other()), seed);
    int[] turn = new int[order.length];
    for (int index = 0; index < order.length; index++) {
      turn[order[index]] = index;
    }
    for (int id = 0; id < lists.length; id++) {
      int[] list = lists[id];
      long[] keys = new long[list.length];
      for (int position = 0; position < list.length; position++) {
        keys[position] = (long) ties.rankAt(id, position) << Integer.SIZE | turn[list[position]];
      }
      Arrays.sort(keys);
      Arrays.setAll(list, position -> order[(int) keys[position]]);
    }
    return lists;
  }

  private static int[] byTicket(List<String> names, long seed) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException required) {
      throw new AssertionError("every Java platform has SHA-256", required);
    }
    byte[][] tickets = new byte[names.size()][];
    Arrays.setAll(tickets, id -> digest.digest((seed + ":" + names.get(id)).getBytes(UTF_8)));
    return IntStream.range(0, tickets.length)
        .boxed()
        .sorted((first, second) -> Arrays.compareUnsigned(tickets[first], tickets[second]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
