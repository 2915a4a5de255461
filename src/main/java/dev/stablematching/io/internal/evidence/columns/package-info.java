/** Evidence from one sheet and another's names: its header, its shape and its columns. */
@NullMarked
package dev.stablematching.io.internal.evidence.columns;

import org.jspecify.annotations.NullMarked;
