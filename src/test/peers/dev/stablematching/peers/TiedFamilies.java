package dev.stablematching.peers;

import dev.stablematching.Preferences;
import dev.stablematching.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded markets with ties, after those of Delorme et al. (2019). */
final class TiedFamilies {
  private TiedFamilies() {}

  /** One-to-one. On both sides, each entry ties with the one before it at a rate. */
  static Preferences marriage(int people, int choices, double rate, long seed) {
    Random random = new Random(seed);
    int[][] left = choose(people, people, choices, 0, random);
    int[][] right = suitors(left, people, random);
    return Preferences.of(left, right)
        .withTies(Side.LEFT, tie(left, rate, random))
        .withTies(Side.RIGHT, tie(right, rate, random));
  }

  /**
   * 759 residents with five strict choices of 53 hospitals, some three times as popular as others.
   * The hospitals tie at random or, if there are grades, all go by the residents' grades.
   */
  static Preferences hospitals(int grades, long seed) {
    Random random = new Random(seed);
    int[][] left = choose(759, 53, 5, 2, random);
    int[][] right = suitors(left, 53, random);
    int[] places = new int[53];
    Arrays.fill(places, 1);
    random.ints(759 - 53, 0, 53).forEach(hospital -> places[hospital]++);
    int[][] ranks = tie(right, 0.85, random);
    int[] grade = random.ints(759, 0, Math.max(1, grades)).toArray();
    for (int hospital = 0; grades > 0 && hospital < 53; hospital++) {
      int[] list =
          IntStream.of(right[hospital])
              .boxed()
              .sorted(Comparator.comparing(id -> grade[id]))
              .mapToInt(id -> id)
              .toArray();
      right[hospital] = list;
      for (int at = 1; at < list.length; at++) {
        ranks[hospital][at] =
            ranks[hospital][at - 1] + (grade[list[at]] > grade[list[at - 1]] ? 1 : 0);
      }
    }
    return Preferences.of(left, right, places).withTies(Side.RIGHT, ranks);
  }

  /** Only the students rank: ten of the projects each, which have 50 places. */
  static Preferences oneSided(int students, long seed) {
    Random random = new Random(seed);
    int[][] left = choose(students, students / 50, 10, 9, random);
    int[][] right = suitors(left, students / 50, random);
    int[] places = new int[right.length];
    Arrays.fill(places, 50);
    return Preferences.of(left, right, places).withTies(Side.RIGHT, tie(right, 1, random));
  }

  /** The last of the others is chosen more often than the first, by a factor of 1 + skew. */
  private static int[][] choose(int people, int others, int choices, double skew, Random random) {
    int[][] lists = new int[people][];
    Arrays.setAll(
        lists,
        person ->
            random
                .ints(0, others)
                .filter(other -> random.nextDouble() * (1 + skew) < 1 + skew * other / others)
                .distinct()
                .limit(choices)
                .toArray());
    return lists;
  }

  private static int[][] suitors(int[][] lists, int others, Random random) {
    List<List<Integer>> suitors =
        Stream.<List<Integer>>generate(ArrayList::new).limit(others).toList();
    for (int person = 0; person < lists.length; person++) {
      for (int other : lists[person]) {
        suitors.get(other).add(person);
      }
    }
    suitors.forEach(list -> Collections.shuffle(list, random));
    return suitors.stream()
        .map(list -> list.stream().mapToInt(id -> id).toArray())
        .toArray(int[][]::new);
  }

  private static int[][] tie(int[][] lists, double rate, Random random) {
    int[][] ranks = new int[lists.length][];
    for (int person = 0; person < lists.length; person++) {
      ranks[person] = new int[lists[person].length];
      for (int at = 1; at < ranks[person].length; at++) {
        ranks[person][at] = ranks[person][at - 1] + (random.nextDouble() < rate ? 0 : 1);
      }
    }
    return ranks;
  }
}
