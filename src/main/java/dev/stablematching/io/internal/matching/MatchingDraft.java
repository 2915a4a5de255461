package dev.stablematching.io.internal.matching;

import static dev.stablematching.internal.market.Names.quote;

import dev.stablematching.ContractMarket;
import dev.stablematching.MarketKind;
import dev.stablematching.Pair;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.Names;
import dev.stablematching.internal.market.Origin;
import dev.stablematching.io.internal.vocabulary.Words;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The pairs of a matching while they are read by name, whatever the kind of market. */
public final class MatchingDraft {
  private final ContractMarket market;
  private final List<String> warnings;
  private final List<List<String>> groups;
  private final Map<Integer, Directory> directories = new HashMap<>();

  private final Set<Pair> pairs = new LinkedHashSet<>();
  private final BitSet given = new BitSet();
  private boolean overlookedCase;

  /** Whether the names may be of people and places that have gone, which are then gathered. */
  boolean isEarlier;

  private final Set<String> gone = new LinkedHashSet<>();

  public MatchingDraft(ContractMarket market, List<String> warnings) {
    this.market = market;
    this.warnings = warnings;
    groups = market.groups();
  }

  /** Returns how many names follow a person's own in a row. */
  public int width() {
    return is(MarketKind.THREE_SIDED) ? 2 : 1;
  }

  public boolean allowsSeveral() {
    return is(MarketKind.MANY_TO_MANY);
  }

  /** Returns whether a name can stand in a row's first, second or third column. */
  public boolean isName(int column, String name) {
    return directory(column).find(name) >= 0;
  }

  /** Adds a person with the names that follow, which may be blank. */
  public void add(String name, List<String> others, Origin origin) {
    if (isEarlier && hasGone(0, name)) {
      return;
    }
    int left = id(0, name, origin);
    if (given.get(left) && !allowsSeveral()) {
      throw origin.fault("%s has a second entry; give one matching, each name once", quote(name));
    }
    given.set(left);
    IntList ids = new IntList();
    for (int column = 1; column <= others.size(); column++) {
      String other = others.get(column - 1);
      if (isName(column, other)
          || !(Words.isBlank(Names.clean(other)) || (isEarlier && hasGone(column, other)))) {
        ids.add(id(column, other, origin));
      }
    }
    if (ids.isEmpty()) {
      return;
    }
    if (ids.size() != width()) {
      throw origin.fault(
          "%s needs %s, or nobody",
          quote(name), width() == 1 ? "one partner" : "a partner and a third");
    }
    if (!pairs.add(new Pair(left, ids.get(0)))) {
      throw origin.fault("%s has the same partner twice; give one matching", quote(name));
    }
    if (ids.size() == 2) {
      pairs.add(new Pair(ids.get(0), ids.get(1)));
      pairs.add(new Pair(ids.get(1), left));
    }
  }

  private boolean hasGone(int column, String name) {
    boolean hasGone = !isName(column, name) && directory(column).meant(name) == null;
    if (hasGone) {
      gone.add(quote(name));
    }
    return hasGone;
  }

  public List<Pair> finish(Origin whole) {
    if (!gone.isEmpty()) {
      List<String> shown = gone.stream().limit(10).toList();
      String names = String.join(", ", shown) + Names.andMore(gone.size() - shown.size() + 1);
      if (given.isEmpty()) {
        throw whole.fault("nobody here is in the market: %s; give a result of this market", names);
      }
      warnings.add(
          whole.say("no longer in the market, so that nothing is kept for or at: %s", names));
    }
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
    if (missing > 0 && !isEarlier) {
      warnings.add(
          whole.say(
              "taken as unmatched, for want of an entry: %s%s",
              quote(groups.get(0).get(given.nextClearBit(0))), Names.andMore(missing)));
    }
    return List.copyOf(pairs);
  }

  private int id(int column, String name, Origin origin) {
    Directory directory = directory(column);
    int id = directory.find(name);
    if (id < 0) {
      String meant = directory.meant(name);
      if (meant == null) {
        throw origin.fault(
            "%s is not %s; %s", quote(name), directory.word, Names.suggest(name, directory.names));
      }
      if (!overlookedCase) {
        warnings.add(origin.say("letter case is overlooked: %s is %s", quote(name), quote(meant)));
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
