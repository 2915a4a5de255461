/** A linear relaxation of the literals on a trail, which bounds a sum and guides the search. */
@NullMarked
package dev.stablematching.internal.linear;

import org.jspecify.annotations.NullMarked;
