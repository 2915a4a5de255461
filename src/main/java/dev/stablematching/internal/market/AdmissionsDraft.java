package dev.stablematching.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The categories, reserves, ceilings and teams of a market that is being read, by name. */
public final class AdmissionsDraft {
  /** The members of each category, in the categories' order, and where each is first named. */
  public final Map<String, Map<String, Origin>> categories = new LinkedHashMap<>();

  // The places' numbers for each category, however that is spelt.
  public final Map<String, Quotas> reserves = new LinkedHashMap<>();
  public final Map<String, Quotas> ceilings = new LinkedHashMap<>();

  public final Quotas sizes;
  private final Leniency leniency;
  private final List<String> warnings;

  /** What was dropped, for one warning. */
  private final List<String> dropped = new ArrayList<>();

  AdmissionsDraft(Leniency leniency, List<String> warnings) {
    this.leniency = leniency;
    this.warnings = warnings;
    sizes = new Quotas("size", leniency);
  }

  public Map<String, Origin> members(String category) {
    return categories.computeIfAbsent(Names.clean(category), key -> new LinkedHashMap<>());
  }

  /** Returns the places' reserves for a category, or else their ceilings. */
  public Quotas quotas(boolean areReserves, String category) {
    return (areReserves ? reserves : ceilings)
        .computeIfAbsent(
            Names.clean(category),
            key -> new Quotas((areReserves ? "reserve for " : "ceiling for ") + key, leniency));
  }

  /** Returns whether it has more than categories, which alone change nothing. */
  public boolean matters() {
    return !sizes.areAll(1)
        || Stream.of(reserves, ceilings)
            .flatMap(all -> all.values().stream())
            .anyMatch(each -> !each.isEmpty());
  }

  /** Returns the ids of a category's members. */
  public int[] members(String category, Directory applicants) {
    String what = "is in the category " + quote(category) + " but is no applicant";
    return members(category).entrySet().stream()
        .mapToInt(each -> id(each.getKey(), each.getValue(), applicants, what))
        .filter(id -> id >= 0)
        .toArray();
  }

  /** Returns each place's reserve or ceiling, or a usual one, for each category that has any. */
  public Map<String, int[]> numbers(Map<String, Quotas> all, Directory places, int usual) {
    Directory known = Directory.of(categories.keySet());
    Map<String, int[]> numbers = new LinkedHashMap<>();
    all.forEach(
        (spelling, quotas) ->
            quotas.byName.forEach(
                (place, quota) -> {
                  String category = known.meant(spelling);
                  if (category == null) {
                    throw quota
                        .origin()
                        .fault(
                            "%s has a %s, but %s is not among the categories; %s",
                            quote(place),
                            quotas.word,
                            quote(spelling),
                            Names.suggest(spelling, known.names));
                  }
                  int[] own = numbers.computeIfAbsent(category, key -> filled(places, usual));
                  put(own, place, quota, places, "has a " + quotas.word + " but is no place");
                }));
    return numbers;
  }

  /** Returns each applicant's size. */
  public int[] sizes(Directory applicants) {
    int[] all = filled(applicants, 1);
    sizes.byName.forEach(
        (name, quota) -> {
          if (quota.places() == 0) {
            throw quota.origin().fault("the size of %s is 0; write 1 or more", quote(name));
          }
          put(all, name, quota, applicants, "has a size but is no applicant");
        });
    return all;
  }

  private static int[] filled(Directory people, int usual) {
    int[] numbers = new int[people.size()];
    Arrays.fill(numbers, usual);
    return numbers;
  }

  private void put(int[] numbers, String name, Quotas.Quota quota, Directory people, String what) {
    int id = id(name, quota.origin(), people, what);
    if (id >= 0) {
      numbers[id] = quota.places();
    }
  }

  /** Returns -1 for a name that is dropped. */
  private int id(String name, Origin origin, Directory people, String what) {
    int id = people.find(name);
    String meant = id >= 0 ? name : people.meant(Names.clean(name));
    if (meant != null) {
      return id >= 0 ? id : people.find(meant);
    }
    if (!leniency.dropsUnknown()) {
      throw origin.fault(
          "%s %s; %s. Mend the name, or pass --drop-unknown",
          quote(name), what, Names.suggest(name, people.names));
    }
    dropped.add(origin.say("%s %s, and is left out", quote(name), what));
    return -1;
  }

  /** Gives the one warning about all that was dropped. */
  public void finish() {
    if (!dropped.isEmpty()) {
      warnings.add(
          dropped.get(0)
              + (dropped.size() > 1 ? ", with " + (dropped.size() - 1) + " more such" : ""));
    }
  }
}
