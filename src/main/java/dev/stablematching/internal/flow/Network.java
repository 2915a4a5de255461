package dev.stablematching.internal.flow;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;

/**
 * The cheapest circulation within bounds on the arcs. Bounds may change in any way and order, with
 * no record of the past: {@link #balance} repairs the flow where it was disturbed.
 *
 * <p>Arc a has two <em>halves</em>: 2a, along which its flow rises, and 2a + 1, along which it
 * falls. The invariant is that no half with room has a negative reduced cost. Nodes 0 and 1 are the
 * source and the sink, and arc 0 returns from the sink to the source.
 */
public final class Network {
  public static final int SOURCE = 0;
  public static final int SINK = 1;
  public static final int RETURN = 0;

  // Indexed by half.
  final int[] head;
  final int[] room;

  /** Each node's halves are {@code out[start[node]..end[node]-1]}. */
  final int[] out;

  final int[] start;
  final int[] end;

  /** What flows into each node and not out. */
  final int[] excess;

  /** Indexed by arc; empty while nothing has a cost. */
  private long[] cost = {};

  final long[] price;
  private final int[] lower;
  private long total;
  private final IntList disturbed = new IntList();
  private final Paths paths;

  /** Takes the tail and the head of each arc in turn. All bounds start at 0. */
  public Network(int nodes, IntList arcs, Effort effort) {
    head = new int[arcs.size()];
    room = new int[head.length];
    lower = new int[head.length / 2];
    for (int half = 0; half < head.length; half++) {
      head[half] = arcs.get(half ^ 1);
    }
    Groups byTail = Groups.ofIndices(nodes, arcs.toArray());
    out = byTail.items;
    start = byTail.start;
    end = Arrays.copyOfRange(start, 1, nodes + 1);
    excess = new int[nodes];
    price = new long[nodes];
    paths = new Paths(this, effort);
    effort.spend(4L * head.length);
  }

  public int arcs() {
    return lower.length;
  }

  public int lower(int arc) {
    return lower[arc];
  }

  public int flow(int arc) {
    return lower[arc] + room[2 * arc + 1];
  }

  public int upper(int arc) {
    return flow(arc) + room[2 * arc];
  }

  /** Returns the cost of the flow, which is the least possible once it is balanced. */
  public long total() {
    return total;
  }

  boolean hasCosts() {
    return cost.length > 0;
  }

  /** Returns what a unit more along a half would cost at least. */
  public long reducedCost(int half) {
    if (!hasCosts()) {
      return 0;
    }
    long own = (half & 1) == 0 ? cost[half >> 1] : -cost[half >> 1];
    return own + price[head[half ^ 1]] - price[head[half]];
  }

  /** Gives every arc a new cost. */
  public void charge(IntToLongFunction costOfArc) {
    cost = new long[arcs()];
    Arrays.setAll(cost, costOfArc);
    Arrays.fill(price, 0);
    total = 0;
    for (int arc = 0; arc < arcs(); arc++) {
      total += cost[arc] * flow(arc);
      int least = lower[arc];
      place(arc, least, upper(arc), least);
    }
  }

  /** Changes an arc's bounds, of which the first must not exceed the second. */
  public void bound(int arc, int least, int most) {
    place(arc, least, most, Math.max(least, Math.min(most, flow(arc))));
  }

  /** Sets an arc's flow, as far as its bounds and the invariant allow. */
  public void suggest(int arc, int flow) {
    place(arc, lower[arc], upper(arc), Math.max(lower[arc], Math.min(upper(arc), flow)));
  }

  private void place(int arc, int least, int most, int ifIndifferent) {
    long reduced = reducedCost(2 * arc);
    int flow = reduced > 0 ? least : reduced < 0 ? most : ifIndifferent;
    int change = flow - flow(arc);
    if (change != 0) {
      disturb(head[2 * arc]);
      disturb(head[2 * arc + 1]);
      push(2 * arc, change);
    }
    lower[arc] = least;
    room[2 * arc] = most - flow;
    room[2 * arc + 1] = flow - least;
  }

  private void disturb(int node) {
    if (excess[node] == 0 && node > SINK) {
      disturbed.add(node);
    }
  }

  void push(int half, int amount) {
    room[half] -= amount;
    room[half ^ 1] += amount;
    excess[head[half]] += amount;
    excess[head[half ^ 1]] -= amount;
    if (hasCosts()) {
      total += ((half & 1) == 0 ? amount : -amount) * cost[half >> 1];
    }
  }

  /**
   * Returns whether a flow exists within the bounds. The source and the sink take up whatever
   * reaches them and settle with each other last, which keeps the other repairs local.
   */
  public boolean balance() {
    while (!disturbed.isEmpty()) {
      if (excess[disturbed.last()] == 0) {
        disturbed.pop();
      } else if (!paths.relieve(disturbed.last())) {
        return false;
      }
    }
    while (excess[SOURCE] != 0) {
      int from = excess[SOURCE] > 0 ? SOURCE : SINK;
      if (!paths.relieve(from)) {
        return false;
      }
      paths.flood(from);
    }
    return true;
  }

  /** Raises a balanced flow as far as it goes, fixes its size there, and returns that. */
  public int maximise() {
    int most = upper(RETURN);
    bound(RETURN, most, most);
    if (!balance()) {
      most -= excess[SOURCE];
      bound(RETURN, most, most);
    }
    return most;
  }

  /** After a failed {@link #balance}: names halves of which one at least needs more room. */
  public void explainShortage(IntConsumer halves) {
    paths.cut(halves);
  }

  /** After a failed search for more flow: returns whether the source could still reach a node. */
  public boolean wasReached(int node) {
    return paths.wasReached(node);
  }

  /** Names the halves of which one at least needs more room for the flow to cost less. */
  public void explainTotal(IntConsumer halves) {
    for (int node = 0; node < end.length; node++) {
      for (int index = start[node]; index < end[node]; index++) {
        if (room[out[index]] == 0 && reducedCost(out[index]) < 0) {
          halves.accept(out[index]);
        }
      }
    }
  }

  /** Stops looking at arcs whose flow is fixed for good, in searches and in explanations. */
  public void retire(IntPredicate arcs) {
    for (int node = 0; node < end.length; node++) {
      int kept = start[node];
      for (int index = kept; index < end[node]; index++) {
        if (!arcs.test(out[index] >> 1)) {
          out[kept++] = out[index];
        }
      }
      end[node] = kept;
    }
  }
}
