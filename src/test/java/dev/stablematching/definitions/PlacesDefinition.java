package dev.stablematching.definitions;

import dev.stablematching.ContractMarket;
import dev.stablematching.Pair;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.Stability;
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
  List<Pair> acceptable() {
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
  int[] costs(Pair pair, List<Pair> pairs) {
    return new int[] {
      left.ranks[pair.left()][pair.right()], right.ranks[pair.right()][pair.left()]
    };
  }
}
