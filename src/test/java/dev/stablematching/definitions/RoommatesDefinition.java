package dev.stablematching.definitions;

import dev.stablematching.ContractMarket;
import dev.stablematching.Pair;
import dev.stablematching.Stability;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Roommates, as in Gusfield and Irving (1989). */
public final class RoommatesDefinition extends Definition {
  public final Table people;

  RoommatesDefinition(double listed, double tied, Random random) {
    int size = 3 + random.nextInt(4);
    people = new Table(size, size, listed, tied, random);
    IntStream.range(0, size).forEach(person -> people.strike(person, person));
  }

  RoommatesDefinition(int size, double choices, double tied, Random random) {
    Table chance = new Table(size, size, choices / size, 0, random);
    people =
        Table.among(
            size,
            size,
            (one, other) ->
                !one.equals(other) && chance.ranks[Math.min(one, other)][Math.max(one, other)] > 0,
            tied,
            random);
  }

  @Override
  public ContractMarket market() {
    return ContractMarket.roommates(people.rankings());
  }

  @Override
  public List<Stability> stabilities() {
    return List.of(Stability.values());
  }

  @Override
  public List<Pair> acceptable() {
    int[][] ranks = people.ranks;
    return grid(
        ranks.length,
        ranks.length,
        pair -> ranks[pair.left()][pair.right()] * ranks[pair.right()][pair.left()] > 0);
  }

  /** The pairs come by left person, so one that looks back must be the second of its two. */
  @Override
  boolean fits(List<Pair> pairs) {
    Pair last = pairs.get(pairs.size() - 1);
    return lastFits(pairs, id -> 1, id -> 1)
        && (last.left() < last.right() || pairs.contains(new Pair(last.right(), last.left())));
  }

  @Override
  boolean isWhole(List<Pair> pairs) {
    return pairs.stream().allMatch(pair -> pairs.contains(new Pair(pair.right(), pair.left())));
  }

  @Override
  public List<Set<Pair>> blocking(List<Pair> pairs, Stability stability) {
    IntBinaryOperator gain = (one, other) -> people.gain(one, other, partnersOf(one, pairs), 1);
    return acceptable().stream()
        .filter(pair -> pair.left() < pair.right() && !pairs.contains(pair))
        .filter(
            pair ->
                blocks(
                    gain.applyAsInt(pair.left(), pair.right()),
                    gain.applyAsInt(pair.right(), pair.left()),
                    stability))
        .map(Set::of)
        .toList();
  }

  @Override
  public int[] costs(Pair pair, List<Pair> pairs) {
    return new int[] {people.ranks[pair.left()][pair.right()], 0};
  }
}
