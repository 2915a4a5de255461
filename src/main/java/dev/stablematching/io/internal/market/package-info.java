/** The last stage: from a format or a settled reading to the market. It weighs no evidence. */
@NullMarked
package dev.stablematching.io.internal.market;

import org.jspecify.annotations.NullMarked;
