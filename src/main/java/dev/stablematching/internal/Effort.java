package dev.stablematching.internal;

import java.util.function.BooleanSupplier;

/**
 * Work, counted in elementary steps, so that a search which stops after a given amount stops at the
 * same point on every machine.
 *
 * <p>A search asks {@link #isBefore} between its steps, and returns what it has. Whatever goes on
 * spending for long after the end is cut short by an {@link Exhausted}, so no loop that spends can
 * outlast the limits.
 */
public final class Effort {
  /** The steps between two looks at the condition, which may read a clock. */
  private static final long BETWEEN_LOOKS = 100_000;

  private final BooleanSupplier interruption;
  private final long grace;
  private long end;
  private long cutOff;
  private long spent;
  private long nextLook;

  /** Ends a computation, and leaves its state unfit for use. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exhausted() {
      super("the work has run out", null, false, false);
    }
  }

  /**
   * Ends after some steps, or once a condition holds.
   *
   * @param overtime the further steps in which to finish what has been begun
   * @param grace the same, once the condition holds
   */
  public Effort(long steps, BooleanSupplier interruption, long overtime, long grace) {
    end = steps;
    cutOff = steps + Math.min(overtime, Long.MAX_VALUE - steps);
    this.interruption = interruption;
    this.grace = grace;
  }

  public static Effort unlimited() {
    return new Effort(Long.MAX_VALUE, () -> false, 0, 0);
  }

  public void spend(long steps) {
    spent += steps;
    if (spent >= nextLook) {
      look();
    }
  }

  private void look() {
    nextLook = spent + BETWEEN_LOOKS;
    if (spent > cutOff) {
      throw new Exhausted();
    } else if (cutOff - spent > grace && interruption.getAsBoolean()) {
      end = Math.min(end, spent);
      cutOff = spent + grace;
    }
  }

  public long spent() {
    return spent;
  }

  /** Returns the mark that lies a number of steps ahead. */
  public long after(long steps) {
    return spent + Math.min(steps, Long.MAX_VALUE - spent);
  }

  /** Returns whether work may go on towards a mark. Asking is a step too. */
  public boolean isBefore(long mark) {
    spend(1);
    return spent < Math.min(mark, end);
  }

  public boolean remains() {
    return isBefore(Long.MAX_VALUE);
  }
}
