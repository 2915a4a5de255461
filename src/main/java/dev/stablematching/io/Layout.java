package dev.stablematching.io;

import dev.stablematching.internal.market.Draft;
import java.util.List;

/**
 * What a reader learned about the sides, apart from their people.
 *
 * @param first the label of the side that it read first
 * @param second the label of the other
 * @param reversed whether the first is the right side
 * @param expectsEveryCapacity whether a capacity left out, where others are given, is suspect
 * @param indifferentRight whether the right side gave capacities and no choices
 * @param description how the sheets were read, in lines for people
 */
record Layout(
    String first,
    String second,
    boolean reversed,
    boolean expectsEveryCapacity,
    boolean indifferentRight,
    List<String> description) {
  Layout(String first, String second, boolean reversed, boolean expectsEveryCapacity) {
    this(first, second, reversed, expectsEveryCapacity, false, List.of());
  }

  /** The side that the capacities name is the right one; else the labels decide, or the order. */
  static Layout of(String first, String second, Draft draft) {
    long lead = draft.leadInCapacities();
    if (lead == 0 && Words.side(first) == Words.side(second)) {
      // Where people are numbers, the capacities name both sides, but cover only one.
      int given = draft.namesWithCapacities().size();
      lead = given == draft.first.names().size() && given != draft.second.names().size() ? 1 : 0;
    }
    return new Layout(first, second, lead != 0 ? lead > 0 : Words.areReversed(first, second), true);
  }

  Layout withIndifferentRight() {
    return new Layout(first, second, reversed, expectsEveryCapacity, true, description);
  }

  Layout describedAs(List<String> lines) {
    return new Layout(first, second, reversed, expectsEveryCapacity, indifferentRight, lines);
  }
}
