package dev.stablematching.internal.clauses;

import java.util.Arrays;

/** The variables to branch on, those met most often in recent failures first. */
final class Agenda {
  private static final double GROWTH = 1 / 0.95;
  private static final double CEILING = 1e100;

  private final int[] stage;
  private final double[] activity;
  private final int[] heap;

  /** Each variable's place in the heap, or -1. */
  private final int[] place;

  private boolean byStage;
  private int size;
  private double reward = 1;

  Agenda(int[] stage) {
    this.stage = stage;
    int variables = stage.length;
    activity = new double[variables];
    heap = new int[variables];
    place = new int[variables];
    Arrays.fill(place, -1);
  }

  /** Says whether stages count before failures, and returns the work of reordering. */
  long goByStage(boolean wanted) {
    byStage = wanted;
    for (int index = 0; index < size; index++) {
      rise(heap[index], index);
    }
    return 4L * size;
  }

  void offer(int variable) {
    if (place[variable] < 0) {
      rise(variable, size++);
    }
  }

  /** Returns how often a variable was met lately, about 1 for the last failure. */
  double activity(int variable) {
    return activity[variable] / reward;
  }

  void promote(int variable) {
    activity[variable] += reward;
    if (place[variable] >= 0) {
      rise(variable, place[variable]);
    }
  }

  /** Makes later promotions count for more. */
  void age() {
    reward *= GROWTH;
    if (reward > CEILING) {
      reward /= CEILING;
      Arrays.setAll(activity, variable -> activity[variable] / CEILING);
    }
  }

  int take() {
    int first = heap[0];
    int moved = heap[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], moved)) {
        break;
      }
      put(heap[child], hole);
      hole = child;
    }
    put(moved, hole);
    place[first] = -1;
    return first;
  }

  private void rise(int variable, int from) {
    int hole = from;
    while (hole > 0 && precedes(variable, heap[(hole - 1) / 2])) {
      put(heap[(hole - 1) / 2], hole);
      hole = (hole - 1) / 2;
    }
    put(variable, hole);
  }

  private boolean precedes(int first, int second) {
    return (byStage && stage[first] != stage[second])
        ? stage[first] < stage[second]
        : activity[first] > activity[second];
  }

  private void put(int variable, int at) {
    heap[at] = variable;
    place[variable] = at;
  }
}
