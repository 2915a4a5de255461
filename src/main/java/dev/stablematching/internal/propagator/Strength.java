package dev.stablematching.internal.propagator;

/** How much a propagation on strict lists removes; the public enum says what each leaves. */
public enum Strength {
  MGS_LISTS,
  GS_LISTS,
  DOMAIN
}
