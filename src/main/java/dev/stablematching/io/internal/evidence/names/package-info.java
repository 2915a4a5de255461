/** Evidence from one sheet alone: which way up it is, and where its own names are. */
@NullMarked
package dev.stablematching.io.internal.evidence.names;

import org.jspecify.annotations.NullMarked;
