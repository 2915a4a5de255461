package dev.stablematching;

/** Where propagation runs. At a given {@link Consistency} all backends reach the same domains. */
public enum Backend {
  /**
   * The default: picks the serial engine or the kernels at each propagation, by {@link Thresholds}.
   * With none, given or stored, it is serial and never loads OpenCL.
   */
  AUTO,
  /** Plain Java. */
  SERIAL,
  /** Aparapi kernels on an OpenCL GPU, else on another OpenCL device; never on Java threads. */
  GPU
}
