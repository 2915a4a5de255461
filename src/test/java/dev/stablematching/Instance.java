package dev.stablematching;

import dev.stablematching.internal.Families;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** A market for the tests. People are numbered over both sides, the left first. */
final class Instance {
  static final Instance PAPER =
      new Instance(
          new int[][][] {
            {{3, 4, 1, 2, 0}, {0, 1, 3, 2, 4}, {0, 4, 3, 2, 1}, {2, 1, 4, 3, 0}, {0, 1, 4, 2, 3}},
            {{1, 3, 4, 0, 2}, {2, 3, 0, 4, 1}, {0, 2, 1, 4, 3}, {0, 3, 2, 1, 4}, {1, 4, 0, 3, 2}}
          });

  final int[][] left;
  final int[][] right;

  /** Null for a one-to-one market. */
  final int[] capacities;

  final int people;

  Instance(int[][][] market) {
    this(market[0], market[1], null);
  }

  Instance(int[][] left, int[][] right, int[] capacities) {
    this.left = left;
    this.right = right;
    this.capacities = capacities;
    people = left.length + right.length;
  }

  /** Small enough for brute force; most have several stable matchings, many have odd shapes. */
  static Instance random(Random random, boolean withCapacities) {
    if (withCapacities) {
      return randomWithCapacities(random);
    }
    int size = 2 + random.nextInt(5);
    return switch (random.nextInt(5)) {
      case 0 ->
          new Instance(Families.swapped(Families.xor(4), random.nextInt(3), random.nextLong()));
      case 1 -> new Instance(Families.swapped(Families.cyclic(size), size / 2, random.nextLong()));
      case 2 -> opposed(random, size, size, 1, null);
      case 3 -> opposed(random, size, size - 1 + random.nextInt(3), 0.9, null);
      default ->
          opposed(random, random.nextInt(7), 1 + random.nextInt(6), random.nextDouble(), null);
    };
  }

  private static Instance randomWithCapacities(Random random) {
    int[] capacities = new int[2 + random.nextInt(3)];
    Arrays.setAll(capacities, id -> 1 + random.nextInt(capacities.length == 4 ? 2 : 3));
    int residents = Math.min(7, Arrays.stream(capacities).sum());
    if (random.nextInt(3) > 0) {
      return opposed(random, residents, capacities.length, 1, capacities);
    }
    capacities[0] = new int[] {0, 1, 2, Integer.MAX_VALUE}[random.nextInt(4)];
    return opposed(random, random.nextInt(8), capacities.length, 0.8, capacities);
  }

  /** The right side tends to like those who dislike it, which makes for many rotations. */
  static Instance opposed(
      Random random, int leftCount, int rightCount, double density, int[] capacities) {
    int[][] left = new int[leftCount][];
    double[][] liking = new double[rightCount][leftCount];
    for (int id = 0; id < leftCount; id++) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, rightCount).boxed().toList());
      Collections.shuffle(order, random);
      for (int position = 0; position < rightCount; position++) {
        liking[order.get(position)][id] = position + 1.5 * random.nextDouble();
      }
      left[id] = thin(order, density, random);
    }
    int[][] right = new int[rightCount][];
    for (int id = 0; id < rightCount; id++) {
      double[] scores = liking[id];
      List<Integer> order = new ArrayList<>(IntStream.range(0, leftCount).boxed().toList());
      order.sort((first, second) -> Double.compare(scores[second], scores[first]));
      right[id] = thin(order, density, random);
    }
    return new Instance(left, right, capacities);
  }

  private static int[] thin(List<Integer> order, double density, Random random) {
    return order.stream().filter(id -> random.nextDouble() < density).mapToInt(id -> id).toArray();
  }

  int[] list(int person) {
    return person < left.length ? left[person] : right[person - left.length];
  }

  int capacity(int person) {
    return person < left.length || capacities == null ? 1 : capacities[person - left.length];
  }

  int partner(int person, int position) {
    return list(person)[position] + (person < left.length ? left.length : 0);
  }

  /** Returns where one person lists another, or -1. */
  int position(int owner, int listed) {
    for (int position = 0; position < list(owner).length; position++) {
      if (partner(owner, position) == listed) {
        return position;
      }
    }
    return -1;
  }

  boolean acceptable(int person, int position) {
    int other = partner(person, position);
    return position(other, person) >= 0 && capacity(person) > 0 && capacity(other) > 0;
  }

  /** Returns enumerated variables over every position, and unmatched. */
  IntVar[] variables(Model model) {
    IntVar[] variables = new IntVar[people];
    Arrays.setAll(variables, person -> model.intVar("p" + person, 0, list(person).length, false));
    return variables;
  }

  MatchingConstraint constraint(IntVar[] variables, Options options) {
    IntVar[] first = Arrays.copyOfRange(variables, 0, left.length);
    IntVar[] second = Arrays.copyOfRange(variables, left.length, people);
    return capacities == null
        ? new StableMatching(first, second, left, right, options)
        : new HospitalsResidents(first, second, left, right, capacities, options);
  }

  Preferences preferences() {
    return capacities == null
        ? Preferences.of(left, right)
        : Preferences.of(left, right, capacities);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(new Object[] {left, right, capacities});
  }
}
