/** Makes the HTML page of a result. Its markup, style and script are resources of this package. */
@NullMarked
package dev.stablematching.io.internal.page;

import org.jspecify.annotations.NullMarked;
