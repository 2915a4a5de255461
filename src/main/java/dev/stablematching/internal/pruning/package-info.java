/** What follows from stability, as deductions over contracts and cutoffs. */
@NullMarked
package dev.stablematching.internal.pruning;

import org.jspecify.annotations.NullMarked;
