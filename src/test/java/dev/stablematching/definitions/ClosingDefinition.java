package dev.stablematching.definitions;

import dev.stablematching.Admissions;
import dev.stablematching.Pair;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Each place is empty or has its minimum. */
public final class ClosingDefinition extends AdmissionsDefinition {
  public final int[] minimums;

  public ClosingDefinition(Random random) {
    super(4, random);
    minimums = IntStream.of(capacities).map(most -> Math.min(most, random.nextInt(5))).toArray();
  }

  @Override
  Admissions add(Admissions categories) {
    return categories.withClosing(minimums);
  }

  @Override
  boolean isWhole(List<Pair> pairs) {
    return pairs.stream()
        .allMatch(pair -> assignedTo(pair.right(), pairs).size() >= minimums[pair.right()]);
  }

  @Override
  List<Set<Pair>> blockingAt(int place, List<Integer> holders, List<Pair> suits) {
    if (holders.isEmpty() && minimums[place] > 1) {
      return suits.size() >= minimums[place] ? List.of(Set.copyOf(suits)) : List.of();
    }
    return suits.stream()
        .filter(suit -> right.gain(place, suit.left(), holders, capacities[place]) > 0)
        .map(Set::of)
        .toList();
  }
}
