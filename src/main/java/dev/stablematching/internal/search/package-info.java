/** Searches on contracts: complete ones, improving ones, and counting. */
@NullMarked
package dev.stablematching.internal.search;

import org.jspecify.annotations.NullMarked;
