package dev.stablematching.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** A number of places for some names: their capacities, or their minimums. */
public final class Quotas {

  record Quota(int places, Origin origin) {}

  public final String word;
  final Map<String, Quota> byName = new LinkedHashMap<>();
  private final Leniency leniency;

  Quotas(String word, Leniency leniency) {
    this.word = word;
    this.leniency = leniency;
  }

  public void put(String spelling, String text, Origin origin) {
    String name = leniency.typed() ? Names.clean(spelling) : spelling;
    String number = Names.clean(text);
    if (name.isEmpty()) {
      throw origin.fault("a name is empty");
    }
    double places = MarketDraft.isWholeNumber(number) ? Double.parseDouble(number) : -1;
    if (places < 0) {
      throw origin.fault(
          "the %s of %s is %s; write a whole number, 0 or more, in plain digits",
          word, quote(name), number.isEmpty() ? "missing" : quote(number));
    }
    put(name, new Quota((int) Math.min(places, Integer.MAX_VALUE), origin));
  }

  void put(String name, Quota quota) {
    Quota earlier = byName.put(name, quota);
    if (earlier != null && !leniency.keepsLast()) {
      throw new IllegalArgumentException(
          quota.origin.say("the %s of %s is given twice; remove one (", word, quote(name))
              + earlier.origin.say("the other)"));
    }
  }

  public boolean isEmpty() {
    return byName.isEmpty();
  }

  /** Returns the names in the order of the input. */
  public List<String> names() {
    return List.copyOf(byName.keySet());
  }

  public boolean areAll(int places) {
    return byName.values().stream().allMatch(quota -> quota.places == places);
  }

  /** Hands each number over to the one of some groups that has the name. */
  void deal(List<SideDraft> groups, Function<SideDraft, Quotas> own, String remedy) {
    byName.forEach(
        (name, quota) -> {
          List<SideDraft> owners = new ArrayList<>(groups);
          owners.removeIf(group -> group.id(name) < 0);
          if (owners.isEmpty()) {
            throw misplaced(name, quota, groups, remedy);
          }
          if (owners.size() > 1) {
            throw quota.origin.fault(
                "%s has a %s and is in both %s and %s; give each group's numbers under its own key, or in its own sheet",
                quote(name), word, quote(owners.get(0).label), quote(owners.get(1).label));
          }
          own.apply(owners.get(0)).put(name, quota);
        });
  }

  /** For a group that is not among those with places. */
  void requireAll(int places, List<SideDraft> withPlaces, String remedy) {
    byName.forEach(
        (name, quota) -> {
          if (quota.places != places) {
            throw misplaced(name, quota, withPlaces, remedy);
          }
        });
  }

  private IllegalArgumentException misplaced(
      String name, Quota quota, List<SideDraft> withPlaces, String remedy) {
    return quota.origin.fault(
        "%s has a %s but %s%s",
        quote(name),
        word,
        withPlaces.isEmpty()
            ? "in this market everybody has one partner; remove it"
            : "is not on the side that has places; "
                + Names.suggest(name, withPlaces.get(0).names()),
        remedy);
  }

  /** Returns each person's number, which may be given {@code otherwise} by id. */
  public int[] of(List<String> names, IntUnaryOperator otherwise) {
    int[] places = new int[names.size()];
    for (int id = 0; id < places.length; id++) {
      Quota quota = byName.get(names.get(id));
      places[id] = quota == null ? otherwise.applyAsInt(id) : quota.places;
    }
    return places;
  }
}
