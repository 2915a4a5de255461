package dev.stablematching.cli;

/** The exit codes of every command. */
final class Exit {
  static final int SUCCESS = 0;

  /** The answer is no: no stable matching remains, or a check found faults. */
  static final int NEGATIVE = 1;

  static final int BAD_INPUT = 2;

  /** The machine cannot do it: no device, not enough memory or time. */
  static final int CANNOT = 3;

  /** What a shell reports for Ctrl-C. */
  static final int INTERRUPTED = 130;

  private Exit() {}
}
