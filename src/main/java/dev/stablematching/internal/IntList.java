package dev.stablematching.internal;

import java.util.Arrays;

/** A growing list, or stack, of unboxed ints. */
public final class IntList {
  private static final int USUAL_ROOM = 16;

  private int[] items;
  private int size;

  public IntList() {
    this(USUAL_ROOM);
  }

  /** Makes a list that need not grow until it has so many items. */
  public IntList(int room) {
    items = new int[Math.max(1, room)];
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, (int) Math.min(2L * size, Integer.MAX_VALUE - 8));
    }
    items[size++] = item;
  }

  public void addAll(IntList more) {
    items = Arrays.copyOf(items, Math.max(items.length, size + more.size));
    System.arraycopy(more.items, 0, items, size, more.size);
    size += more.size;
  }

  public int get(int index) {
    return items[index];
  }

  public int last() {
    return items[size - 1];
  }

  public int pop() {
    return items[--size];
  }

  /** Removes an item, whose place the last one takes. */
  public int take(int index) {
    int item = items[index];
    items[index] = items[--size];
    return item;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int[] slice(int from, int to) {
    return Arrays.copyOfRange(items, from, to);
  }

  /** Returns the items and empties the list. If they fill its room, nothing is copied. */
  public int[] drain() {
    int[] all = size == items.length ? items : toArray();
    if (size == items.length) {
      items = new int[USUAL_ROOM];
    }
    size = 0;
    return all;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
