/** The applicants' best matching under many lotteries, and the count of its outcomes. */
@NullMarked
package dev.stablematching.internal.odds;

import org.jspecify.annotations.NullMarked;
