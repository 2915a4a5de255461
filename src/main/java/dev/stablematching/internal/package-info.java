/** Not public API: anything here or below may change in any release. */
@NullMarked
package dev.stablematching.internal;

import org.jspecify.annotations.NullMarked;
