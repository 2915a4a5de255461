package dev.stablematching.internal;

import java.util.function.BooleanSupplier;

/**
 * Work, counted in elementary steps, so that a search which stops after a given amount stops at the
 * same point on every machine.
 */
public final class Effort {
  /** The steps between two looks at the condition, which may read a clock. */
  private static final long BETWEEN_LOOKS = 100_000;

  private final BooleanSupplier interruption;
  private long spent;
  private long nextLook;
  private boolean interrupted;

  public Effort(BooleanSupplier interruption) {
    this.interruption = interruption;
  }

  public static Effort uninterrupted() {
    return new Effort(() -> false);
  }

  public void spend(long steps) {
    spent += steps;
  }

  public long spent() {
    return spent;
  }

  /** Returns the mark that lies a number of steps ahead. */
  public long after(long steps) {
    return spent + Math.min(steps, Long.MAX_VALUE - spent);
  }

  /** Returns whether work may go on towards a mark. */
  public boolean isBefore(long mark) {
    if (spent >= nextLook) {
      nextLook = spent + BETWEEN_LOOKS;
      interrupted |= interruption.getAsBoolean();
    }
    return !interrupted && spent < mark;
  }
}
