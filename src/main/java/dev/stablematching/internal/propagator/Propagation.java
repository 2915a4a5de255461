package dev.stablematching.internal.propagator;

import dev.stablematching.internal.backend.Policy;

/**
 * The propagator for strict lists of two sides.
 *
 * @param isDemanded whether it must run even where something quicker would do
 */
public record Propagation(Policy policy, Strength strength, boolean isDemanded) {}
