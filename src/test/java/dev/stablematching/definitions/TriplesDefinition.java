package dev.stablematching.definitions;

import dev.stablematching.ContractMarket;
import dev.stablematching.Pair;
import dev.stablematching.Stability;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Three sides with cyclic preferences, under weak stability. */
public final class TriplesDefinition extends Definition {
  public final List<Table> sides = new ArrayList<>();
  private final int[] first = new int[4];

  TriplesDefinition(double listed, double tied, Random random) {
    this(random.ints(3, 0, 3).map(each -> each == 0 ? 2 : 3).toArray(), listed, tied, random);
  }

  /** Lists that are too short would leave hardly a triple. */
  TriplesDefinition(int people, double choices, double tied, Random random) {
    this(
        random.ints(3, people / 3, people / 3 + 2).toArray(),
        (2 + choices) * 3 / people,
        tied,
        random);
  }

  private TriplesDefinition(int[] sizes, double listed, double tied, Random random) {
    for (int side = 0; side < 3; side++) {
      sides.add(new Table(sizes[side], sizes[(side + 1) % 3], listed, tied, random));
      first[side + 1] = first[side] + sizes[side];
    }
  }

  @Override
  public ContractMarket market() {
    return ContractMarket.threeSided(
        sides.get(0).rankings(), sides.get(1).rankings(), sides.get(2).rankings());
  }

  private int side(int person) {
    return person < first[1] ? 0 : person < first[2] ? 1 : 2;
  }

  public int rank(int person, int other) {
    boolean isNext = side(other) == (side(person) + 1) % 3;
    return isNext
        ? sides.get(side(person)).ranks[person - first[side(person)]][other - first[side(other)]]
        : 0;
  }

  @Override
  public List<Pair> acceptable() {
    return grid(first[3], first[3], pair -> rank(pair.left(), pair.right()) > 0);
  }

  /** The pairs come side by side, so each of a later side must go on from one before it. */
  @Override
  boolean fits(List<Pair> pairs) {
    Pair last = pairs.get(pairs.size() - 1);
    List<Integer> before = assignedTo(last.left(), pairs);
    return lastFits(pairs, id -> 1, id -> 1)
        && (side(last.left()) == 0 || !before.isEmpty())
        && (side(last.left()) < 2 || pairs.contains(new Pair(last.right(), before.get(0))));
  }

  @Override
  boolean isWhole(List<Pair> pairs) {
    return pairs.stream().allMatch(pair -> !partnersOf(pair.right(), pairs).isEmpty());
  }

  @Override
  public List<Set<Pair>> blocking(List<Pair> pairs, Stability stability) {
    List<Pair> wanted =
        acceptable().stream()
            .filter(
                pair ->
                    partnersOf(pair.left(), pairs).stream()
                        .allMatch(now -> rank(pair.left(), pair.right()) < rank(pair.left(), now)))
            .toList();
    List<Set<Pair>> found = new ArrayList<>();
    for (Pair one : wanted) {
      for (Pair two : wanted) {
        Pair three = new Pair(two.right(), one.left());
        if (side(one.left()) == 0 && one.right() == two.left() && wanted.contains(three)) {
          found.add(Set.of(one, two, three));
        }
      }
    }
    return found;
  }

  @Override
  public int[] costs(Pair pair, List<Pair> pairs) {
    return new int[] {rank(pair.left(), pair.right()), 0};
  }
}
