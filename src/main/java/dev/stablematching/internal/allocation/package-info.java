/** Chooses the methods that serve a request, and derives what they have proved. */
@NullMarked
package dev.stablematching.internal.allocation;

import org.jspecify.annotations.NullMarked;
