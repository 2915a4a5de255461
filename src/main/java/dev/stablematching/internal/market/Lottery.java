package dev.stablematching.internal.market;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Ties;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Breaks ties by tickets: the SHA-256 of a seed and a name, the lower winning. */
public final class Lottery {
  private Lottery() {}

  /** Returns one side's strict lists, given the names of the other. */
  public static int[][] draw(
      Tables tables, Ties ties, boolean ofLeft, List<String> others, long seed) {
    int first = ofLeft ? 0 : tables.people.left;
    int[][] lists = new int[ofLeft ? tables.people.left : tables.people.right()][];
    Arrays.setAll(lists, id -> tables.lists[first + id].clone());
    int[] order = byTicket(others, seed);
    int[] turn = new int[order.length];
    for (int index = 0; index < order.length; index++) {
      turn[order[index]] = index;
    }
    for (int id = 0; id < lists.length; id++) {
      int[] list = lists[id];
      long[] keys = new long[list.length];
      for (int position = 0; position < list.length; position++) {
        keys[position] =
            (long) ties.rankAt(first + id, position) << Integer.SIZE | turn[list[position]];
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
