package dev.stablematching.internal.admissions;

import dev.stablematching.internal.English;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.kinds.ByHand;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Whether some provisions suit a market, in messages that name the people concerned. */
public final class Suitability {
  private final Provisions provisions;
  private final Blueprint market;
  private final List<String> names;

  /** Takes the names of the applicants and then the places. */
  public Suitability(Provisions provisions, Blueprint market, List<String> names) {
    this.provisions = provisions;
    this.market = market;
    this.names = names;
  }

  /** Refuses provisions that do not suit the market, or each other. */
  public void check() {
    int applicants = market.people.left;
    int places = market.people.right();
    checkLength(provisions.sizes, applicants, "sizes", "applicants");
    checkLength(provisions.minimums, places, "minimums", "places");
    for (Category category : provisions.categories) {
      checkLength(category.reserves, places, "reserves for " + category.name, "places");
      checkLength(category.ceilings, places, "ceilings for " + category.name, "places");
      require(
          category.members.length() <= applicants,
          "the category %s has the id %d, but there are only %d applicants",
          category.name,
          category.members.length() - 1,
          applicants);
    }
    List<String> features = provisions.features();
    require(
        features.size() < 2 || !(provisions.hasReserves() || provisions.closes()),
        "stability is not defined for %s together: leave one out. Only ceilings and teams combine",
        String.join(" and ", features));
    require(
        !provisions.closes() || provisions.held.length == 0,
        "a place that may close cannot be kept for those who hold it: leave out one of the two");
    for (int place = 0; place < places; place++) {
      checkPlace(place, market.capacity(applicants + place), names.get(applicants + place));
    }
    List<String> excess =
        excess(
            IntStream.range(0, provisions.held.length)
                .filter(each -> provisions.held[each] >= 0)
                .boxed()
                .collect(Collectors.toMap(each -> each, each -> provisions.held[each])));
    require(
        excess.isEmpty(),
        "not everybody can keep their place. %s Raise the limit, or take some holders out",
        excess.isEmpty() ? "" : excess.get(0));
  }

  private void checkPlace(int place, int capacity, String name) {
    long reserved = provisions.categories.stream().mapToLong(each -> each.reserve(place)).sum();
    require(
        reserved <= capacity,
        "%s reserves %s but has only %d: lower its reserves, or raise its capacity",
        name,
        English.count(reserved, "seat"),
        capacity);
    require(
        provisions.minimum(place) <= Math.max(1, capacity),
        "%s has a minimum of %d but a capacity of only %d: lower the one, or raise the other",
        name,
        provisions.minimum(place),
        capacity);
  }

  /** Returns a sentence for each limit that some applicants exceed at their places. */
  List<String> excess(Map<Integer, Integer> places) {
    Shares limits = Shares.limits(market, provisions);
    long[] loads = new long[limits.count()];
    places.forEach(
        (applicant, place) -> {
          for (int limit : limits.counting(applicant, place)) {
            loads[limit] += provisions.size(applicant);
          }
        });
    List<String> faults = new ArrayList<>();
    for (int limit = 0; limit < loads.length; limit++) {
      if (loads[limit] > limits.seats[limit]) {
        faults.add(
            "Overfull: %s has %s for %s."
                .formatted(
                    names.get(market.people.left + limits.place[limit]),
                    English.count(loads[limit], "person", "people")
                        + (limits.isForAll(limit) ? "" : " in " + limits.name(limit)),
                    limits.isForAll(limit)
                        ? English.count(limits.seats[limit], "place")
                        : "a ceiling of " + limits.seats[limit]));
      }
    }
    return faults;
  }

  /** Refuses placements by hand that break a limit, or whose effect has no definition. */
  public void check(ByHand placed) {
    Map<Integer, Integer> partners = placed.partners;
    require(
        !provisions.closes(),
        "placing by hand is not defined for places that close: force the pair instead");
    List<String> excess = excess(partners);
    require(excess.isEmpty(), "%s Place fewer there", excess.isEmpty() ? "" : excess.get(0));
    for (int place : partners.values()) {
      int open =
          market.capacity(market.people.left + place)
              - provisions.categories.stream().mapToInt(each -> each.reserve(place)).sum();
      require(
          placed.at(place) <= open,
          "whoever is placed by hand takes an open seat, and %s has %d: place fewer there",
          names.get(market.people.left + place),
          open);
    }
  }

  private static void checkLength(int[] numbers, int count, String what, String whose) {
    require(
        numbers.length == 0 || numbers.length == count,
        "there are %d %s for %d %s: pass one for each",
        numbers.length,
        what,
        count,
        whose);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
  private static void require(boolean holds, String message, Object... arguments) {
    if (!holds) {
      throw new IllegalArgumentException(message.formatted(arguments));
    }
  }
}
