package dev.stablematching.internal;

import java.util.Arrays;

/** Lists of ints laid end to end: group g is {@code items[start[g]..start[g+1]-1]}. */
public final class Groups {
  public final int[] start;
  public final int[] items;

  public Groups(int[] start, int[] items) {
    this.start = start;
    this.items = items;
  }

  public int[] get(int group) {
    return Arrays.copyOfRange(items, start[group], start[group + 1]);
  }

  /** Groups a flat list of (group, item) pairs, keeping their order. */
  public static Groups of(int groups, IntList pairs) {
    int[] start = new int[groups + 1];
    for (int pair = 0; pair < pairs.size(); pair += 2) {
      start[pairs.get(pair)]++;
    }
    accumulate(start);
    int[] items = new int[pairs.size() / 2];
    for (int pair = pairs.size() - 2; pair >= 0; pair -= 2) {
      items[--start[pairs.get(pair)]] = pairs.get(pair + 1);
    }
    return new Groups(start, items);
  }

  /** Groups the indices of an array by the numbers that it has there, ascending. */
  public static Groups ofIndices(int groups, int[] groupAt) {
    int[] start = new int[groups + 1];
    for (int group : groupAt) {
      start[group]++;
    }
    accumulate(start);
    int[] items = new int[groupAt.length];
    for (int index = groupAt.length - 1; index >= 0; index--) {
      items[--start[groupAt[index]]] = index;
    }
    return new Groups(start, items);
  }

  private static void accumulate(int[] counts) {
    for (int group = 1; group < counts.length; group++) {
      counts[group] += counts[group - 1];
    }
  }

  /** Groups a flat list of (node, successor) pairs by node, each successor once. */
  public static Groups ofArcs(int nodes, IntList arcs) {
    Groups all = of(nodes, arcs);
    int[] items = all.items;
    int[] start = new int[nodes + 1];
    int[] seenBy = new int[nodes];
    Arrays.fill(seenBy, -1);
    int read = 0;
    int kept = 0;
    for (int node = 0; node < nodes; node++) {
      for (; read < all.start[node + 1]; read++) {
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
