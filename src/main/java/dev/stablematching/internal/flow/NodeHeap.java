package dev.stablematching.internal.flow;

import java.util.Arrays;

/** Nodes by distance, the least first, unboxed. A node may stand in it more than once. */
final class NodeHeap {
  private int[] nodes = new int[16];
  private long[] keys = new long[16];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void clear() {
    size = 0;
  }

  void add(int node, long key) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int hole = size++;
    for (; hole > 0 && keys[(hole - 1) / 2] > key; hole = (hole - 1) / 2) {
      move((hole - 1) / 2, hole);
    }
    nodes[hole] = node;
    keys[hole] = key;
  }

  int take() {
    int first = nodes[0];
    size--;
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= keys[size]) {
        break;
      }
      move(child, hole);
      hole = child;
    }
    move(size, hole);
    return first;
  }

  private void move(int from, int to) {
    nodes[to] = nodes[from];
    keys[to] = keys[from];
  }
}
