package dev.stablematching.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A market while it is being read. Its groups are in the order of the input: which lists which, and
 * which is the left one, may be known only at the end. Every fault is an {@link
 * IllegalArgumentException} with its place.
 */
public final class MarketDraft {
  private static final Pattern WHOLE_NUMBER = Pattern.compile("[-+]?\\d{1,30}");

  public final List<String> warnings = new ArrayList<>();
  public final CoupleDraft couples;
  public final AdmissionsDraft admissions;

  /** The numbers that the input gives by name alone, without saying in which group. */
  public final Quotas capacities;

  public final Quotas minimums;

  /** The capacity of whoever on the right side has none, if the user gave one. */
  public @Nullable Integer usualCapacity;

  /** Whether the input has a column of capacities, even if all its cells are empty. */
  public boolean expectsCapacities;

  private final Leniency leniency;
  private final Symbols symbols;
  private final List<SideDraft> groups = new ArrayList<>();

  public MarketDraft(Leniency leniency) {
    this.leniency = leniency;
    symbols = new Symbols(leniency.typed());
    couples = new CoupleDraft(leniency);
    admissions = new AdmissionsDraft(leniency, warnings);
    capacities = new Quotas("capacity", leniency);
    minimums = new Quotas("minimum", leniency);
  }

  public static boolean isWholeNumber(String text) {
    return WHOLE_NUMBER.matcher(text).matches();
  }

  public SideDraft addGroup(String label) {
    SideDraft group = new SideDraft(label, symbols, leniency);
    groups.add(group);
    return group;
  }

  public boolean hasCapacities() {
    return !capacities.isEmpty() || groups.stream().anyMatch(group -> !group.capacities.isEmpty());
  }

  /** Returns the part of some names that are a group's; 0 if there are none. */
  public double share(List<String> names, SideDraft group) {
    List<String> others = names.stream().filter(name -> group.id(name) < 0).toList();
    // Letter case is overlooked only in what is nobody's name as it stands, which is seldom.
    List<String> strays = new ArrayList<>(others);
    groups.forEach(any -> strays.removeIf(name -> any.id(name) >= 0));
    long forgiven =
        strays.isEmpty()
            ? 0
            : strays.stream().filter(Directory.of(group.names())::contains).count();
    return (double) (names.size() - others.size() + forgiven) / Math.max(1, names.size());
  }

  /**
   * Uses up the lists. Nothing more may be added.
   *
   * @param cycle all the groups, each of which lists the next, and the last the first
   * @param withPlaces those in which somebody may have several partners
   */
  public List<Roster> resolve(List<SideDraft> cycle, List<SideDraft> withPlaces) {
    couples.join(cycle.get(0));
    if (cycle.size() == 2 && leniency.typed() && !leniency.dropsUnknown()) {
      admitUnlisted(cycle.get(0), cycle.get(1));
    }
    UnknownNames unknown = new UnknownNames(leniency, cycle);
    groups.forEach(unknown::identify);
    unknown.identify(capacities, groups);
    unknown.identify(minimums, groups);
    for (SideDraft group : groups) {
      unknown.identify(group.capacities, List.of(group));
      unknown.identify(group.minimums, List.of(group));
    }
    unknown.report(warnings);
    List<Roster> rosters = cycle.stream().map(group -> group.resolve(warnings)).toList();
    couples.resolve(cycle.get(0), warnings);
    dealQuotas(cycle, withPlaces);
    symbols.forgetSpellings();
    return rosters;
  }

  /** A name with a capacity and no more is a place, unless another place lacks that capacity. */
  private void admitUnlisted(SideDraft left, SideDraft right) {
    List<String> given =
        Stream.concat(capacities.names().stream(), right.capacities.names().stream()).toList();
    List<String> strays =
        given.stream().filter(name -> left.id(name) < 0 && right.id(name) < 0).toList();
    if (strays.isEmpty() || !right.names().stream().allMatch(Directory.of(given)::contains)) {
      return;
    }
    Directory known =
        Directory.of(
            Stream.of(left.names(), right.names(), left.listed()).flatMap(List::stream).toList());
    List<String> unlisted =
        strays.stream().filter(name -> !known.contains(name)).distinct().toList();
    for (String name : unlisted) {
      Origin origin =
          Objects.requireNonNull(
                  capacities.byName.getOrDefault(name, right.capacities.byName.get(name)))
              .origin();
      right.addWithoutChoices(name, origin);
      if (name.equals(unlisted.get(0))) {
        warnings.add(
            origin.say(
                "taken as a place that nobody lists: %s%s",
                quote(name), Names.andMore(unlisted.size())));
      }
    }
  }

  private void dealQuotas(List<SideDraft> cycle, List<SideDraft> withPlaces) {
    boolean mayBeMany = leniency.typed() && cycle.size() == 2 && couples.isEmpty();
    String remedy =
        mayBeMany
            ? "; if both sides have places, pass --kind many-to-many"
            : withPlaces.isEmpty() && cycle.size() == 3 ? ", or pass --kind supervisors" : "";
    List<SideDraft> right = withPlaces.isEmpty() ? withPlaces : List.of(cycle.get(1));
    capacities.deal(withPlaces, group -> group.capacities, remedy);
    minimums.deal(right, group -> group.minimums, "");
    for (SideDraft group : groups) {
      if (!withPlaces.contains(group)) {
        group.capacities.requireAll(1, withPlaces, remedy);
      }
      if (!right.contains(group)) {
        group.minimums.requireAll(0, right, "");
      }
    }
  }

  /** Returns each person's places: 1 unless given, which is worth a warning if {@code expected}. */
  public int[] capacities(SideDraft side, boolean isRight, boolean expected) {
    int missing = side.names().size() - side.capacities.byName.size();
    if (isRight && usualCapacity != null) {
      int usual = usualCapacity;
      if (missing == 0) {
        warnings.add("--capacity changes nothing, as every place has a capacity of its own");
      }
      return side.capacities.of(side.names(), id -> usual);
    } else if (expected && missing > 0 && (hasCapacities() || expectsCapacities)) {
      String first =
          side.names().stream()
              .filter(name -> !side.capacities.byName.containsKey(name))
              .findFirst()
              .orElseThrow();
      warnings.add(
          "no capacity is given for %s%s, so it is 1"
              .formatted(quote(first), Names.andMore(missing)));
    }
    return side.capacities.of(side.names(), id -> 1);
  }

  /** Returns the fewest people whom each person should get: 0 unless given. */
  public int[] minimums(SideDraft side, int[] places) {
    int[] fewest = side.minimums.of(side.names(), id -> 0);
    for (int id = 0; id < fewest.length; id++) {
      Quotas.Quota given =
          fewest[id] > places[id] ? side.minimums.byName.get(side.names().get(id)) : null;
      if (given != null) {
        throw given
            .origin()
            .fault(
                "the minimum of %s is %d, above its capacity of %d; mend one of them, or set the columns' roles with --column",
                quote(side.names().get(id)), fewest[id], places[id]);
      }
    }
    return fewest;
  }
}
