/** Turns lists of names, from maps or files, into lists of ids. */
@NullMarked
package dev.stablematching.internal.market;

import org.jspecify.annotations.NullMarked;
