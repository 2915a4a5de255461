package dev.stablematching.internal.admissions;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.flow.Network;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Seats the holders of one place with reserves and ties, so that the fewest suitors block.
 *
 * <p>Give each block a <em>cutoff</em>, the worst standing that it takes. Somebody may then sit in
 * a block whose cutoff they meet, unless they beat that of one which they try earlier; a block that
 * has a cutoff must be full; and a suitor blocks who beats any. So the cutoffs alone say how many
 * block, and a flow says whether all can sit. The search halves the widest range of a cutoff again
 * and again, and gives each range the benefit of the doubt.
 */
final class Reseating {
  private static final long NO_CUTOFF = Long.MAX_VALUE;

  /** The flows that may go on lowering a count which is known to be above 0. */
  private static final int MOST_FLOWS = 5000;

  private final Reserved market;
  private final int[] holders;
  private final int[] suitors;
  private final int first;

  /** The blocks that each holder tries, in order, counted from {@link #first}. */
  private final int[][] tried;

  // Block b's cutoff is among cutoffs[b][low[b]..high[b]], which ascend.
  private final long[][] cutoffs;
  private final int[] low;
  private final int[] high;

  /** For each block, the standing there of each holder and then of each suitor. */
  private final long[][] standings;

  /** After the return come the blocks' arcs, and then the holders'. */
  private final Network network;

  /** Each holder's arc from the source, which those to the blocks that they try follow. */
  private final int[] arcOf;

  private int fewest;
  private long flowsLeft = Long.MAX_VALUE;

  Reseating(Reserved market, int place, int[] holders, int[] suitors) {
    this.market = market;
    this.holders = holders;
    this.suitors = suitors;
    first = market.blocks.first[place];
    int blocks = market.blocks.first[place + 1] - first;
    standings = new long[blocks][];
    Arrays.setAll(standings, this::standingsIn);
    cutoffs = new long[blocks][];
    Arrays.setAll(cutoffs, this::possibleCutoffs);
    low = new int[blocks];
    high = Arrays.stream(cutoffs).mapToInt(each -> each.length - 1).toArray();
    tried = new int[holders.length][];
    arcOf = new int[holders.length];
    IntList arcs = new IntList();
    connect(arcs, Network.SINK, Network.SOURCE);
    IntStream.range(0, blocks).forEach(block -> connect(arcs, 2 + block, Network.SINK));
    IntList order = new IntList();
    for (int holder = 0; holder < holders.length; holder++) {
      market.blocksFor(holders[holder], place, order);
      tried[holder] = IntStream.of(order.toArray()).map(block -> block - first).toArray();
      arcOf[holder] = connect(arcs, Network.SOURCE, 2 + blocks + holder);
      for (int block : tried[holder]) {
        connect(arcs, 2 + blocks + holder, 2 + block);
      }
    }
    network = new Network(2 + blocks + holders.length, arcs, Effort.unlimited());
    network.bound(Network.RETURN, holders.length, holders.length);
  }

  /** Returns the new arc. */
  private static int connect(IntList arcs, int tail, int head) {
    arcs.add(tail);
    arcs.add(head);
    return arcs.size() / 2 - 1;
  }

  private long[] standingsIn(int block) {
    return IntStream.concat(IntStream.of(holders), IntStream.of(suitors))
        .mapToLong(each -> market.standing(first + block, each))
        .toArray();
  }

  private long[] possibleCutoffs(int block) {
    LongStream own = Arrays.stream(standings[block], 0, holders.length);
    return market.blocks.seats[first + block] == 0
        ? new long[] {0}
        : LongStream.concat(own, LongStream.of(NO_CUTOFF)).distinct().sorted().toArray();
  }

  /**
   * Changes the holders' blocks to the best seating, if fewer than so many suitors block that. More
   * than all of them stands for a seating that leaves a holder out.
   */
  void improve(int[] blockOf, int blocking) {
    fewest = 1;
    search(blockOf);
    if (fewest > 0 && blocking > 1) {
      fewest = blocking;
      flowsLeft = MOST_FLOWS;
      search(blockOf);
    }
  }

  private void search(int[] blockOf) {
    int blocking = surelyBlocking();
    if (blocking >= fewest || (fewest <= suitors.length && flowsLeft-- <= 0) || !maySit()) {
      return;
    }
    int block =
        IntStream.range(0, low.length)
            .filter(each -> low[each] < high[each])
            .reduce((one, other) -> high[other] - low[other] > high[one] - low[one] ? other : one)
            .orElse(-1);
    if (block < 0) {
      fewest = blocking;
      seat(blockOf);
      return;
    }
    int from = low[block];
    int to = high[block];
    high[block] = (from + to) / 2;
    search(blockOf);
    low[block] = high[block] + 1;
    high[block] = to;
    search(blockOf);
    low[block] = from;
  }

  private boolean surelyBeats(int person, int block) {
    return standings[block][person] < cutoffs[block][low[block]];
  }

  private int surelyBlocking() {
    int count = 0;
    for (int person = holders.length; person < holders.length + suitors.length; person++) {
      int block = 0;
      while (block < low.length && !surelyBeats(person, block)) {
        block++;
      }
      count += block < low.length ? 1 : 0;
    }
    return count;
  }

  private boolean maySit() {
    for (int block = 0; block < low.length; block++) {
      int seats = market.blocks.seats[first + block];
      network.bound(
          Network.RETURN + 1 + block, cutoffs[block][high[block]] == NO_CUTOFF ? 0 : seats, seats);
    }
    for (int holder = 0; holder < holders.length; holder++) {
      int arc = arcOf[holder];
      network.bound(arc, 1, 1);
      boolean isTaken = false;
      for (int block : tried[holder]) {
        boolean meets = standings[block][holder] <= cutoffs[block][high[block]];
        network.bound(++arc, 0, meets && !isTaken ? 1 : 0);
        isTaken |= surelyBeats(holder, block);
      }
    }
    return network.balance();
  }

  private void seat(int[] blockOf) {
    for (int holder = 0; holder < holders.length; holder++) {
      int arc = arcOf[holder];
      for (int block : tried[holder]) {
        if (network.flow(++arc) > 0) {
          blockOf[holders[holder]] = first + block;
        }
      }
    }
  }
}
