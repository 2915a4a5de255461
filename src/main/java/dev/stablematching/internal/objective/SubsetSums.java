package dev.stablematching.internal.objective;

import java.util.Arrays;

/** The sums that subsets of some numbers have, up to a limit, as bits. */
final class SubsetSums {
  private long[] sums = new long[0];
  private int words;

  /** Starts again with no numbers, and room for 64 sums in each word. */
  void clear(int room) {
    words = room;
    if (sums.length < words) {
      sums = new long[words];
    }
    Arrays.fill(sums, 0, words, 0);
    sums[0] = 1;
  }

  void add(long number) {
    int wordShift = (int) Math.min(number / Long.SIZE, words);
    int bitShift = (int) (number % Long.SIZE);
    for (int word = words - 1; word >= wordShift; word--) {
      long carried = word > wordShift ? sums[word - wordShift - 1] >>> 1 >>> (63 - bitShift) : 0;
      sums[word] |= sums[word - wordShift] << bitShift | carried;
    }
  }

  boolean has(long sum) {
    return sum >> 6 < words && (sums[(int) (sum >> 6)] >>> sum & 1) != 0;
  }
}
