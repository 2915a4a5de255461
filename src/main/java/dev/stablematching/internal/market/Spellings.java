package dev.stablematching.internal.market;

import java.util.Arrays;

/**
 * A map from text to a number that is looked up without making a string. A large market looks up
 * millions of entries in no order, so a spelling of up to eight ASCII letters lies in its slot, and
 * costs one cache miss.
 */
final class Spellings {
  static final int ABSENT = -1;

  /**
   * Two words a slot. The key is the packed letters, or a negative hash of text that does not pack.
   * The other word holds the number plus 1, under the text's offset in {@link #pool}.
   */
  private long[] slots = new long[64];

  /** The length and the letters of each spelling that does not pack. */
  private char[] pool = new char[64];

  private int poolSize;
  private int size;

  int get(char[] text, int from, int length) {
    long key = key(text, from, length);
    for (int slot = home(key); slots[slot + 1] != 0; slot = next(slot)) {
      if (slots[slot] == key && (key >= 0 || isPooled(slots[slot + 1], text, from, length))) {
        return (int) slots[slot + 1] - 1;
      }
    }
    return ABSENT;
  }

  /** The text must be absent, and no longer than a char can count. */
  void put(char[] text, int from, int length, int number) {
    if (++size > slots.length / 4) {
      grow();
    }
    long key = key(text, from, length);
    insert(key, (long) poolSize << Integer.SIZE | (number + 1L));
    if (key < 0) {
      if (poolSize + length >= pool.length) {
        pool = Arrays.copyOf(pool, 2 * poolSize + length + 1);
      }
      pool[poolSize++] = (char) length;
      System.arraycopy(text, from, pool, poolSize, length);
      poolSize += length;
    }
  }

  private static long key(char[] text, int from, int length) {
    if (length <= Long.BYTES) {
      long packed = 0;
      int outside = 0;
      for (int index = from; index < from + length; index++) {
        packed = packed << Byte.SIZE | text[index];
        outside |= text[index] | (text[index] - 1);
      }
      if ((outside & ~0x7F) == 0) {
        return packed;
      }
    }
    long hash = length;
    for (int index = from; index < from + length; index++) {
      hash = hash * 0x100000001B3L + text[index];
    }
    return hash | Long.MIN_VALUE;
  }

  private boolean isPooled(long word, char[] text, int from, int length) {
    int start = (int) (word >>> Integer.SIZE) + 1;
    return Arrays.equals(pool, start, start + pool[start - 1], text, from, from + length);
  }

  private int home(long key) {
    long mixed = (key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L;
    return (int) (mixed >>> Long.numberOfLeadingZeros(slots.length - 1L)) & ~1;
  }

  private int next(int slot) {
    return (slot + 2) & (slots.length - 1);
  }

  private void insert(long key, long word) {
    int slot = home(key);
    while (slots[slot + 1] != 0) {
      slot = next(slot);
    }
    slots[slot] = key;
    slots[slot + 1] = word;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (int slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] != 0) {
        insert(old[slot], old[slot + 1]);
      }
    }
  }
}
