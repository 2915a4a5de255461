/** The first stage: from bytes to text, tokens or cells. It knows nothing of markets. */
@NullMarked
package dev.stablematching.io.internal.source;

import org.jspecify.annotations.NullMarked;
