package dev.stablematching.internal.flow;

import dev.stablematching.internal.Effort;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** The searches that repair a {@link Network}: Dijkstra's, breadth first among equal distances. */
final class Paths {
  private final Network network;
  private final Effort effort;

  /** For each node: {@link #round} if its distance is known, and one less if it is a guess. */
  private final int[] stamp;

  private int round;
  private final long[] distance;

  /** The half by which each node was reached; in a flood, where it stands among its own. */
  private final int[] via;

  private final int[] settled;
  private int settledCount;
  private final NodeHeap waiting = new NodeHeap();

  /** 1 in a search against the flow, for something to fill a shortfall with. */
  private int backward;

  Paths(Network network, Effort effort) {
    this.network = network;
    this.effort = effort;
    stamp = new int[network.excess.length];
    distance = new long[stamp.length];
    via = new int[stamp.length];
    settled = new int[stamp.length];
  }

  /** Moves some of a node's imbalance along a shortest path; returns false if there is none. */
  boolean relieve(int from) {
    backward = network.excess[from] < 0 ? 1 : 0;
    int to = nearest(from);
    if (to < 0) {
      return false;
    }
    for (int index = 0; network.hasCosts() && index < settledCount; index++) {
      long nearer = distance[to] - distance[settled[index]];
      network.price[settled[index]] += backward == 1 ? nearer : -nearer;
    }
    int amount = Math.abs(network.excess[from]);
    if (to > Network.SINK) {
      amount = Math.min(amount, Math.abs(network.excess[to]));
    }
    for (int node = to; node != from; node = network.head[via[node] ^ 1]) {
      amount = Math.min(amount, network.room[via[node] ^ backward]);
    }
    for (int node = to; node != from; node = network.head[via[node] ^ 1]) {
      network.push(via[node] ^ backward, amount);
    }
    return true;
  }

  private int nearest(int from) {
    nextRound();
    waiting.clear();
    settledCount = 0;
    distance[from] = 0;
    settle(from);
    for (int next = 0; next < settledCount || !waiting.isEmpty(); ) {
      int found = -1;
      if (next < settledCount) {
        found = scan(settled[next++]);
      } else {
        int node = waiting.take();
        effort.spend(16);
        found = stamp[node] != round && settle(node) ? node : found;
      }
      if (found >= 0) {
        return found;
      }
    }
    return -1;
  }

  /** Returns a neighbour that ends the search, or -1. */
  private int scan(int node) {
    int end = network.end[node];
    effort.spend(6L + end - network.start[node]);
    for (int index = network.start[node]; index < end; index++) {
      int half = network.out[index];
      if (network.room[half ^ backward] == 0) {
        continue;
      }
      int other = network.head[half];
      if (stamp[other] == round) {
        continue;
      }
      long length = network.reducedCost(half ^ backward);
      if (stamp[other] != round - 1 || distance[node] + length < distance[other]) {
        distance[other] = distance[node] + length;
        via[other] = half;
        if (length > 0) {
          stamp[other] = round - 1;
          waiting.add(other, distance[other]);
          effort.spend(8);
        } else if (settle(other)) {
          effort.spend(index - end);
          return other;
        }
      }
    }
    return -1;
  }

  /** Returns whether the node can take the imbalance. */
  private boolean settle(int node) {
    stamp[node] = round;
    settled[settledCount++] = node;
    return node <= Network.SINK
        || (backward == 1 ? network.excess[node] > 0 : network.excess[node] < 0);
  }

  boolean wasReached(int node) {
    return stamp[node] == round;
  }

  /** Names the halves that the last search, which failed, could not cross. */
  void cut(IntConsumer halves) {
    for (int next = 0; next < settledCount; next++) {
      int node = settled[next];
      effort.spend(network.end[node] - network.start[node]);
      for (int index = network.start[node]; index < network.end[node]; index++) {
        if (stamp[network.head[network.out[index]]] != round) {
          halves.accept(network.out[index] ^ backward);
        }
      }
    }
  }

  /** Sends the source's or the sink's excess to the other along many free paths in one sweep. */
  void flood(int from) {
    nextRound();
    int[] path = settled;
    int length = 0;
    stamp[from] = round;
    via[from] = network.start[from];
    while (network.excess[from] > 0) {
      int node = length == 0 ? from : network.head[path[length - 1]];
      if (node == (from ^ 1)) {
        pushAlong(path, length, network.excess[from]);
        length = 0;
      } else if (advance(node)) {
        path[length++] = network.out[via[node]];
      } else if (length-- == 0) {
        return;
      }
    }
  }

  /** Moves on to a free half whose head is neither on the path nor a dead end, and enters that. */
  private boolean advance(int node) {
    int first = via[node];
    for (; via[node] < network.end[node]; via[node]++) {
      int half = network.out[via[node]];
      int other = network.head[half];
      if (network.room[half] > 0 && stamp[other] != round && network.reducedCost(half) == 0) {
        if (stamp[other] != round - 1) {
          via[other] = network.start[other];
        }
        stamp[other] = round;
        break;
      }
    }
    effort.spend(8L + 2L * (via[node] - first));
    return via[node] < network.end[node];
  }

  private void pushAlong(int[] path, int length, int most) {
    int amount = most;
    for (int index = 0; index < length; index++) {
      amount = Math.min(amount, network.room[path[index]]);
    }
    for (int index = 0; index < length; index++) {
      network.push(path[index], amount);
      stamp[network.head[path[index]]] = round - 1;
    }
  }

  private void nextRound() {
    if (round > Integer.MAX_VALUE - 2) {
      Arrays.fill(stamp, 0);
      round = 0;
    }
    round += 2;
  }
}
