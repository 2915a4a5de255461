/** The Choco propagators and their backtrackable state. */
@NullMarked
package dev.stablematching.internal.propagator;

import org.jspecify.annotations.NullMarked;
