/** The choice between the serial engine and the device. */
@NullMarked
package dev.stablematching.internal.backend;

import org.jspecify.annotations.NullMarked;
