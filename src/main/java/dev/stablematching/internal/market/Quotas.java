package dev.stablematching.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A number of places for some of a side's names: their capacities, or their minimums. */
final class Quotas {
  static final int NOT_GIVEN = -1;

  record Quota(int places, Place place) {}

  final String word;
  final Map<String, Quota> byName = new LinkedHashMap<>();

  Quotas(String word) {
    this.word = word;
  }

  /** A second number for a name is a fault, unless it {@code replaces} the first. */
  void put(String name, String text, Place place, boolean replaces) {
    String number = Names.clean(text);
    if (name.isEmpty()) {
      throw place.fault("a name is empty");
    }
    if (!Draft.isWholeNumber(number) || new BigInteger(number).signum() < 0) {
      throw place.fault(
          "the %s of %s is %s; write a whole number, 0 or more, in plain digits",
          word, quote(name), number.isEmpty() ? "missing" : quote(number));
    }
    int places = new BigInteger(number).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
    Quota earlier = byName.put(name, new Quota(places, place));
    if (earlier != null && !replaces) {
      throw new IllegalArgumentException(
          place.say("the %s of %s is given twice; remove one (", word, quote(name))
              + earlier.place.say("the other)"));
    }
  }

  /** Returns each person's number, or {@link #NOT_GIVEN}. */
  int[] of(List<String> names) {
    int[] places = new int[names.size()];
    Arrays.fill(places, NOT_GIVEN);
    Map<String, Integer> ids = new HashMap<>();
    for (int id = 0; id < names.size() && !byName.isEmpty(); id++) {
      ids.put(names.get(id), id);
    }
    byName.forEach(
        (name, quota) -> {
          Integer id = ids.get(name);
          if (id == null) {
            throw quota.place.fault(
                "%s has a %s but is not on the side that has places; %s",
                quote(name), word, Names.suggest(name, names));
          }
          places[id] = quota.places;
        });
    return places;
  }
}
