package dev.stablematching.io.internal.formats;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.vocabulary.PlaceNames;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a reader learned about a market, apart from its people. */
public final class Outline {
  public final MarketKind kind;

  /** Each lists the next, and the last the first. The left side comes first. */
  public final List<SideDraft> groups;

  /** Whether a capacity left out, where others are given, is suspect. */
  public boolean expectsEveryCapacity = true;

  /** Whether the last group gave no choices. */
  public boolean indifferentRight;

  public Outline(MarketKind kind, List<SideDraft> groups) {
    this.kind = kind;
    this.groups = groups;
  }

  /** The side with places is the right one; else the labels decide, or the order. */
  public static Outline of(
      SideDraft first, SideDraft second, MarketDraft draft, @Nullable MarketKind told) {
    boolean many = MarketKind.MANY_TO_MANY.equals(told) || (hasPlaces(first) && hasPlaces(second));
    double lead = lead(draft.couples.listed(), first, second, draft);
    lead = lead != 0 || many ? lead : leadInCapacities(first, second, draft);
    if (lead == 0
        && draft.usualCapacity != null
        && !draft.hasCapacities()
        && Words.side(first.label) == Words.side(second.label)) {
      lead = second.names().size() - first.names().size();
      draft.warnings.add(
          "nothing says which side has the places, so --capacity is taken for that of %s; if not, call the sides by words such as students and projects"
              .formatted(
                  quote((lead > 0 ? first : second).names().stream().findFirst().orElse(""))));
    }
    return (lead != 0 ? lead > 0 : Words.areReversed(first.label, second.label))
        ? ofLeftAndRight(second, first, draft, told)
        : ofLeftAndRight(first, second, draft, told);
  }

  public static Outline ofLeftAndRight(
      SideDraft left, SideDraft right, MarketDraft draft, @Nullable MarketKind told) {
    boolean many = MarketKind.MANY_TO_MANY.equals(told) || hasPlaces(left);
    return new Outline(
        !draft.couples.isEmpty()
            ? MarketKind.COUPLES
            : many ? MarketKind.MANY_TO_MANY : MarketKind.TWO_SIDED,
        List.of(left, right));
  }

  /** Returns the market of one side that chooses, and of places that take whoever chooses them. */
  public static Outline withIndifferentPlaces(
      SideDraft left,
      SideDraft places,
      List<String> names,
      Origin whole,
      MarketDraft draft,
      @Nullable MarketKind told) {
    List<String> all = new ArrayList<>(names);
    if (draft.usualCapacity != null) {
      all.addAll(
          PlaceNames.announce(
              Stream.concat(left.listed().stream(), draft.couples.listed().stream())
                  .filter(Predicate.not(Directory.of(names)::contains))
                  .toList(),
              whole,
              draft.warnings));
    }
    all.forEach(name -> places.addWithoutChoices(name, whole));
    Outline outline = ofLeftAndRight(left, places, draft, told);
    outline.indifferentRight = true;
    return outline;
  }

  private static boolean hasPlaces(SideDraft side) {
    return !side.capacities.areAll(1);
  }

  private static double leadInCapacities(SideDraft first, SideDraft second, MarketDraft draft) {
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
  private static double lead(
      List<String> names, SideDraft first, SideDraft second, MarketDraft draft) {
    return draft.share(names, first) - draft.share(names, second);
  }

  public boolean is(MarketKind other) {
    return kind.equals(other);
  }
}
