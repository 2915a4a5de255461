package dev.stablematching.internal.market;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stablematching.internal.Sha256;
import dev.stablematching.internal.lists.Lists;
import java.security.MessageDigest;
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

  /** Breaks the ties in each place's list by tickets of its own: those of {@code place:name}. */
  public static Lists perPlace(Lists lists, List<String> places, List<String> names, long seed) {
    int[] turnOfId = new int[names.size()];
    int[][] strict = lists.ids.clone();
    for (int place = 0; place < strict.length; place++) {
      int[] list = strict[place];
      if (lists.ranks[place] != null) {
        String prefix = places.get(place) + ":";
        int[] order =
            byTicket(IntStream.of(list).mapToObj(id -> prefix + names.get(id)).toList(), seed);
        for (int turn = 0; turn < order.length; turn++) {
          turnOfId[list[order[turn]]] = turn;
        }
        Lists own = new Lists(new int[][] {list}, new int[][] {lists.ranks[place]});
        strict[place] = own.broken(id -> turnOfId[id]).ids[0];
      }
    }
    return Lists.strict(strict);
  }

  private static int[] byTicket(List<String> names, long seed) {
    MessageDigest digest = Sha256.digest();
    byte[][] tickets = new byte[names.size()][];
    Arrays.setAll(tickets, id -> digest.digest((seed + ":" + names.get(id)).getBytes(UTF_8)));
    return IntStream.range(0, tickets.length)
        .boxed()
        .sorted((first, second) -> Arrays.compareUnsigned(tickets[first], tickets[second]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
