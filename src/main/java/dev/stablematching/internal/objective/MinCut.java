package dev.stablematching.internal.objective;

import dev.stablematching.internal.IntList;
import java.util.Arrays;

/**
 * The lightest closed set of a weighted graph, by Dinic's maximum flow, without recursion. A node
 * of negative weight is a supply and one of positive weight a demand; flow runs along implications.
 */
final class MinCut {
  /** Supply if negative, demand if positive; what is left of it after {@link #solve}. */
  private final long[] residue;

  private final int[] firstArc;
  private final int[] currentArc;
  private final int[] level;
  private final int[] queue;

  // Arc 2k is an implication, of unlimited capacity; arc 2k+1 takes its flow back.
  private final IntList head = new IntList();
  private final IntList nextArc = new IntList();
  private final IntList path = new IntList();
  private long[] flow = new long[0];
  private int nodes;

  MinCut(int mostNodes) {
    residue = new long[mostNodes];
    firstArc = new int[mostNodes];
    currentArc = new int[mostNodes];
    level = new int[mostNodes];
    queue = new int[mostNodes];
  }

  /** Starts on a graph whose nodes must each be weighed. */
  void clear(int count) {
    nodes = count;
    Arrays.fill(firstArc, 0, nodes, -1);
    head.clear();
    nextArc.clear();
  }

  void weigh(int node, long weight) {
    residue[node] = weight;
  }

  void imply(int source, int target) {
    addArc(source, target);
    addArc(target, source);
  }

  private void addArc(int from, int to) {
    nextArc.add(firstArc[from]);
    firstArc[from] = head.size();
    head.add(to);
  }

  void solve() {
    if (flow.length < head.size() / 2) {
      flow = new long[head.size()];
    }
    Arrays.fill(flow, 0, head.size() / 2, 0);
    while (layer()) {
      System.arraycopy(firstArc, 0, currentArc, 0, nodes);
      for (int node = 0; node < nodes; node++) {
        drain(node);
      }
    }
  }

  /** Returns whether the node is in the lightest closed set. */
  boolean takes(int node) {
    return level[node] >= 0;
  }

  /** Returns an amount by which every closed set that treats the node otherwise is heavier. */
  long penalty(int node) {
    return Math.abs(residue[node]);
  }

  private long room(int arc) {
    return (arc & 1) == 0 ? Long.MAX_VALUE : flow[arc >> 1];
  }

  /** Numbers the nodes by their distance from a supply; returns whether a demand is in reach. */
  private boolean layer() {
    int count = 0;
    for (int node = 0; node < nodes; node++) {
      level[node] = residue[node] < 0 ? 0 : -1;
      if (residue[node] < 0) {
        queue[count++] = node;
      }
    }
    boolean demand = false;
    for (int index = 0; index < count; index++) {
      int node = queue[index];
      demand |= residue[node] > 0;
      for (int arc = firstArc[node]; arc >= 0; arc = nextArc.get(arc)) {
        if (level[head.get(arc)] < 0 && room(arc) > 0) {
          level[head.get(arc)] = level[node] + 1;
          queue[count++] = head.get(arc);
        }
      }
    }
    return demand;
  }

  /** Sends a supply down the layers until it is spent or blocked. */
  private void drain(int source) {
    path.clear();
    while (residue[source] < 0 && currentArc[source] >= 0) {
      int node = path.isEmpty() ? source : head.get(path.last());
      int arc = currentArc[node];
      if (residue[node] > 0) {
        augment(source, node);
      } else if (arc < 0) {
        int back = path.pop();
        currentArc[head.get(back ^ 1)] = nextArc.get(back);
      } else if (level[head.get(arc)] == level[node] + 1 && room(arc) > 0) {
        path.add(arc);
      } else {
        currentArc[node] = nextArc.get(arc);
      }
    }
  }

  private void augment(int source, int sink) {
    long amount = Math.min(-residue[source], residue[sink]);
    for (int index = 0; index < path.size(); index++) {
      amount = Math.min(amount, room(path.get(index)));
    }
    residue[source] += amount;
    residue[sink] -= amount;
    for (int index = path.size() - 1; index >= 0; index--) {
      int arc = path.get(index);
      flow[arc >> 1] += (arc & 1) == 0 ? amount : -amount;
      if (room(arc) == 0) {
        path.truncate(index);
      }
    }
  }
}
