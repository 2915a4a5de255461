package dev.stablematching.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A market while it is being read. Its sides are in the order of the input: which is the left one
 * may be known only at the end. Every fault is an {@link IllegalArgumentException} with its place.
 */
public final class Draft {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?\\d{1,30}");

  public final SideDraft first;
  public final SideDraft second;
  public final List<String> warnings = new ArrayList<>();
  private final Leniency leniency;
  private final Quotas capacities = new Quotas("capacity");
  private final Quotas minimums = new Quotas("minimum");
  private boolean identified;

  public Draft(Leniency leniency) {
    this.leniency = leniency;
    Symbols firstNames = new Symbols(leniency.typed());
    Symbols secondNames = new Symbols(leniency.typed());
    first = new SideDraft(firstNames, secondNames, leniency);
    second = new SideDraft(secondNames, firstNames, leniency);
  }

  public static boolean isWholeNumber(String text) {
    return WHOLE_NUMBER.matcher(text).matches();
  }

  public void capacity(String name, String text, Place place) {
    capacities.put(leniency.typed() ? Names.clean(name) : name, text, place, leniency.keepsLast());
  }

  public void minimum(String name, String text, Place place) {
    minimums.put(name, text, place, leniency.keepsLast());
  }

  /** Returns the names that have a capacity, in the order of the input. */
  public List<String> namesWithCapacities() {
    return List.copyOf(capacities.byName.keySet());
  }

  /** Returns above 0 if more of the capacities name the first side, and below 0 for the second. */
  public long leadInCapacities() {
    Set<String> named = capacities.byName.keySet();
    long lead = count(first, named::contains) - count(second, named::contains);
    if (lead != 0 || named.isEmpty()) {
      return lead;
    }
    NameIndex anyCase = new NameIndex(named);
    return count(first, anyCase::contains) - count(second, anyCase::contains);
  }

  private static long count(SideDraft side, Predicate<String> wanted) {
    return side.names().stream().filter(wanted).count();
  }

  /** Uses up a side's lists. Nothing more may be added to either side. */
  public Roster resolve(SideDraft side) {
    if (!identified) {
      identified = true;
      Slips slips = new Slips(leniency);
      slips.identify(first, second);
      slips.identify(second, first);
      slips.identify(capacities, first, second);
      slips.identify(minimums, first, second);
      slips.report(warnings);
    }
    return side.resolve(warnings);
  }

  /** Returns each person's places: 1 unless given, which is worth a warning if {@code expected}. */
  public int[] capacities(SideDraft side, boolean expected) {
    int[] places = capacities.of(side.names());
    int[] missing =
        IntStream.range(0, places.length).filter(id -> places[id] == Quotas.NOT_GIVEN).toArray();
    if (expected && missing.length > 0 && !capacities.byName.isEmpty()) {
      warnings.add(
          "no capacity is given for %s%s, so it is 1"
              .formatted(quote(side.names().get(missing[0])), Names.andMore(missing.length)));
    }
    Arrays.stream(missing).forEach(id -> places[id] = 1);
    return places;
  }

  /** Returns the fewest people whom each person should get: 0 unless given. */
  public int[] minimums(SideDraft side, int[] places) {
    int[] fewest = minimums.of(side.names());
    for (int id = 0; id < fewest.length; id++) {
      fewest[id] = Math.max(0, fewest[id]);
      Quotas.Quota given =
          fewest[id] > places[id] ? minimums.byName.get(side.names().get(id)) : null;
      if (given != null) {
        throw given
            .place()
            .fault(
                "the minimum of %s is %d, above its capacity of %d; mend one of them, or set the columns' roles with --column",
                quote(side.names().get(id)), fewest[id], places[id]);
      }
    }
    return fewest;
  }
}
