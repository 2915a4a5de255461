/** The second stage: the formats that say what each part is, so that little is guessed. */
@NullMarked
package dev.stablematching.io.internal.formats;

import org.jspecify.annotations.NullMarked;
