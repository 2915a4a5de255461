package dev.stablematching.io;

import dev.stablematching.internal.market.Draft;

/**
 * What a reader learned about the sides, apart from their people.
 *
 * @param first the label of the side that it read first
 * @param second the label of the other
 * @param reversed whether the first is the right side
 * @param expectsEveryCapacity whether a capacity left out, where others are given, is suspect
 */
record Layout(String first, String second, boolean reversed, boolean expectsEveryCapacity) {
  /** The side that the capacities name is the right one; else the labels decide, or the order. */
  static Layout of(String first, String second, Draft draft) {
    long lead = draft.capacitiesNaming(draft.first) - draft.capacitiesNaming(draft.second);
    return new Layout(first, second, lead != 0 ? lead > 0 : Words.areReversed(first, second), true);
  }
}
