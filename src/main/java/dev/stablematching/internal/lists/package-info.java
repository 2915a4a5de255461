/** Preference tables, and their reduction to what Gale-Shapley leaves. Knows nothing of Choco. */
@NullMarked
package dev.stablematching.internal.lists;

import org.jspecify.annotations.NullMarked;
