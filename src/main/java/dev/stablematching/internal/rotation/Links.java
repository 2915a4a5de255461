package dev.stablematching.internal.rotation;

import dev.stablematching.internal.IntList;
import java.util.Arrays;

/** A stack of implications "if this rotation is in, so is that one", listed by their source. */
public final class Links {
  private final int[] first;
  private final IntList targets = new IntList();
  private final IntList following = new IntList();

  Links(int rotations) {
    first = new int[rotations];
    Arrays.fill(first, -1);
  }

  void add(int source, int target) {
    following.add(first[source]);
    first[source] = targets.size();
    targets.add(target);
  }

  /** Removes the newest link, whose source is given. */
  void removeLast(int source) {
    targets.pop();
    first[source] = following.pop();
  }

  /** Returns the first link from a rotation, or -1. */
  public int first(int source) {
    return first[source];
  }

  /** Returns the next link from the same rotation, or -1. */
  public int next(int link) {
    return following.get(link);
  }

  public int target(int link) {
    return targets.get(link);
  }
}
