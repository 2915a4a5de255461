package dev.stablematching.internal;

/** A fixed number of flags. Unlike a {@code BitSet}, it clears one in constant time. */
public final class Bits {
  private final long[] words;

  public Bits(int length) {
    words = new long[(length >> 6) + 1];
  }

  public boolean get(int index) {
    return (words[index >> 6] & 1L << index) != 0;
  }

  public void set(int index) {
    words[index >> 6] |= 1L << index;
  }

  public void clear(int index) {
    words[index >> 6] &= ~(1L << index);
  }
}
