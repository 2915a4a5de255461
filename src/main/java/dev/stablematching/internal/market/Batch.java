package dev.stablematching.internal.market;

/** Spellings that lie in one array of text. Looked up together, their cache misses overlap. */
public final class Batch {
  private static final int CAPACITY = 128;

  char[] text = {};
  int size;
  final int[] starts = new int[CAPACITY];
  final int[] lengths = new int[CAPACITY];
  final int[] lines = new int[CAPACITY];

  // What a look-up works with, and what it finds.
  final long[] keys = new long[CAPACITY];
  final int[] numbers = new int[CAPACITY];

  /** Empties the batch, for spellings in this text. */
  public void begin(char[] letters) {
    text = letters;
    size = 0;
  }

  public boolean isFull() {
    return size == CAPACITY;
  }

  public void add(int start, int length, int line) {
    starts[size] = start;
    lengths[size] = length;
    lines[size++] = line;
  }
}
