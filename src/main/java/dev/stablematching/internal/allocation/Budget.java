package dev.stablematching.internal.allocation;

import dev.stablematching.internal.Effort;
import java.util.function.BooleanSupplier;

/** The work and the time that a search may take, which its aims share. */
public final class Budget {
  public final Effort effort;
  private final long steps;
  private final long nanos;
  private final long start = System.nanoTime();

  /** Either limit may be {@code Long.MAX_VALUE}. */
  public Budget(long steps, long nanos, BooleanSupplier stop) {
    this.steps = steps;
    this.nanos = nanos;
    effort = new Effort(() -> stop.getAsBoolean() || System.nanoTime() - start >= nanos);
  }

  /** Returns the share that is gone, from 0 to 1. With no limit on time, no clock has a say. */
  public double used() {
    double time = nanos == Long.MAX_VALUE ? 0 : (double) (System.nanoTime() - start) / nanos;
    return effort.isBefore(steps) ? Math.max((double) effort.spent() / steps, time) : 1;
  }

  /** Returns the mark that lies some steps ahead, or where the work runs out. */
  long after(long more) {
    return Math.min(steps, effort.after(more));
  }
}
