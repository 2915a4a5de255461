/** Stable matching constraints for the Choco solver. Start at {@link dev.stablematching.Side}. */
@NullMarked
package dev.stablematching;

import org.jspecify.annotations.NullMarked;
