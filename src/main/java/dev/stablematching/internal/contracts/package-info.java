/** The one model of every market that rotations cannot serve, and the translations into it. */
@NullMarked
package dev.stablematching.internal.contracts;

import org.jspecify.annotations.NullMarked;
