package dev.stablematching.internal.market;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Breaks ties by tickets: the SHA-256 of a seed and a name, the lower winning. */
public final class Lottery {
  private Lottery() {}

  /** Returns the turn of each id, from 0 for the lowest ticket; nobody, as -1, comes last. */
  public static IntUnaryOperator turns(List<String> names, long seed) {
    int[] order = byTicket(names, seed);
    int[] turn = new int[order.length];
    for (int index = 0; index < order.length; index++) {
      turn[order[index]] = index;
    }
    return id -> id < 0 ? turn.length : turn[id];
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
