package dev.stablematching.internal;

import java.util.Arrays;

/** Lists of ints laid end to end: group g is {@code items[start[g]..start[g+1]-1]}. */
public final class Groups {
  public final int[] start;
  public final int[] items;

  private Groups(int[] start, int[] items) {
    this.start = start;
    this.items = items;
  }

  /** Groups a flat list of (node, successor) pairs by node, each successor once. */
  public static Groups ofArcs(int nodes, IntList arcs) {
    int[] end = new int[nodes + 1];
    for (int arc = 0; arc < arcs.size(); arc += 2) {
      end[arcs.get(arc) + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      end[node + 1] += end[node];
    }
    int[] items = new int[arcs.size() / 2];
    for (int arc = 0; arc < arcs.size(); arc += 2) {
      items[end[arcs.get(arc)]++] = arcs.get(arc + 1);
    }
    int[] start = new int[nodes + 1];
    int[] seenBy = new int[nodes];
    Arrays.fill(seenBy, -1);
    int read = 0;
    int kept = 0;
    for (int node = 0; node < nodes; node++) {
      for (; read < end[node]; read++) {
        if (seenBy[items[read]] != node) {
          seenBy[items[read]] = node;
          items[kept++] = items[read];
        }
      }
      start[node + 1] = kept;
    }
    return new Groups(start, Arrays.copyOf(items, kept));
  }
}
