package dev.stablematching.io;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.Draft;
import dev.stablematching.internal.market.SideDraft;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader learned about a market, apart from its people.
 *
 * @param groups each of which lists the next, and the last the first: the left side, the right, and
 *     any supervisors; or the roommates; or the three sides
 * @param expectsEveryCapacity whether a capacity left out, where others are given, is suspect
 * @param indifferentRight whether the last group gave no choices
 * @param description how the sheets were read, in lines for people
 */
record Layout(
    MarketKind kind,
    List<SideDraft> groups,
    boolean expectsEveryCapacity,
    boolean indifferentRight,
    List<String> description) {

  Layout(MarketKind kind, List<SideDraft> groups) {
    this(kind, groups, true, false, List.of());
  }

  /** The side with places is the right one; else the labels decide, or the order. */
  static Layout of(SideDraft first, SideDraft second, Draft draft, @Nullable MarketKind told) {
    boolean many = MarketKind.MANY_TO_MANY.equals(told) || (hasPlaces(first) && hasPlaces(second));
    double lead = lead(draft.couples.listed(), first, second, draft);
    lead = lead != 0 || many ? lead : leadInCapacities(first, second, draft);
    return (lead != 0 ? lead > 0 : Words.areReversed(first.label, second.label))
        ? ofLeftAndRight(second, first, draft, told)
        : ofLeftAndRight(first, second, draft, told);
  }

  static Layout ofLeftAndRight(
      SideDraft left, SideDraft right, Draft draft, @Nullable MarketKind told) {
    boolean many = MarketKind.MANY_TO_MANY.equals(told) || hasPlaces(left);
    return new Layout(
        !draft.couples.isEmpty()
            ? MarketKind.COUPLES
            : many ? MarketKind.MANY_TO_MANY : MarketKind.TWO_SIDED,
        List.of(left, right));
  }

  private static boolean hasPlaces(SideDraft side) {
    return !side.capacities.areAll(1);
  }

  private static double leadInCapacities(SideDraft first, SideDraft second, Draft draft) {
    if (hasPlaces(first) != hasPlaces(second)) {
      return hasPlaces(first) ? 1 : -1;
    }
    if (first.capacities.isEmpty() != second.capacities.isEmpty()) {
      return second.capacities.isEmpty() ? 1 : -1;
    }
    List<String> given = draft.capacities.names();
    double lead = lead(given, first, second, draft);
    if (lead != 0 || Words.side(first.label) != Words.side(second.label)) {
      return lead;
    }
    // Where people are numbers, the capacities name both sides, but cover only one.
    return given.size() == first.names().size() && given.size() != second.names().size() ? 1 : 0;
  }

  /** Returns above 0 if more of the names are of the first side, and below 0 for the second. */
  private static double lead(List<String> names, SideDraft first, SideDraft second, Draft draft) {
    return draft.share(names, first) - draft.share(names, second);
  }

  boolean is(MarketKind other) {
    return kind.equals(other);
  }

  Layout withOptionalCapacities() {
    return new Layout(kind, groups, false, indifferentRight, description);
  }

  Layout withIndifferentRight() {
    return new Layout(kind, groups, expectsEveryCapacity, true, description);
  }

  Layout describedAs(List<String> lines) {
    return new Layout(kind, groups, expectsEveryCapacity, indifferentRight, lines);
  }
}
