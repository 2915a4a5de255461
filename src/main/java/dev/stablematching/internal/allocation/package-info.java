/** Finding the best matching under ties, and proving that it is. */
@NullMarked
package dev.stablematching.internal.allocation;

import org.jspecify.annotations.NullMarked;
