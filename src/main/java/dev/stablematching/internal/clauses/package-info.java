/** Deduction over literals, and a search that learns clauses from its failures. */
@NullMarked
package dev.stablematching.internal.clauses;

import org.jspecify.annotations.NullMarked;
