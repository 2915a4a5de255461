/**
 * Stable matching constraints for the Choco solver. Start at {@link
 * dev.stablematching.StableMatching} if you have variables, or at {@link
 * dev.stablematching.Preferences} if you have only the lists.
 */
@NullMarked
package dev.stablematching;

import org.jspecify.annotations.NullMarked;
