package dev.stablematching.definitions;

import dev.stablematching.Admissions;
import dev.stablematching.Pair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A place chooses in steps. It breaks its ties in whichever way leaves the fewest blocking. */
public final class ReservesDefinition extends AdmissionsDefinition {
  private static final int OPEN = 2;

  public final int[][] reserves;
  public final boolean areLast;
  public final boolean areStrict;

  public ReservesDefinition(Random random) {
    super(3, random);
    areLast = random.nextBoolean();
    areStrict = random.nextBoolean();
    reserves = new int[2][capacities.length];
    for (int place = 0; place < capacities.length; place++) {
      int first = random.nextInt(2);
      reserves[first][place] = Math.min(capacities[place], random.nextInt(3));
      reserves[1 - first][place] =
          Math.min(capacities[place] - reserves[first][place], random.nextInt(2));
    }
    perhapsKeep(random);
  }

  @Override
  Admissions add(Admissions categories) {
    return categories
        .withReserves(CATEGORIES.get(0), reserves[0])
        .withReserves(CATEGORIES.get(1), reserves[1])
        .withReservesLast(areLast)
        .withStrictReserves(areStrict);
  }

  /** Returns those whom a place takes from a pool, best first, each with their kind of seat. */
  private Map<Integer, String> choose(int place, List<Integer> pool) {
    int[] seats = {reserves[0][place], reserves[1][place], 0};
    seats[OPEN] = capacities[place] - seats[0] - seats[1];
    Map<Integer, String> chosen = new HashMap<>();
    for (boolean holds : new boolean[] {true, false}) {
      List<Integer> turn =
          pool.stream().filter(each -> held.contains(new Pair(each, place)) == holds).toList();
      for (int step : areLast ? new int[] {OPEN, 0, 1} : new int[] {0, 1, OPEN}) {
        for (int each : turn) {
          if (seats[step] > 0 && (step == OPEN || isIn[step][each]) && !chosen.containsKey(each)) {
            seats[step]--;
            chosen.put(each, step == OPEN ? "open" : CATEGORIES.get(step));
          }
        }
      }
      for (int step = 0; step < OPEN && (holds || !areStrict); step++) {
        for (int each : turn) {
          if (seats[step] > 0 && chosen.putIfAbsent(each, "open") == null) {
            seats[step]--;
          }
        }
      }
    }
    return chosen;
  }

  /** Returns every order of the holders that the place's ranks allow and in which it takes all. */
  private Stream<List<Integer>> orders(int place, List<Integer> holders) {
    return ranked(right.ranks[place], holders)
        .filter(order -> choose(place, order).size() == order.size());
  }

  private static Stream<List<Integer>> ranked(int[] ranks, List<Integer> people) {
    int best = people.stream().mapToInt(each -> ranks[each]).min().orElse(0);
    return people.isEmpty()
        ? Stream.of(List.of())
        : people.stream()
            .filter(each -> ranks[each] == best)
            .flatMap(
                first ->
                    ranked(ranks, people.stream().filter(each -> !each.equals(first)).toList())
                        .map(rest -> Stream.concat(Stream.of(first), rest.stream()).toList()));
  }

  /** Returns the kinds of seat that a place could give its holders. */
  public List<Map<Integer, String>> seats(int place, List<Pair> pairs) {
    return orders(place, assignedTo(place, pairs)).map(order -> choose(place, order)).toList();
  }

  @Override
  boolean isWhole(List<Pair> pairs) {
    return IntStream.range(0, capacities.length).allMatch(place -> !seats(place, pairs).isEmpty());
  }

  @Override
  List<Set<Pair>> blockingAt(int place, List<Integer> holders, List<Pair> suits) {
    return orders(place, holders)
        .map(order -> suits.stream().filter(suit -> takes(suit, order)).map(Set::of).toList())
        .min(Comparator.comparing(List::size))
        .orElseThrow();
  }

  private boolean takes(Pair suit, List<Integer> order) {
    List<Integer> pool = new ArrayList<>(order);
    pool.add(suit.left());
    pool.sort(Comparator.comparing(each -> right.ranks[suit.right()][each]));
    return choose(suit.right(), pool).containsKey(suit.left());
  }

  @Override
  public boolean hasSeatings() {
    return market().hasTies();
  }
}
