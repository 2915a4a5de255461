package dev.stablematching.definitions;

import dev.stablematching.Admissions;
import dev.stablematching.ContractMarket;
import dev.stablematching.Pair;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.Stability;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Applicants in two categories, and places; a third of the markets are second rounds. */
public abstract class AdmissionsDefinition extends Definition {
  public static final List<String> CATEGORIES = List.of("first", "second");

  public final Table left;
  public final Table right;
  public final int[] capacities;

  /** For each category, whether each applicant is in it. */
  public final boolean[][] isIn;

  final List<Pair> held = new ArrayList<>();
  private final Preferences lists;

  AdmissionsDefinition(int mostSeats, Random random) {
    double listed = random.nextBoolean() ? 1 : 0.8;
    int places = 2 + random.nextInt(2);
    int applicants = 8 - places - random.nextInt(2);
    boolean hasTies = random.nextBoolean();
    left = new Table(applicants, places, listed, hasTies ? 0.3 * random.nextInt(2) : 0, random);
    right = new Table(places, applicants, listed, hasTies ? 0.5 : 0, random);
    if (!hasTies && random.nextBoolean()) {
      oppose(random);
    }
    capacities = random.ints(places, random.nextInt(8) == 0 ? 0 : 1, mostSeats + 1).toArray();
    boolean areDisjoint = random.nextBoolean();
    isIn = new boolean[2][applicants];
    for (int applicant = 0; applicant < applicants; applicant++) {
      isIn[0][applicant] = random.nextBoolean();
      isIn[1][applicant] = random.nextBoolean() && !(areDisjoint && isIn[0][applicant]);
    }
    lists =
        Preferences.of(left.lists(), right.lists(), capacities)
            .withTies(Side.LEFT, left.ties())
            .withTies(Side.RIGHT, right.ties());
  }

  /** Makes places like those who dislike them, which gives many stable matchings. */
  private void oppose(Random random) {
    for (int place = 0; place < right.ranks.length; place++) {
      for (int applicant = 0; applicant < left.ranks.length; applicant++) {
        right.ranks[place][applicant] =
            (4 - left.ranks[applicant][place]) * 1000 + random.nextInt(100) * 10 + applicant;
      }
      closeGaps(right.ranks[place]);
    }
  }

  private static void closeGaps(int[] ranks) {
    int[] used =
        IntStream.concat(IntStream.of(0), IntStream.of(ranks)).distinct().sorted().toArray();
    Arrays.setAll(ranks, each -> Arrays.binarySearch(used, ranks[each]));
  }

  /** Gives some people places to keep, listed or not, and changes the lists as that must. */
  final void perhapsKeep(Random random) {
    boolean keeps = random.nextInt(3) == 0;
    for (int applicant = 0; keeps && applicant < left.ranks.length; applicant++) {
      held.add(new Pair(applicant, random.nextInt(capacities.length)));
      if (random.nextBoolean() || !fits(held)) {
        held.remove(held.size() - 1);
      }
    }
    for (int[] ranks : right.ranks) {
      Arrays.setAll(ranks, each -> ranks[each] == 0 ? 0 : 1000 + ranks[each]);
    }
    for (Pair pair : held) {
      int[] own = left.ranks[pair.left()];
      own[pair.right()] = own[pair.right()] == 0 ? 1000 : own[pair.right()];
      closeGaps(own);
      int[] theirs = right.ranks[pair.right()];
      theirs[pair.left()] =
          theirs[pair.left()] == 0 ? 100 + pair.left() : theirs[pair.left()] - 1000;
    }
    Arrays.stream(right.ranks).forEach(AdmissionsDefinition::closeGaps);
  }

  public final List<Pair> held() {
    return held;
  }

  abstract Admissions add(Admissions categories);

  @Override
  public final ContractMarket market() {
    Admissions admissions = Admissions.PLAIN;
    for (int category = 0; category < isIn.length; category++) {
      boolean[] own = isIn[category];
      admissions =
          admissions.withCategory(
              CATEGORIES.get(category),
              IntStream.range(0, own.length).filter(id -> own[id]).toArray());
    }
    ContractMarket market = ContractMarket.of(lists).withAdmissions(add(admissions));
    return held.isEmpty() ? market : market.keeping(held);
  }

  @Override
  public final List<Pair> acceptable() {
    return grid(
        left.ranks.length,
        capacities.length,
        pair -> IntStream.of(costs(pair, List.of())).allMatch(rank -> rank > 0));
  }

  @Override
  boolean fits(List<Pair> pairs) {
    return lastFits(pairs, id -> 1, id -> capacities[id]);
  }

  /** Returns the pairs with a place whose applicants would rather have it than what they have. */
  final List<Pair> suits(int place, List<Pair> pairs) {
    return acceptable().stream()
        .filter(pair -> pair.right() == place)
        .filter(pair -> left.gain(pair.left(), place, partnersOf(pair.left(), pairs), 1) > 0)
        .toList();
  }

  /** Returns the suits that block at one place. */
  abstract List<Set<Pair>> blockingAt(int place, List<Integer> holders, List<Pair> suits);

  @Override
  public final List<Set<Pair>> blocking(List<Pair> pairs, Stability stability) {
    return IntStream.range(0, capacities.length)
        .boxed()
        .flatMap(place -> blockingAt(place, assignedTo(place, pairs), suits(place, pairs)).stream())
        .toList();
  }

  @Override
  public final int[] costs(Pair pair, List<Pair> pairs) {
    return new int[] {
      left.ranks[pair.left()][pair.right()], right.ranks[pair.right()][pair.left()]
    };
  }
}
