package dev.stablematching.definitions;

import dev.stablematching.ContractMarket;
import dev.stablematching.Pair;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Two sides, with places on the right or on both. */
public final class PlacesDefinition extends Definition {
  public final Table left;
  public final Table right;
  public final int[] leftPlaces;
  public final int[] rightPlaces;
  private final boolean isMany;

  PlacesDefinition(boolean isMany, double listed, double tied, Random random) {
    this.isMany = isMany;
    int leftCount = 3 + random.nextInt(2);
    int rightCount = 7 - leftCount;
    left = new Table(leftCount, rightCount, listed, tied, random);
    right = new Table(rightCount, leftCount, listed, tied, random);
    leftPlaces = random.ints(leftCount, 0, 8).map(each -> isMany ? (each + 3) / 4 : 1).toArray();
    rightPlaces = random.ints(rightCount, 0, 8).map(each -> (each + 3) / 4).toArray();
  }

  PlacesDefinition(boolean isMany, int people, double choices, double tied, Random random) {
    this.isMany = isMany;
    int most = 1 + random.nextInt(4);
    int rightCount = people / (1 + most);
    int leftCount = people - rightCount;
    left = new Table(leftCount, rightCount, choices / rightCount, tied, random);
    right =
        Table.among(
            rightCount, leftCount, (own, other) -> left.ranks[other][own] > 0, tied, random);
    leftPlaces = random.ints(leftCount, 1, isMany ? 3 : 2).toArray();
    rightPlaces = random.ints(rightCount, most, most + (isMany ? most + 1 : 1)).toArray();
  }

  /** Takes the strict lists of both sides. */
  public PlacesDefinition(int[][][] lists, int[] leftPlaces, int[] rightPlaces) {
    isMany = IntStream.of(leftPlaces).anyMatch(places -> places != 1);
    left = new Table(lists[0], rightPlaces.length);
    right = new Table(lists[1], leftPlaces.length);
    this.leftPlaces = leftPlaces;
    this.rightPlaces = rightPlaces;
  }

  /** Returns the weakly stable matchings of a market that has too many matchings to list. */
  public List<List<Pair>> stableMatchings() {
    List<List<Pair>> found = new ArrayList<>();
    choose(0, new int[leftPlaces.length], found);
    return found;
  }

  /** Tries every set of partners, as bits, for each left person in turn. */
  private void choose(int person, int[] sets, List<List<Pair>> found) {
    if (person == sets.length) {
      List<Pair> pairs =
          acceptable().stream().filter(pair -> has(sets[pair.left()], pair.right())).toList();
      if (pairs.size() == IntStream.of(sets).map(Integer::bitCount).sum()
          && blocking(pairs, Stability.WEAK).isEmpty()) {
        found.add(pairs);
      }
      return;
    }
    for (sets[person] = 0; sets[person] < 1 << rightPlaces.length; sets[person]++) {
      if (Integer.bitCount(sets[person]) <= leftPlaces[person] && hasHope(sets, person + 1)) {
        choose(person + 1, sets, found);
      }
    }
  }

  /** A right person must not be overfull, and must yet fill up above anybody who wants her. */
  private boolean hasHope(int[] sets, int chosen) {
    for (int other = 0; other < rightPlaces.length; other++) {
      int[] ranks = right.ranks[other];
      int suitor = Integer.MAX_VALUE;
      for (int person = 0; person < chosen; person++) {
        if (ranks[person] > 0 && wants(person, other, sets[person])) {
          suitor = Math.min(suitor, ranks[person]);
        }
      }
      int load = 0;
      int above = 0;
      for (int person = 0; person < sets.length; person++) {
        boolean held = person < chosen && has(sets[person], other);
        load += held ? 1 : 0;
        above += (held || person >= chosen) && ranks[person] <= suitor ? 1 : 0;
        if (held && ranks[person] > suitor) {
          return false;
        }
      }
      if (load > rightPlaces[other] || (suitor < Integer.MAX_VALUE && above < rightPlaces[other])) {
        return false;
      }
    }
    return true;
  }

  private boolean wants(int person, int other, int set) {
    int[] ranks = left.ranks[person];
    boolean gains = Integer.bitCount(set) < leftPlaces[person];
    for (int partner = 0; partner < ranks.length; partner++) {
      gains |= has(set, partner) && ranks[partner] > ranks[other];
    }
    return gains && ranks[other] > 0 && !has(set, other);
  }

  private static boolean has(int set, int member) {
    return (set >> member & 1) != 0;
  }

  @Override
  public ContractMarket market() {
    Preferences lists =
        Preferences.of(left.lists(), right.lists(), rightPlaces)
            .withTies(Side.LEFT, left.ties())
            .withTies(Side.RIGHT, right.ties());
    return isMany ? ContractMarket.manyToMany(lists, leftPlaces) : ContractMarket.of(lists);
  }

  @Override
  public List<Stability> stabilities() {
    return List.of(Stability.values());
  }

  @Override
  public List<Pair> acceptable() {
    return grid(
        leftPlaces.length,
        rightPlaces.length,
        pair -> IntStream.of(costs(pair, List.of())).allMatch(rank -> rank > 0));
  }

  @Override
  boolean fits(List<Pair> pairs) {
    return lastFits(pairs, id -> leftPlaces[id], id -> rightPlaces[id]);
  }

  @Override
  public List<Set<Pair>> blocking(List<Pair> pairs, Stability stability) {
    return acceptable().stream()
        .filter(pair -> !pairs.contains(pair))
        .filter(
            pair ->
                blocks(
                    left.gain(
                        pair.left(),
                        pair.right(),
                        partnersOf(pair.left(), pairs),
                        leftPlaces[pair.left()]),
                    right.gain(
                        pair.right(),
                        pair.left(),
                        assignedTo(pair.right(), pairs),
                        rightPlaces[pair.right()]),
                    stability))
        .map(Set::of)
        .toList();
  }

  @Override
  public int[] costs(Pair pair, List<Pair> pairs) {
    return new int[] {
      left.ranks[pair.left()][pair.right()], right.ranks[pair.right()][pair.left()]
    };
  }
}
