/** Reads a result back: the pairs of a market that is already known. */
@NullMarked
package dev.stablematching.io.internal.matching;

import org.jspecify.annotations.NullMarked;
