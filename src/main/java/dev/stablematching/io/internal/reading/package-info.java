/** The fourth stage: it weighs the evidence, and gives every column its role or asks. */
@NullMarked
package dev.stablematching.io.internal.reading;

import org.jspecify.annotations.NullMarked;
