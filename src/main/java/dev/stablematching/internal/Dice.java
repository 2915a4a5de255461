package dev.stablematching.internal;

/** Seeded random numbers that are the same on every Java: Steele, Lea and Flood's SplitMix. */
public final class Dice {
  private long state;

  public Dice(long seed) {
    state = seed;
  }

  public long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  /** Returns a number from 0 to {@code bound - 1}. */
  public int below(int bound) {
    return (int) (((next() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
  }

  public void shuffle(int[] items, int from, int to) {
    for (int index = to - 1; index > from; index--) {
      int other = from + below(index - from + 1);
      int item = items[index];
      items[index] = items[other];
      items[other] = item;
    }
  }
}
