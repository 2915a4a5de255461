package dev.stablematching.internal.lists;

/** An array of numbers from -1 up, in 16-bit cells where they fit. Each is -1 at first. */
public final class CompactInts {
  // One of the two is empty, so the check of the index also says which to use.
  private final char[] narrow;
  private final int[] wide;

  public CompactInts(int length, int largest) {
    boolean fits = width(largest) == Character.BYTES;
    narrow = new char[fits ? length : 0];
    wide = new int[fits ? 0 : length];
  }

  static int width(int largest) {
    return largest < Character.MAX_VALUE ? Character.BYTES : Integer.BYTES;
  }

  public int get(int index) {
    return (index < narrow.length ? narrow[index] : wide[index]) - 1;
  }

  public void set(int index, int number) {
    if (index < narrow.length) {
      narrow[index] = (char) (number + 1);
    } else {
      wide[index] = number + 1;
    }
  }

  /** Copies a run of numbers from an array that was made for the same largest, or from this one. */
  public void copy(CompactInts source, int from, int to, int length) {
    if (narrow.length > 0) {
      System.arraycopy(source.narrow, from, narrow, to, length);
    } else {
      System.arraycopy(source.wide, from, wide, to, length);
    }
  }

  /** Returns the first index in {@code from..to-1}, which ascend, with at least a number; or to. */
  public int ceiling(int from, int to, int number) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (get(middle) < number) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }
}
