/** A local search among the weakly stable matchings of a two-sided market. */
@NullMarked
package dev.stablematching.internal.walk;

import org.jspecify.annotations.NullMarked;
