package dev.stablematching.definitions;

import dev.stablematching.Admissions;
import dev.stablematching.Pair;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ceilings, teams, or both. */
public final class LimitsDefinition extends AdmissionsDefinition {
  public final int[][] ceilings = new int[2][];
  public final int[] sizes;

  public LimitsDefinition(boolean hasCeilings, boolean hasTeams, Random random) {
    super(hasTeams ? 5 : 3, random);
    Arrays.setAll(
        ceilings,
        category ->
            random
                .ints(capacities.length, 0, 8)
                .map(
                    each ->
                        hasCeilings && each < 6
                            ? (each + 2) / (hasTeams ? 2 : 3) * Integer.signum(each)
                            : Admissions.NO_CEILING)
                .toArray());
    sizes = random.ints(left.ranks.length, 1, hasTeams ? 4 : 2).toArray();
    perhapsKeep(random);
  }

  @Override
  Admissions add(Admissions categories) {
    return categories
        .withCeilings(CATEGORIES.get(0), ceilings[0])
        .withCeilings(CATEGORIES.get(1), ceilings[1])
        .withSizes(sizes);
  }

  @Override
  public int size(Pair pair) {
    return sizes[pair.left()];
  }

  private boolean areWithinLimits(int place, List<Integer> people) {
    return people.stream().mapToInt(each -> sizes[each]).sum() <= capacities[place]
        && IntStream.range(0, 2)
            .allMatch(
                category ->
                    people.stream()
                            .filter(each -> isIn[category][each])
                            .mapToInt(each -> sizes[each])
                            .sum()
                        <= ceilings[category][place]);
  }

  @Override
  boolean fits(List<Pair> pairs) {
    int place = pairs.get(pairs.size() - 1).right();
    return super.fits(pairs) && areWithinLimits(place, assignedTo(place, pairs));
  }

  @Override
  List<Set<Pair>> blockingAt(int place, List<Integer> holders, List<Pair> suits) {
    int[] ranks = right.ranks[place];
    return suits.stream()
        .filter(
            suit ->
                areWithinLimits(
                    place,
                    Stream.concat(Stream.of(suit.left()), holders.stream())
                        .filter(each -> ranks[each] <= ranks[suit.left()])
                        .toList()))
        .map(Set::of)
        .toList();
  }
}
