package dev.stablematching.internal.allocation;

import dev.stablematching.internal.Effort;
import java.util.function.BooleanSupplier;

/** The work and the time that a request may take, which its aims share. */
public final class Budget {
  private static final double STEPS_PER_WORK = 4e8;

  // The steps in which to finish what has been begun: so many, and so many more for each entry.
  private static final long GRACE = 10_000_000;
  private static final long GRACE_PER_ENTRY = 50;

  /**
   * The same when it is the work that ends, since one flow may do most of a large market's good.
   */
  private static final long OVERTIME_PER_ENTRY = 2000;

  public final Effort effort;

  /**
   * For the polynomial methods, whose answers must not depend on the work that is allowed. Only the
   * time or a stop ends them.
   */
  final Effort unmetered;

  private final long steps;
  private final long nanos;
  private final long start = System.nanoTime();

  /** The work may be infinite, and the time {@code Long.MAX_VALUE}. */
  public Budget(double work, long nanos, BooleanSupplier stop, int listEntries) {
    // A step takes longer once the market has outgrown the processor's caches.
    steps = (long) (work * STEPS_PER_WORK / Math.min(4, 1 + listEntries / 400_000.0));
    this.nanos = nanos;
    BooleanSupplier isOver = () -> stop.getAsBoolean() || System.nanoTime() - start >= nanos;
    long grace = GRACE + GRACE_PER_ENTRY * listEntries;
    effort = new Effort(steps, isOver, GRACE + OVERTIME_PER_ENTRY * listEntries, grace);
    unmetered = new Effort(Long.MAX_VALUE, isOver, 0, grace);
  }

  /** Returns a mark by which a share of the work is gone. */
  long mark(double share) {
    return (long) (share * steps);
  }

  /** Returns the share that is gone, from 0 to 1. With no limit on time, no clock has a say. */
  double used() {
    double time = nanos == Long.MAX_VALUE ? 0 : (double) (System.nanoTime() - start) / nanos;
    return effort.remains() ? Math.max((double) effort.spent() / steps, time) : 1;
  }
}
