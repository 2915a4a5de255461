/** The command line. Not an API: only {@code Main} is public, so that Java can start it. */
@NullMarked
package dev.stablematching.cli;

import org.jspecify.annotations.NullMarked;
