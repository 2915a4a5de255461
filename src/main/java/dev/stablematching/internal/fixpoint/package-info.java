/** The coherence and proposal rules, and the state that every engine shares. */
@NullMarked
package dev.stablematching.internal.fixpoint;

import org.jspecify.annotations.NullMarked;
