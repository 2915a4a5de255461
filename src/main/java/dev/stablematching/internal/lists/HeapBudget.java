package dev.stablematching.internal.lists;

import java.util.function.Function;

/** Adds up the large arrays that are built from some tables, and refuses what cannot fit. */
public final class HeapBudget {
  private final Tables tables;
  private final String product;
  private long needed;

  private HeapBudget(Tables tables, String product) {
    this.tables = tables;
    this.product = product;
    needed = (long) Integer.BYTES * tables.entries() + tables.bytes();
  }

  /**
   * Builds something, which the message calls by a name.
   *
   * @throws IllegalArgumentException with the need and the limit, if the heap is too small
   */
  public static <T> T spend(Tables tables, String product, Function<HeapBudget, T> builder) {
    HeapBudget budget = new HeapBudget(tables, product);
    try {
      return builder.apply(budget);
    } catch (OutOfMemoryError crowded) {
      throw budget.refusal(", some of it in other use");
    }
  }

  /** Accounts for so many {@link CompactInts}, before they are made. */
  public void reserve(long count, int largest) {
    needed += count * CompactInts.width(largest);
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw refusal("");
    }
  }

  private IllegalArgumentException refusal(String remark) {
    return new IllegalArgumentException(
        ListChecks.shortage(tables.entries(), product, needed, remark));
  }
}
