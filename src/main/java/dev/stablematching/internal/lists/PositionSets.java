package dev.stablematching.internal.lists;

/**
 * For each person of one side, a set of positions up to the person's bound, at a bit each. No two
 * people share a word, so they may be filled on different cores.
 */
public final class PositionSets {
  /** Each person's first word; one more at the end. */
  private final int[] firstWord;

  private final long[] words;

  /** The number of the person's positions in earlier words, once they are counted. */
  private final int[] earlier;

  /** Makes empty sets for the people {@code from..to-1}. */
  public PositionSets(int from, int to, int[] bound) {
    firstWord = new int[to + 1];
    for (int person = from; person < to; person++) {
      firstWord[person + 1] = firstWord[person] + (bound[person] >> 6) + 1;
    }
    words = new long[firstWord[to]];
    earlier = new int[words.length];
  }

  public void add(int person, int position) {
    addAll(person, position, 1L << position);
  }

  /** Adds some of the 64 positions that share a word with the given one. */
  void addAll(int person, int position, long bits) {
    words[firstWord[person] + (position >> 6)] |= bits;
  }

  /** Returns the size of a set that is complete, and prepares it for {@link #indexOf}. */
  public int count(int person) {
    int count = 0;
    for (int word = firstWord[person]; word < firstWord[person + 1]; word++) {
      earlier[word] = count;
      count += Long.bitCount(words[word]);
    }
    return count;
  }

  /** Returns how many of a person's positions come before the given one. */
  public int indexOf(int person, int position) {
    int word = firstWord[person] + (position >> 6);
    return earlier[word] + Long.bitCount(words[word] & ~(-1L << position));
  }

  /** Writes a person's positions in ascending order, from an index on. */
  public void list(int person, CompactInts target, int index) {
    for (int word = firstWord[person]; word < firstWord[person + 1]; word++) {
      int first = (word - firstWord[person]) << 6;
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        target.set(index++, first + Long.numberOfTrailingZeros(bits));
      }
    }
  }
}
