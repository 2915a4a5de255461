/** Bounds on the cost of a stable matching, from weights on rotations. */
@NullMarked
package dev.stablematching.internal.objective;

import org.jspecify.annotations.NullMarked;
