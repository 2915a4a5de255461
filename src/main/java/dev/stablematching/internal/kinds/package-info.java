/** Each kind of market: its lists, and its translation into contracts. */
@NullMarked
package dev.stablematching.internal.kinds;

import org.jspecify.annotations.NullMarked;
