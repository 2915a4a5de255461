package dev.stablematching;

/** How much a propagation removes, weakest first. The solutions are the same at every strength. */
public enum Consistency {
  /** What remains after the left side has proposed: the propagator of the paper. */
  MGS_LISTS,
  /** What remains after both sides have proposed. The default for {@link Backend#GPU}. */
  GS_LISTS,
  /**
   * Exactly the values that occur in a stable matching within the current domains. The default for
   * the other backends. On a device, the kernels reach the GS-lists and rotations take over.
   */
  DOMAIN
}
