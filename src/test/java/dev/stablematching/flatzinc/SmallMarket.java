package dev.stablematching.flatzinc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A market small enough for brute force, with the definitions written out plainly. */
final class SmallMarket {
  final int[][] left;
  final int[][] right;
  final int[] capacities;

  SmallMarket(int[][] left, int[][] right, int[] capacities) {
    this.left = left;
    this.right = right;
    this.capacities = capacities;
  }

  static SmallMarket random(Random random, int leftCount, int rightCount, boolean oneToOne) {
    return new SmallMarket(
        lists(random, leftCount, rightCount),
        lists(random, rightCount, leftCount),
        random.ints(rightCount, oneToOne ? 1 : 0, oneToOne ? 2 : 4).toArray());
  }

  private static int[][] lists(Random random, int people, int others) {
    int[][] lists = new int[people][];
    for (int person = 0; person < people; person++) {
      List<Integer> ids = new ArrayList<>(IntStream.range(0, others).boxed().toList());
      Collections.shuffle(ids, random);
      int length = random.nextInt(3) == 0 ? random.nextInt(others + 1) : others;
      lists[person] = ids.stream().limit(length).mapToInt(id -> id).toArray();
    }
    return lists;
  }

  /** Returns every list of a length with values in a range. */
  static List<List<Integer>> tuples(int length, int least, int most) {
    if (length == 0) {
      return List.of(List.of());
    }
    return tuples(length - 1, least, most).stream()
        .flatMap(
            start -> IntStream.rangeClosed(least, most).mapToObj(end -> join(start, List.of(end))))
        .toList();
  }

  static List<Integer> join(List<Integer> first, List<Integer> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Returns the right side's values if the left side's describe a stable matching. */
  Optional<List<Integer>> cutoffsIfStable(List<Integer> ranks) {
    List<List<Integer>> taken =
        Stream.<List<Integer>>generate(ArrayList::new).limit(right.length).toList();
    for (int person = 0; person < left.length; person++) {
      int rank = ranks.get(person);
      if (rank != left[person].length) {
        if (mirror(person, rank) < 0) {
          return Optional.empty();
        }
        taken.get(left[person][rank]).add(mirror(person, rank));
      }
    }
    for (int person = 0; person < left.length; person++) {
      for (int rank = 0; rank < ranks.get(person); rank++) {
        int other = left[person][rank];
        int mirror = mirror(person, rank);
        if (mirror >= 0
            && (taken.get(other).size() < capacities[other]
                || taken.get(other).stream().anyMatch(rival -> rival > mirror))) {
          return Optional.empty();
        }
      }
    }
    List<Integer> cutoffs = new ArrayList<>();
    for (int other = 0; other < right.length; other++) {
      int count = taken.get(other).size();
      if (count > capacities[other]) {
        return Optional.empty();
      }
      boolean full = count > 0 && count == capacities[other];
      cutoffs.add(full ? Collections.max(taken.get(other)) : right[other].length);
    }
    return Optional.of(cutoffs);
  }

  /** Returns the six costs: left, right, egalitarian, regret, sex-equal and balanced. */
  List<Integer> costs(List<Integer> ranks) {
    int own = 0;
    int theirs = 0;
    int worst = 0;
    for (int person = 0; person < left.length; person++) {
      int mirror = mirror(person, ranks.get(person));
      if (mirror >= 0) {
        own += ranks.get(person) + 1;
        theirs += mirror + 1;
        worst = Math.max(worst, Math.max(ranks.get(person), mirror) + 1);
      }
    }
    return List.of(own, theirs, own + theirs, worst, Math.abs(own - theirs), Math.max(own, theirs));
  }

  /** Returns each stable matching as the left values, the right values and the costs. */
  List<List<Integer>> stableWithCosts() {
    return tuples(left.length, 0, right.length).stream()
        .flatMap(
            ranks ->
                cutoffsIfStable(ranks)
                    .map(cutoffs -> join(join(ranks, cutoffs), costs(ranks)))
                    .stream())
        .toList();
  }

  /** Returns every assignment in a range, then 1 if it is stable or else 0, then its costs. */
  List<List<Integer>> allWithTruthAndCosts(int least, int most) {
    return tuples(left.length + right.length, least, most).stream()
        .map(
            values -> {
              List<Integer> ranks = values.subList(0, left.length);
              boolean stable =
                  cutoffsIfStable(ranks)
                      .filter(rest -> join(ranks, rest).equals(values))
                      .isPresent();
              return join(join(values, List.of(stable ? 1 : 0)), costs(ranks));
            })
        .toList();
  }

  private int mirror(int person, int rank) {
    return rank < 0 || rank >= left[person].length
        ? -1
        : IntStream.of(right[left[person][rank]]).boxed().toList().indexOf(person);
  }
}
