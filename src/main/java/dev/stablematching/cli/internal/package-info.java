/** What the commands, their options and their reports share. */
@NullMarked
package dev.stablematching.cli.internal;

import org.jspecify.annotations.NullMarked;
