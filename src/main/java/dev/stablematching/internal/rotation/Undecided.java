package dev.stablematching.internal.rotation;

/**
 * The rotations that are neither in nor out, in their order, as a ring through {@link #END}. One
 * that is decided keeps its neighbours of that time, so a loop may decide the one that it is at.
 */
public final class Undecided {
  /** Stands before the first rotation, and after the last. */
  public static final int END = -1;

  // Both are indexed from END.
  private final int[] next;
  private final int[] previous;
  private int size;

  Undecided(int rotations) {
    size = rotations;
    next = new int[rotations + 1];
    previous = new int[rotations + 1];
    for (int rotation = END; rotation < rotations; rotation++) {
      join(rotation, rotation + 1 < rotations ? rotation + 1 : END);
    }
  }

  public int size() {
    return size;
  }

  public int first() {
    return next(END);
  }

  public int next(int rotation) {
    return next[rotation + 1];
  }

  public int previous(int rotation) {
    return previous[rotation + 1];
  }

  public int step(int rotation, boolean forwards) {
    return forwards ? next(rotation) : previous(rotation);
  }

  void remove(int rotation) {
    size--;
    join(previous(rotation), next(rotation));
  }

  /** Puts back the rotation that was removed last. */
  void restore(int rotation) {
    size++;
    join(previous(rotation), rotation);
    join(rotation, next(rotation));
  }

  private void join(int earlier, int later) {
    next[earlier + 1] = later;
    previous[later + 1] = earlier;
  }
}
