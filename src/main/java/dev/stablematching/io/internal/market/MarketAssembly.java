package dev.stablematching.io.internal.market;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.ContractMarket;
import dev.stablematching.Market;
import dev.stablematching.MarketKind;
import dev.stablematching.Preferences;
import dev.stablematching.Rankings;
import dev.stablematching.Side;
import dev.stablematching.internal.market.CoupleDraft;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.Roster;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.formats.Outline;
import dev.stablematching.io.internal.vocabulary.Settings;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the market that a draft and its layout describe. */
public final class MarketAssembly {
  public final Outline outline;
  public final CoupleDraft couples;

  /** The following three go by the layout's groups. */
  public final List<Roster> rosters;

  /** Empty for a group in which everybody has one partner. */
  public final int[][] places = {{}, {}, {}};

  /** Of the right side; empty if the market has no two sides. */
  public final int[] minimums;

  /** Of each project; empty if there are no supervisors. */
  public final int[] supervisorOf;

  /** For each left person, how many choices the input gave, before any were added. */
  public final int[] choiceCounts;

  /** Null unless the market is two-sided. */
  public final @Nullable Market market;

  public final ContractMarket contractMarket;
  public final List<String> warnings;

  public MarketAssembly(MarketDraft draft, Outline outline, Origin whole, Settings settings) {
    warnings = draft.warnings;
    this.outline = outline;
    couples = draft.couples;
    List<SideDraft> groups = outline.groups;
    if (!couples.isEmpty() && !outline.is(MarketKind.COUPLES)) {
      throw whole.fault("couples belong in a market of two sides; remove them");
    }
    if (groups.stream().skip(couples.isEmpty() ? 0 : 1).anyMatch(each -> each.names().isEmpty())) {
      throw whole.fault("a side has nobody on it; a market needs at least one person on each");
    }
    boolean hasPlaces = outline.kind.hasTwoSides();
    if (!hasPlaces && settings.capacity != null) {
      throw whole.fault(
          "in a %s market everybody has one partner; leave out --capacity", outline.kind);
    }
    int first = !hasPlaces ? groups.size() : outline.is(MarketKind.MANY_TO_MANY) ? 0 : 1;
    rosters = draft.resolve(groups, groups.subList(first, groups.size()));
    for (int index = first; index < Math.min(2, groups.size()); index++) {
      places[index] = draft.capacities(groups.get(index), index == 1, outline.expectsEveryCapacity);
    }
    minimums = hasPlaces ? draft.minimums(groups.get(1), places[1]) : new int[0];
    supervisorOf = outline.is(MarketKind.SUPERVISED) ? supervisors() : new int[0];
    if (outline.is(MarketKind.SUPERVISED)) {
      places[2] = supervisorPlaces(groups.get(2));
    } else if (outline.is(MarketKind.ROOMMATES)) {
      requireOthers(rosters.get(0));
    }
    choiceCounts =
        rosters.stream()
            .limit(hasPlaces ? 1 : rosters.size())
            .flatMap(roster -> Arrays.stream(roster.lists))
            .mapToInt(list -> list.length)
            .toArray();
    UnlistedPeople unlisted = new UnlistedPeople(outline, rosters, supervisorOf, warnings);
    unlisted.accept(settings.unrankedLast);
    List<List<String>> names = rosters.stream().map(roster -> roster.names).toList();
    market =
        outline.is(MarketKind.TWO_SIDED)
            ? Market.of(preferences(), names.get(0), names.get(1))
            : null;
    ContractMarket plain = market != null ? ContractMarket.of(market) : unnamed().withNames(names);
    contractMarket = AdmissionsAssembly.apply(plain, this, draft.admissions, whole, settings);
    unlisted.warnOfUnreturned(market);
  }

  private int[] supervisors() {
    Roster projects = rosters.get(1);
    for (int id = 0; id < projects.lists.length; id++) {
      if (projects.lists[id].length != 1) {
        Origin origin = outline.groups.get(1).origin(id);
        throw origin.fault(
            "the project %s has %s; give it one",
            quote(projects.names.get(id)),
            projects.lists[id].length == 0 ? "no supervisor" : "several supervisors");
      }
    }
    return Arrays.stream(projects.lists).mapToInt(list -> list[0]).toArray();
  }

  /** A supervisor with no capacity has the places of all their projects. */
  private int[] supervisorPlaces(SideDraft supervisors) {
    long[] sums = new long[supervisors.names().size()];
    for (int project = 0; project < supervisorOf.length; project++) {
      sums[supervisorOf[project]] += places[1][project];
    }
    return supervisors.capacities.of(
        supervisors.names(), id -> (int) Math.min(sums[id], Integer.MAX_VALUE));
  }

  private void requireOthers(Roster people) {
    for (int person = 0; person < people.lists.length; person++) {
      for (int id : people.lists[person]) {
        if (id == person) {
          Origin origin = outline.groups.get(0).origin(person);
          throw origin.fault(
              "%s lists themself, as no roommate can; remove that choice, or if the choices are of another side, give that side too, or pass --capacity N if its places take anybody",
              quote(people.names.get(person)));
        }
      }
    }
  }

  /** Returns how many of the first group are in no couple; they come first. */
  public int singles() {
    return rosters.get(0).names.size() - 2 * couples.choices.size();
  }

  /** Returns the lists of a market of two groups. */
  private Preferences preferences() {
    return Preferences.of(rosters.get(0).lists, rosters.get(1).lists, places[1])
        .withTies(Side.LEFT, rosters.get(0).ranks)
        .withTies(Side.RIGHT, rosters.get(1).ranks);
  }

  private ContractMarket unnamed() {
    if (outline.is(MarketKind.ROOMMATES)) {
      return ContractMarket.roommates(rankings(0));
    }
    if (outline.is(MarketKind.THREE_SIDED)) {
      return ContractMarket.threeSided(rankings(0), rankings(1), rankings(2));
    }
    if (outline.is(MarketKind.SUPERVISED)) {
      return ContractMarket.supervised(
          rankings(0), rankings(2), supervisorOf, places[1], places[2]);
    }
    if (outline.is(MarketKind.COUPLES)) {
      return ContractMarket.couples(
          rankings(0),
          couples.choices.toArray(int[][][]::new),
          couples.ranks.toArray(int[][]::new),
          rankings(1),
          places[1]);
    }
    return ContractMarket.manyToMany(preferences(), places[0]);
  }

  private Rankings rankings(int group) {
    Roster roster = rosters.get(group);
    int size = group == 0 ? singles() : roster.lists.length;
    return Rankings.of(Arrays.copyOf(roster.lists, size))
        .withTies(Arrays.copyOf(roster.ranks, size));
  }
}
