/** A cheapest flow that is repaired as its bounds change. */
@NullMarked
package dev.stablematching.internal.flow;

import org.jspecify.annotations.NullMarked;
