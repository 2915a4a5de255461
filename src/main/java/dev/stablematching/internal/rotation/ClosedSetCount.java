package dev.stablematching.internal.rotation;

import dev.stablematching.internal.Effort;
import dev.stablematching.internal.IntList;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Counts closed sets without listing them. The counts of {@link Islands} multiply, and an island's
 * is the sum of those with one rotation in and out. It depends on nothing but the island's members,
 * so it is remembered. The problem is #P-complete, and some posets take exponential time.
 */
public final class ClosedSetCount {
  /** About what an entry of the memory takes beside its rotations. */
  private static final int ENTRY_BYTES = 160;

  private final ClosedSets sets;
  private final Islands islands;
  private final Pivots pivots;
  private final Effort effort;
  private final Map<Island, BigInteger> memory = new HashMap<>();

  /** A fixed amount where the heap allows, so that the work is the same on most machines. */
  private final long memoryLimit = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 4);

  private long memoryBytes;

  /** Some rotations, ascending. */
  private static final class Island {
    final int[] rotations;

    Island(int[] rotations) {
      Arrays.sort(rotations);
      this.rotations = rotations;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Island island && Arrays.equals(rotations, island.rotations);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (int rotation : rotations) {
        hash = (hash + rotation + 1) * 0x9E3779B97F4A7C15L;
      }
      return Long.hashCode(hash);
    }
  }

  /** An island being counted. These form a stack, since a poset can be far deeper than Java's. */
  private final class Task {
    final Island island;
    final int mark = sets.mark();
    final IntList untried = new IntList();

    // What the island has fallen into under the current choice, and the counts so far.
    final Deque<Island> parts = new ArrayDeque<>();
    final Deque<BigInteger> factors = new ArrayDeque<>();
    BigInteger sum = BigInteger.ZERO;

    Task(Island island) {
      this.island = island;
    }
  }

  private ClosedSetCount(ClosedSets sets, Effort effort) {
    this.sets = sets;
    this.effort = effort;
    islands = new Islands(sets);
    pivots = new Pivots(sets, islands);
  }

  /** Counts the sets that remain; returns nothing if the effort ends first. */
  public static Optional<BigInteger> of(ClosedSets sets, Effort effort) {
    return sets.close() ? new ClosedSetCount(sets, effort).run() : Optional.of(BigInteger.ZERO);
  }

  private Optional<BigInteger> run() {
    Deque<Task> tasks = new ArrayDeque<>();
    Task task = new Task(new Island(IntStream.range(0, sets.poset.rotations).toArray()));
    split(task);
    while (effort.remains()) {
      if (!task.parts.isEmpty()) {
        tasks.push(task);
        task = new Task(task.parts.pop());
        int pivot = pivots.of(task.island.rotations);
        task.untried.add(Poset.in(pivot));
        task.untried.add(Poset.out(pivot));
        branch(task);
        continue;
      }
      task.sum = task.sum.add(product(task.factors));
      sets.undo(task.mark);
      if (!task.untried.isEmpty()) {
        branch(task);
      } else if (tasks.isEmpty()) {
        return Optional.of(task.sum);
      } else {
        remember(task.island, task.sum);
        tasks.element().factors.add(task.sum);
        task = tasks.pop();
      }
    }
    return Optional.empty();
  }

  private void branch(Task task) {
    sets.decide(task.untried.pop());
    if (sets.close()) {
      split(task);
    } else {
      task.factors.add(BigInteger.ZERO);
    }
  }

  private void split(Task task) {
    effort.spend(20L * task.island.rotations.length + sets.mark() - task.mark);
    islands.forget();
    int singles = 0;
    for (int rotation : task.island.rotations) {
      IntList found = islands.around(rotation);
      if (found.size() <= 1) {
        singles += found.size();
        continue;
      }
      Island part = new Island(found.toArray());
      BigInteger known = memory.get(part);
      if (known == null) {
        task.parts.add(part);
      } else {
        task.factors.add(known);
      }
    }
    task.factors.add(BigInteger.ONE.shiftLeft(singles));
  }

  /** Takes the factors two at a time, since a running product would be quadratic in its digits. */
  private static BigInteger product(Deque<BigInteger> factors) {
    while (factors.size() > 1) {
      factors.add(factors.remove().multiply(factors.remove()));
    }
    return factors.remove();
  }

  private void remember(Island island, BigInteger count) {
    memoryBytes += ENTRY_BYTES + (long) Integer.BYTES * island.rotations.length;
    if (memoryBytes > memoryLimit) {
      memory.clear();
      memoryBytes = 0;
    }
    memory.put(island, count);
  }
}
