/** A class for each command, which reads its options, calls the library and prints. */
@NullMarked
package dev.stablematching.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
