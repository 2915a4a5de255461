package dev.stablematching.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A market while it is being read. Its sides are in the order of the input: which is the left one
 * may be known only at the end. Every fault is an {@link IllegalArgumentException} with its place.
 */
public final class Draft {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?\\d{1,30}");

  private record Capacity(int places, Place place) {}

  public final SideDraft first;
  public final SideDraft second;
  public final List<String> warnings = new ArrayList<>();
  private final boolean cleans;
  private final Map<String, Capacity> capacities = new LinkedHashMap<>();

  /** Names are taken as they are, unless it {@code cleans} them with {@link Names#clean}. */
  public Draft(boolean cleans) {
    this.cleans = cleans;
    Symbols firstNames = new Symbols(cleans);
    Symbols secondNames = new Symbols(cleans);
    first = new SideDraft(firstNames, secondNames);
    second = new SideDraft(secondNames, firstNames);
  }

  public static boolean isWholeNumber(String text) {
    return WHOLE_NUMBER.matcher(text).matches();
  }

  public void capacity(String spelling, String text, Place place) {
    String name = cleans ? Names.clean(spelling) : spelling;
    String number = Names.clean(text);
    if (name.isEmpty()) {
      throw place.fault("a name is empty");
    }
    if (!isWholeNumber(number) || new BigInteger(number).signum() < 0) {
      throw place.fault(
          "the capacity of %s is %s; write a whole number, 0 or more, in plain digits",
          quote(name), number.isEmpty() ? "missing" : quote(number));
    }
    int places = new BigInteger(number).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    Capacity earlier = capacities.putIfAbsent(name, new Capacity(places, place));
    if (earlier != null) {
      throw new IllegalArgumentException(
          place.say("%s has two capacities; remove one (", quote(name))
              + earlier.place.say("the other)"));
    }
  }

  public boolean hasCapacities() {
    return !capacities.isEmpty();
  }

  /** Returns how many of the capacities name somebody on a side. */
  public long capacitiesNaming(SideDraft side) {
    Set<String> named = new HashSet<>(capacities.keySet());
    return named.isEmpty() ? 0 : side.names().stream().filter(named::contains).count();
  }

  public Roster resolve(SideDraft side) {
    return side.resolve(side.equals(first) ? second : first, warnings);
  }

  /** Returns each person's places: 1 unless given, which is worth a warning if {@code expected}. */
  public int[] capacities(SideDraft side, boolean expected) {
    List<String> names = side.names();
    int[] places = new int[names.size()];
    Arrays.fill(places, 1);
    if (capacities.isEmpty()) {
      return places;
    }
    Map<String, Integer> waiting = new HashMap<>();
    for (int id = 0; id < names.size(); id++) {
      waiting.put(names.get(id), id);
    }
    capacities.forEach(
        (name, capacity) -> {
          Integer id = waiting.remove(name);
          if (id == null) {
            throw capacity.place.fault(
                "%s has a capacity but is not on the side that has places; %s",
                quote(name), Names.suggest(name, names));
          }
          places[id] = capacity.places;
        });
    if (expected && !waiting.isEmpty()) {
      warnings.add(
          "no capacity is given for %s%s, so it is 1"
              .formatted(
                  quote(names.stream().filter(waiting::containsKey).findFirst().orElseThrow()),
                  waiting.size() > 1 ? " and " + (waiting.size() - 1) + " more" : ""));
    }
    return places;
  }
}
