/** Evidence from all the sheets: which of them hold the sides, and of what kind of market. */
@NullMarked
package dev.stablematching.io.internal.evidence.sides;

import org.jspecify.annotations.NullMarked;
