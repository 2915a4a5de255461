/**
 * The command line. It is no API: its classes are public so that Java and each other can reach
 * them.
 */
@NullMarked
package dev.stablematching.cli;

import org.jspecify.annotations.NullMarked;
