package dev.stablematching.internal;

import org.jspecify.annotations.Nullable;

/**
 * A set of people, or of their cells, that is read in ascending order, whatever order they were
 * added in. Reading and clearing it cost what it holds, not what it could hold.
 */
public final class PersonSet {
  private final long[] words;

  /** Which words are not 0, if there are several. */
  private final @Nullable PersonSet occupied;

  public PersonSet(int people) {
    words = new long[(people >> 6) + 1];
    occupied = words.length > 1 ? new PersonSet(words.length) : null;
  }

  public void add(int person) {
    if (words[person >> 6] == 0 && occupied != null) {
      occupied.add(person >> 6);
    }
    words[person >> 6] |= 1L << person;
  }

  /** Returns the first member from {@code from} on, or -1; {@code from} may be one past the end. */
  public int next(int from) {
    long word = words[from >> 6] >>> from;
    if (word != 0) {
      return from + Long.numberOfTrailingZeros(word);
    }
    int index = occupied == null ? -1 : occupied.next((from >> 6) + 1);
    return index < 0 ? -1 : (index << 6) + Long.numberOfTrailingZeros(words[index]);
  }

  public void clear() {
    if (occupied == null) {
      words[0] = 0;
      return;
    }
    for (int index = occupied.next(0); index >= 0; index = occupied.next(index + 1)) {
      words[index] = 0;
    }
    occupied.clear();
  }
}
