package dev.stablematching.internal;

/** The exit codes of every command. */
public final class Exit {
  public static final int SUCCESS = 0;

  /** The answer is no: no stable matching remains, or a check found faults. */
  public static final int NEGATIVE = 1;

  public static final int BAD_INPUT = 2;

  /** The machine cannot do it: no device, not enough memory or time. */
  public static final int CANNOT = 3;

  /** What a shell reports for Ctrl-C. */
  public static final int INTERRUPTED = 130;

  private Exit() {}
}
