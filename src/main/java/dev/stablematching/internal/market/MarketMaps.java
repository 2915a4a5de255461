package dev.stablematching.internal.market;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.Warnings;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A market read from maps. */
public final class MarketMaps {
  public final Roster left;
  public final Roster right;
  public final int[] places;

  public MarketMaps(
      Map<?, ? extends List<?>> leftLists,
      Map<?, ? extends List<?>> rightLists,
      Map<?, Integer> capacities) {
    MarketDraft draft = new MarketDraft(Leniency.NONE);
    SideDraft first = draft.addGroup("left");
    SideDraft second = draft.addGroup("right");
    readSide(Arguments.given(leftLists, "left"), new Origin("the left map", 0), first);
    readSide(Arguments.given(rightLists, "right"), new Origin("the right map", 0), second);
    Origin origin = new Origin("the capacities", 0);
    Arguments.given(capacities, "capacities")
        .forEach(
            (who, places) ->
                draft.capacities.put(name(who, origin), String.valueOf(places), origin));
    List<Roster> rosters = draft.resolve(List.of(first, second), List.of(second));
    left = rosters.get(0);
    right = rosters.get(1);
    places = draft.capacities(second, true, false);
    draft.warnings.forEach(Warnings::once);
  }

  private static void readSide(Map<?, ? extends List<?>> lists, Origin origin, SideDraft side) {
    side.follow(() -> origin);
    for (Map.Entry<?, ? extends List<?>> person : lists.entrySet()) {
      String name = name(person.getKey(), origin);
      Origin inList = new Origin(origin.source() + ", at " + Names.quote(name), 0);
      if (person.getValue() == null) {
        throw inList.fault("the list is null; for a person who accepts nobody, pass an empty one");
      }
      side.begin(name);
      for (Object entry : person.getValue()) {
        if (entry instanceof Collection<?> tie) {
          boolean tied = false;
          for (Object member : tie) {
            side.choose(name(member, inList), tied);
            tied = true;
          }
        } else {
          side.choose(name(entry, inList), false);
        }
      }
      side.end();
    }
  }

  private static String name(@Nullable Object person, Origin origin) {
    if (person == null || person instanceof Collection) {
      throw origin.fault("expected a name, but found %s", String.valueOf(person));
    }
    return person.toString();
  }
}
