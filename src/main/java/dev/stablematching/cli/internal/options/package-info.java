/** The flags, and what they come to. */
@NullMarked
package dev.stablematching.cli.internal.options;

import org.jspecify.annotations.NullMarked;
