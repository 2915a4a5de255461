/** The rotation poset and its closed sets, which are the stable matchings. */
@NullMarked
package dev.stablematching.internal.rotation;

import org.jspecify.annotations.NullMarked;
