package dev.stablematching.internal;

import java.util.Arrays;

/** A set of people that is read in ascending order, whatever order they were added in. */
public final class PersonSet {
  private final long[] words;

  public PersonSet(int people) {
    words = new long[(people >> 6) + 1];
  }

  public void add(int person) {
    words[person >> 6] |= 1L << person;
  }

  /** Returns the first member from {@code from} on, or -1; {@code from} may be one past the end. */
  public int next(int from) {
    int index = from >> 6;
    long word = words[index] & (-1L << from);
    while (word == 0) {
      if (++index == words.length) {
        return -1;
      }
      word = words[index];
    }
    return (index << 6) + Long.numberOfTrailingZeros(word);
  }

  public void clear() {
    Arrays.fill(words, 0);
  }
}
