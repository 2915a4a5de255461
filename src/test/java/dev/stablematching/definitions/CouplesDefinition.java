package dev.stablematching.definitions;

import dev.stablematching.ContractMarket;
import dev.stablematching.Pair;
import dev.stablematching.Stability;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Hospitals and residents with couples, case by case as in McDermid and Manlove (2010). */
public final class CouplesDefinition extends Definition {
  /** A couple's choice is one number, whose two digits in this base are 1 + each hospital. */
  private final int base;

  public final Table singles;
  public final Table hospitals;
  public final int[] places;
  private final Table couples;

  CouplesDefinition(double listed, double tied, Random random) {
    base = 4;
    singles = new Table(1 + random.nextInt(2), base - 1, listed, tied, random);
    couples = new Table(1 + random.nextInt(2), base * base, 0.35, tied, random);
    IntStream.range(0, couples.ranks.length).forEach(couple -> couples.strike(couple, 0));
    hospitals =
        new Table(base - 1, firstMember(couples.ranks.length), (1 + listed) / 2, tied, random);
    places =
        random
            .ints(base - 1, 0, 12)
            .map(each -> each < 1 ? 0 : each < 6 ? 1 : each < 11 ? 2 : 3)
            .toArray();
  }

  CouplesDefinition(int people, double choices, double tied, Random random) {
    int count = 1 + people / (4 + random.nextInt(4));
    int residents = people - count;
    base = count + 1;
    couples = new Table(1 + residents / 6, base * base, 2 * choices / base / base, tied, random);
    IntStream.range(0, couples.ranks.length).forEach(couple -> couples.strike(couple, 0));
    singles = new Table(residents - 2 * couples.ranks.length, count, choices / count, tied, random);
    hospitals =
        Table.among(
            count,
            residents,
            (own, other) -> other >= singles.ranks.length || singles.ranks[other][own] > 0,
            tied,
            random);
    places = random.ints(count, residents / count - 1, residents / count + 3).toArray();
  }

  private int firstMember(int couple) {
    return singles.ranks.length + 2 * couple;
  }

  private int[] choice(int number) {
    return new int[] {number / base - 1, number % base - 1};
  }

  public int[][][] choices() {
    return Arrays.stream(couples.lists())
        .map(list -> IntStream.of(list).mapToObj(this::choice).toArray(int[][]::new))
        .toArray(int[][][]::new);
  }

  public int[][] choiceRanks() {
    return couples.ties();
  }

  @Override
  public ContractMarket market() {
    return ContractMarket.couples(
        singles.rankings(), choices(), choiceRanks(), hospitals.rankings(), places);
  }

  @Override
  public List<Pair> acceptable() {
    return grid(
        hospitals.ranks[0].length,
        places.length,
        pair ->
            hospitals.ranks[pair.right()][pair.left()] > 0
                && (pair.left() >= firstMember(0) || singles.ranks[pair.left()][pair.right()] > 0));
  }

  @Override
  boolean fits(List<Pair> pairs) {
    return lastFits(pairs, id -> 1, id -> places[id]);
  }

  private int held(int couple, List<Pair> pairs) {
    IntUnaryOperator digit = member -> partnersOf(member, pairs).stream().findAny().orElse(-1) + 1;
    return base * digit.applyAsInt(firstMember(couple)) + digit.applyAsInt(firstMember(couple) + 1);
  }

  @Override
  boolean isWhole(List<Pair> pairs) {
    return IntStream.range(0, couples.ranks.length)
        .allMatch(
            couple -> held(couple, pairs) == 0 || couples.ranks[couple][held(couple, pairs)] > 0);
  }

  @Override
  public List<Set<Pair>> blocking(List<Pair> pairs, Stability stability) {
    List<Set<Pair>> found = new ArrayList<>();
    Set<Pair> acceptable = new LinkedHashSet<>(acceptable());
    for (Pair pair : acceptable) {
      if (pair.left() < firstMember(0)
          && singles.gain(pair.left(), pair.right(), partnersOf(pair.left(), pairs), 1) > 0
          && takes(pair, pairs)) {
        found.add(Set.of(pair));
      }
    }
    for (int couple = 0; couple < couples.ranks.length; couple++) {
      List<Integer> now = held(couple, pairs) == 0 ? List.of() : List.of(held(couple, pairs));
      for (int number : couples.lists()[couple]) {
        int first = firstMember(couple);
        List<Pair> wanted =
            IntStream.range(0, 2)
                .mapToObj(which -> new Pair(first + which, choice(number)[which]))
                .filter(pair -> pair.right() >= 0)
                .toList();
        if (couples.gain(couple, number, now, 1) > 0
            && acceptable.containsAll(wanted)
            && takesAll(wanted, pairs)) {
          found.add(Set.copyOf(wanted));
        }
      }
    }
    return found;
  }

  private boolean takes(Pair pair, List<Pair> pairs) {
    return hospitals.gain(
            pair.right(), pair.left(), assignedTo(pair.right(), pairs), places[pair.right()])
        > 0;
  }

  private boolean takesAll(List<Pair> wanted, List<Pair> pairs) {
    int hospital = wanted.get(0).right();
    if (wanted.size() == 1 || wanted.get(1).right() != hospital) {
      return wanted.stream().allMatch(pair -> pairs.contains(pair) || takes(pair, pairs));
    }
    int[] ranks = hospitals.ranks[hospital];
    List<Integer> movers =
        wanted.stream().filter(pair -> !pairs.contains(pair)).map(Pair::left).toList();
    List<Integer> others = new ArrayList<>(assignedTo(hospital, pairs));
    int free = places[hospital] - others.size();
    others.removeAll(wanted.stream().map(Pair::left).toList());
    if (free >= movers.size()) {
      return true;
    }
    if (free == movers.size() - 1) {
      return movers.stream()
          .anyMatch(mover -> others.stream().anyMatch(other -> ranks[mover] < ranks[other]));
    }
    return others.stream()
        .anyMatch(
            one ->
                ranks[movers.get(0)] < ranks[one]
                    && others.stream()
                        .anyMatch(
                            other -> !other.equals(one) && ranks[movers.get(1)] < ranks[other]));
  }

  @Override
  public int[] costs(Pair pair, List<Pair> pairs) {
    int couple = Math.floorDiv(pair.left() - firstMember(0), 2);
    int own =
        couple < 0
            ? singles.ranks[pair.left()][pair.right()]
            : couples.ranks[couple][held(couple, pairs)];
    return new int[] {own, hospitals.ranks[pair.right()][pair.left()]};
  }
}
