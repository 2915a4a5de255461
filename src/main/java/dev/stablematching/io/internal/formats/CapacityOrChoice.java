package dev.stablematching.io.internal.formats;

import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Tells whether the number after each name is a capacity or a first choice. */
public enum CapacityOrChoice {
  CAPACITY,
  CHOICE,
  UNCLEAR;

  private static final int SAMPLE = 20;

  /** A side's names, and the entries after each; rows are parsed only when they are needed. */
  public record Rows(List<String> names, IntFunction<List<String>> entries) {}

  /** A first choice names somebody, once, who lists the chooser back; a capacity seldom does. */
  public static CapacityOrChoice judge(Rows rows, Rows others) {
    Map<String, Integer> known = new HashMap<>();
    others.names.forEach(name -> known.putIfAbsent(name, known.size()));
    int count = rows.names.size();
    int numbers = 0;
    int impossible = 0;
    int returned = 0;
    int later = 0;
    int laterReturned = 0;
    for (int row = 0; row < count; row++) {
      List<String> entries = rows.entries.apply(row);
      if (entries.isEmpty() || !MarketDraft.isWholeNumber(entries.get(0))) {
        continue;
      }
      numbers++;
      String name = rows.names.get(row);
      String first = entries.get(0);
      if (!known.containsKey(first) || entries.lastIndexOf(first) > 0) {
        impossible++;
      } else if (others.entries.apply(known.get(first)).contains(name)) {
        returned++;
      }
      for (int at = 1; row < SAMPLE && at < Math.min(entries.size(), SAMPLE); at++) {
        Integer chosen = known.get(entries.get(at));
        later++;
        laterReturned += chosen != null && others.entries.apply(chosen).contains(name) ? 1 : 0;
      }
    }
    if (2 * impossible >= count + (returned > 0 ? 1 : 0)) {
      return CAPACITY;
    }
    if (numbers < count || 5L * returned >= 4L * count) {
      return CHOICE;
    }
    return 10L * returned <= count && 4 * laterReturned >= 3 * later ? CAPACITY : UNCLEAR;
  }

  public boolean isCapacity(Origin origin) {
    if (this == UNCLEAR) {
      throw origin.fault(
          "cannot tell whether the number after each name is a capacity or a first choice; pass --capacity-column yes or --capacity-column no");
    }
    return this == CAPACITY;
  }
}
