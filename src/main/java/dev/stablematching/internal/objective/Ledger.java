package dev.stablematching.internal.objective;

import dev.stablematching.internal.rotation.ClosedSets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What the costs carry from node to node, with a trail so that it can go back with the sets. */
public final class Ledger {
  public final ClosedSets sets;
  private final @Nullable Prices prices;
  private final List<Cell> changed = new ArrayList<>();
  private long[] earlier = new long[16];

  /** Takes the prices unless they are the positions. With them only sums can be bounded. */
  public Ledger(ClosedSets sets, @Nullable Prices prices) {
    this.sets = sets;
    this.prices = prices;
  }

  boolean hasPrices() {
    return prices != null;
  }

  /** Returns what one side pays for a left person's entry that names a partner. */
  public int price(boolean ofLeft, int person, int entry) {
    int position = sets.poset.value(person, entry);
    if (prices == null) {
      return 1 + (ofLeft ? position : sets.poset.partnerValue(person, entry));
    }
    return ofLeft ? prices.left(person, position) : prices.right(person, position);
  }

  public int mark() {
    return changed.size();
  }

  public void undo(int mark) {
    for (int index = changed.size() - 1; index >= mark; index--) {
      changed.remove(index).value = earlier[index];
    }
  }

  Cell cell(long initial) {
    return new Cell(initial);
  }

  /** A number on the trail. */
  final class Cell {
    private long value;

    private Cell(long initial) {
      value = initial;
    }

    long get() {
      return value;
    }

    void set(long updated) {
      if (updated != value) {
        if (changed.size() == earlier.length) {
          earlier = Arrays.copyOf(earlier, 2 * earlier.length);
        }
        earlier[changed.size()] = value;
        changed.add(this);
        value = updated;
      }
    }

    void add(long amount) {
      set(value + amount);
    }

    void raise(long least) {
      set(Math.max(value, least));
    }

    /**
     * Counts down to the first number that is wanted, and returns it, or -1. Whatever is passed
     * must stay unwanted for the rest of the branch, so a whole dive passes each number once.
     */
    int descendTo(IntPredicate isWanted) {
      int index = (int) value;
      while (index >= 0 && !isWanted.test(index)) {
        index--;
      }
      set(index);
      return index;
    }

    /** Holds a mark of the sets: tells what they have done since, and moves on. */
    void catchUp(IntConsumer decided, IntConsumer linked) {
      sets.replay((int) value, decided, linked);
      set(sets.mark());
    }
  }
}
