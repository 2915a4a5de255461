package dev.stablematching.io;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Pair;
import dev.stablematching.Side;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.NameIndex;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Place;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The pairs of a matching while they are read by name, whatever the kind of market. */
final class PairEntries {
  private final ContractMarket market;
  private final List<String> warnings;
  private final List<List<String>> groups;
  private final Map<Integer, Directory> directories = new HashMap<>();
  private final Map<Integer, NameIndex> anyCase = new HashMap<>();
  private final Set<Pair> pairs = new LinkedHashSet<>();
  private final BitSet given = new BitSet();
  private boolean overlookedCase;

  PairEntries(ContractMarket market, List<String> warnings) {
    this.market = market;
    this.warnings = warnings;
    groups = market.groups();
  }

  /** Returns how many names follow a person's own in a row. */
  int width() {
    return is(MarketKind.THREE_SIDED) ? 2 : 1;
  }

  boolean allowsSeveral() {
    return is(MarketKind.MANY_TO_MANY);
  }

  /** Returns whether a name can stand in a row's first, second or third column. */
  boolean isName(int column, String name) {
    return directory(column).find(name) >= 0;
  }

  /** Adds a person with the names that follow, which may be blank. */
  void add(String name, List<String> others, Place place) {
    int left = id(0, name, place);
    if (given.get(left) && !allowsSeveral()) {
      throw place.fault("%s has a second entry; give one matching, each name once", quote(name));
    }
    given.set(left);
    IntList ids = new IntList();
    for (int column = 1; column <= others.size(); column++) {
      String other = others.get(column - 1);
      if (isName(column, other) || !Words.isBlank(Names.clean(other))) {
        ids.add(id(column, other, place));
      }
    }
    if (ids.isEmpty()) {
      return;
    }
    if (ids.size() != width()) {
      throw place.fault(
          "%s needs %s, or nobody",
          quote(name), width() == 1 ? "one partner" : "a partner and a third");
    }
    if (!pairs.add(new Pair(left, ids.get(0)))) {
      throw place.fault("%s has the same partner twice; give one matching", quote(name));
    }
    if (ids.size() == 2) {
      pairs.add(new Pair(ids.get(0), ids.get(1)));
      pairs.add(new Pair(ids.get(1), left));
    }
  }

  MatchingFile finish(Place whole) {
    if (given.isEmpty()) {
      throw whole.fault(
          "there is no matching here; write one with solve --output csv or --output json");
    }
    // A room may be given once.
    for (Pair pair : is(MarketKind.ROOMMATES) ? List.copyOf(pairs) : List.<Pair>of()) {
      if (!given.get(pair.right())) {
        given.set(pair.right());
        pairs.add(new Pair(/* left= */ pair.right(), /* right= */ pair.left()));
      }
    }
    int missing = groups.get(0).size() - given.cardinality();
    if (missing > 0) {
      warnings.add(
          whole.say(
              "taken as unmatched, for want of an entry: %s%s",
              quote(groups.get(0).get(given.nextClearBit(0))), Names.andMore(missing)));
    }
    return new MatchingFile(market.size(Side.LEFT), List.copyOf(pairs), warnings);
  }

  private int id(int column, String name, Place place) {
    Directory directory = directory(column);
    int id = directory.find(name);
    if (id < 0) {
      String meant =
          anyCase.computeIfAbsent(column, key -> new NameIndex(directory.names)).find(name);
      if (meant == null) {
        throw place.fault(
            "%s is not %s; %s", quote(name), directory.word, Names.suggest(name, directory.names));
      }
      if (!overlookedCase) {
        warnings.add(place.say("letter case is overlooked: %s is %s", quote(name), quote(meant)));
      }
      overlookedCase = true;
      id = directory.find(meant);
    }
    for (int before = 0; is(MarketKind.THREE_SIDED) && before < column; before++) {
      id += groups.get(before).size();
    }
    return id;
  }

  private Directory directory(int column) {
    return directories.computeIfAbsent(
        column,
        key -> {
          List<String> names = groups.get(Math.min(column, groups.size() - 1));
          List<String> sides =
              width() == 1 ? List.of("left", "right") : List.of("first", "second", "third");
          String where =
              groups.size() == 1 ? "in the market" : "on the " + sides.get(column) + " side";
          return new Directory(where, names, names.size());
        });
  }

  private boolean is(MarketKind kind) {
    return market.kind().equals(kind);
  }
}
