package dev.stablematching.io.internal.formats;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.MarketKind;
import dev.stablematching.internal.market.MarketDraft;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.internal.market.SideDraft;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The maps of a JSON or YAML file by their keys, and the kind of market that they make. */
public final class MapGroups {
  private final MarketDraft draft;
  private final Origin whole;

  /** Each group that has a map or capacities, and where it was first named. */
  private final Map<SideDraft, Origin> named = new LinkedHashMap<>();

  private final List<SideDraft> sides = new ArrayList<>();

  /** The map that has names in place of lists, and its fault unless those are supervisors. */
  private record Bare(SideDraft side, IllegalArgumentException fault) {}

  private @Nullable Bare bare;
  private int bareValues;

  public MapGroups(MarketDraft draft, Origin whole) {
    this.draft = draft;
    this.whole = whole;
  }

  /** Returns the group under a key, whose map may come later. */
  public SideDraft named(String key, Origin origin) {
    SideDraft side =
        named.keySet().stream()
            .filter(each -> each.label.equals(key))
            .findFirst()
            .orElseGet(() -> draft.addGroup(key));
    named.putIfAbsent(side, origin);
    return side;
  }

  public SideDraft define(String key, Origin origin) {
    SideDraft side = named(key, origin);
    if (sides.contains(side) || sides.size() == 3) {
      throw origin.fault(
          "%s is one map too many after %s; a market has up to three, and \"capacities\"",
          quote(key), keys(sides));
    }
    sides.add(side);
    named.put(side, origin);
    return side;
  }

  /** Takes note of a value that is no list. In one map it may be a project's supervisor. */
  public void noteBareValue(SideDraft side, String name, Origin origin, boolean isName) {
    if (bare != null && bare.side.equals(side) && isName) {
      bareValues++;
      return;
    }
    IllegalArgumentException fault =
        origin.fault(
            "%s in %s needs a list, as in [a, b]; numbers of places go under \"capacities\"",
            quote(name), quote(side.label));
    if (bare != null || !isName || Words.meansPlaces(side.label)) {
      throw bare != null && 2 * bareValues < bare.side.names().size() ? bare.fault : fault;
    }
    bare = new Bare(side, fault);
    bareValues = 1;
  }

  public Outline outline(@Nullable MarketKind told) {
    if (bare != null && (sides.size() < 3 || !mayBeProjects(bare.side, told))) {
      throw bare.fault;
    }
    Outline outline =
        switch (sides.size()) {
          case 3 -> ofThree(told);
          case 2 -> Outline.of(sides.get(0), sides.get(1), draft, told);
          case 1 -> ofOne(sides.get(0), told);
          default -> throw tooFew();
        };
    named.forEach(
        (side, origin) -> {
          if (!outline.groups.contains(side)) {
            throw origin.fault(
                "there are capacities under %s, but no such map; put them under %s",
                quote(side.label), keys(sides).replace("\" and \"", "\" or \""));
          }
        });
    return outline;
  }

  /** A number for each of another map's people is likelier to be their places. */
  private boolean mayBeProjects(SideDraft side, @Nullable MarketKind told) {
    boolean likePlaces =
        !draft.hasCapacities()
            && Words.side(side.label) <= 0
            && side.listed().stream().allMatch(MarketDraft::isWholeNumber)
            && sides.stream().filter(each -> each.names().equals(side.names())).count() > 1;
    return 2 * bareValues >= side.names().size() && (told != null || !likePlaces);
  }

  private Outline ofThree(@Nullable MarketKind told) {
    ThreeGroups cycle = new ThreeGroups(sides, draft, whole, told);
    Optional<String> flaw = cycle.flaw();
    if (flaw.isPresent()) {
      throw named
          .getOrDefault(sides.get(2), whole)
          .fault(
              "%s is one map too many after %s: three must each list the next, and the last the first, but %s; mend the lists or remove a map",
              quote(sides.get(2).label), keys(sides.subList(0, 2)), flaw.get());
    }
    return cycle.outline(bare == null ? null : bare.side);
  }

  private Outline ofOne(SideDraft side, @Nullable MarketKind told) {
    if (MarketKind.ROOMMATES.equals(told)) {
      return new Outline(MarketKind.ROOMMATES, sides);
    }
    // Where all are in couples, the one map is of those whom they choose.
    boolean chosen = draft.share(draft.couples.listed(), side) > 0.5;
    if (chosen
        && (draft.capacities.isEmpty() || draft.share(draft.capacities.names(), side) > 0.5)) {
      return Outline.ofLeftAndRight(draft.addGroup(""), side, draft, told);
    }
    if (!draft.hasCapacities() && (draft.usualCapacity == null || side.listsItself())) {
      if (draft.share(side.listed(), side) < 0.5) {
        throw tooFew();
      }
      return new Outline(MarketKind.ROOMMATES, sides);
    }
    SideDraft silent =
        named.keySet().stream()
            .filter(each -> !each.equals(side))
            .findFirst()
            .orElseGet(() -> draft.addGroup(""));
    List<String> names =
        (silent.capacities.isEmpty() ? draft.capacities : silent.capacities).names();
    return Outline.withIndifferentPlaces(side, silent, names, whole, draft, told);
  }

  private IllegalArgumentException tooFew() {
    return whole.fault(
        "expected two maps from name to list, such as \"residents\" and \"hospitals\", or one of roommates who list each other, but found %d%s",
        sides.size(),
        sides.isEmpty()
            ? ""
            : " that lists others; if those take anybody, give their \"capacities\" or pass --capacity N");
  }

  private static String keys(List<SideDraft> groups) {
    return groups.stream().map(each -> quote(each.label)).collect(Collectors.joining(" and "));
  }
}
