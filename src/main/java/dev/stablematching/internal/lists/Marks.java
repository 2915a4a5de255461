package dev.stablematching.internal.lists;

import java.util.function.IntBinaryOperator;

/**
 * A set of positions for each person, being unmatched included. No two people share a word, so
 * threads may mark different people at once.
 */
public final class Marks {
  final long[] words;
  final int[] firstWord;

  public Marks(Tables tables) {
    int people = tables.people.count;
    firstWord = new int[people + 1];
    for (int person = 0; person < people; person++) {
      firstWord[person + 1] = firstWord[person] + (tables.length(person) >> 6) + 1;
    }
    words = new long[firstWord[people]];
  }

  public void add(int person, int position) {
    words[firstWord[person] + (position >> 6)] |= 1L << position;
  }

  /** Returns the person's first position from {@code from} on; there must be one. */
  public int next(int person, int from) {
    int word = firstWord[person] + (from >> 6);
    long bits = words[word] & (-1L << from);
    while (bits == 0) {
      bits = words[++word];
    }
    return ((word - firstWord[person]) << 6) + Long.numberOfTrailingZeros(bits);
  }

  /** Returns where each person's positions would begin if all were laid end to end. */
  public int[] starts() {
    int[] start = new int[firstWord.length];
    for (int person = 0; person + 1 < start.length; person++) {
      int end = start[person];
      for (int word = firstWord[person]; word < firstWord[person + 1]; word++) {
        end += Long.bitCount(words[word]);
      }
      start[person + 1] = end;
    }
    return start;
  }

  /** Returns the map from a person and a marked position to its place among all the marks. */
  IntBinaryOperator numbering() {
    int[] before = new int[words.length];
    for (int word = 1; word < words.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(words[word - 1]);
    }
    return (person, position) -> {
      int word = firstWord[person] + (position >> 6);
      return before[word] + Long.bitCount(words[word] & ~(-1L << position));
    };
  }

  /** Writes a person's positions in ascending order, and who stands at each, from an entry on. */
  public void list(Tables tables, int person, int first, int[] value, int[] partner) {
    int[] list = tables.lists[person];
    int opposite = tables.people.firstOpposite(person);
    int entry = first;
    for (int word = firstWord[person]; word < firstWord[person + 1]; word++) {
      int base = (word - firstWord[person]) << 6;
      for (long bits = words[word]; bits != 0; bits &= bits - 1) {
        int position = base + Long.numberOfTrailingZeros(bits);
        value[entry] = position;
        partner[entry++] = position < list.length ? list[position] + opposite : Candidates.NOBODY;
      }
    }
  }
}
