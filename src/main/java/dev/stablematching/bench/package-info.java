/** The {@code bench} and {@code calibrate} commands. Not for use from Java. */
@NullMarked
package dev.stablematching.bench;

import org.jspecify.annotations.NullMarked;
