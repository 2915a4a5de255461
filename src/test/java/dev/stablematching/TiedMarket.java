package dev.stablematching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/**
 * A small market with ties, and the textbook definitions by brute force, apart from the product.
 */
public final class TiedMarket {
  final Instance lists;

  /** For each person, over both sides, the rank of each position. */
  final int[][] ranks;

  private TiedMarket(Instance lists, int[][] ranks) {
    this.lists = lists;
    this.ranks = ranks;
  }

  public static TiedMarket small(Random random, int left, int right, int[] capacities) {
    return tie(Instance.opposed(random, left, right, 0.9, capacities), 0.4, 0.4, random);
  }

  /** Each side has no ties, few, many, or nothing else. */
  static TiedMarket random(Random random) {
    Instance lists;
    do {
      lists = Instance.random(random, random.nextBoolean());
    } while (lists.people > 10);
    double[] densities = {0, 0.15, 0.3, 0.6, 1};
    return tie(lists, densities[random.nextInt(5)], densities[random.nextInt(5)], random);
  }

  static TiedMarket tie(Instance lists, double left, double right, Random random) {
    int[][] ranks = new int[lists.people][];
    for (int person = 0; person < ranks.length; person++) {
      ranks[person] = new int[lists.list(person).length];
      for (int position = 1; position < ranks[person].length; position++) {
        boolean tied = random.nextDouble() < (person < lists.left.length ? left : right);
        ranks[person][position] = ranks[person][position - 1] + (tied ? 0 : 1);
      }
    }
    return new TiedMarket(lists, ranks);
  }

  int left() {
    return lists.left.length;
  }

  public Preferences preferences() {
    return lists
        .preferences()
        .withTies(Side.LEFT, Arrays.copyOf(ranks, left()))
        .withTies(Side.RIGHT, Arrays.copyOfRange(ranks, left(), ranks.length));
  }

  MatchingConstraint constraint(IntVar[] variables, Stability stability) {
    IntVar[] first = Arrays.copyOf(variables, left());
    IntVar[] second = Arrays.copyOfRange(variables, left(), variables.length);
    return lists.capacities == null
        ? new StableMatching(first, second, preferences(), stability)
        : new HospitalsResidents(first, second, preferences(), stability);
  }

  /** Returns everybody's value in each stable matching. */
  List<List<Integer>> solutions(Stability stability) {
    return BruteForce.matchings(lists).stream()
        .map(positions -> BruteForce.values(lists, positions))
        .filter(values -> blockingPairs(partners(values), stability).isEmpty())
        .toList();
  }

  int[] partners(List<Integer> values) {
    return BruteForce.partners(lists, values);
  }

  List<Pair> blockingPairs(int[] partners, Stability stability) {
    List<Pair> pairs = new ArrayList<>();
    int[] worst = worst(partners);
    for (int left = 0; left < left(); left++) {
      for (int right = 0; right < lists.right.length; right++) {
        int position = lists.position(left, left() + right);
        if (position < 0 || !lists.acceptable(left, position) || partners[left] == right) {
          continue;
        }
        int own = Integer.signum(worst[left] - rank(left, left() + right));
        int theirs = Integer.signum(worst[left() + right] - rank(left() + right, left));
        boolean blocks =
            switch (stability) {
              case WEAK -> own + theirs == 2;
              case STRONG -> own + theirs >= 1;
              case SUPER -> own != -1 && theirs != -1;
            };
        if (blocks) {
          pairs.add(new Pair(left, right));
        }
      }
    }
    return pairs;
  }

  /** Returns the rank that each full person gives the worst partner; for others, more than any. */
  private int[] worst(int[] partners) {
    int[] worst = new int[lists.people];
    int[] taken = new int[lists.people];
    for (int left = 0; left < left(); left++) {
      if (partners[left] >= 0) {
        int right = left() + partners[left];
        taken[left]++;
        taken[right]++;
        worst[left] = rank(left, right);
        worst[right] = Math.max(worst[right], rank(right, left));
      }
    }
    Arrays.setAll(worst, each -> taken[each] < lists.capacity(each) ? lists.people : worst[each]);
    return worst;
  }

  private int rank(int person, int other) {
    return ranks[person][lists.position(person, other)];
  }

  static int size(int[] partners) {
    return (int) IntStream.of(partners).filter(partner -> partner >= 0).count();
  }

  static int load(int[] partners, int right) {
    return (int) IntStream.of(partners).filter(partner -> partner == right).count();
  }

  /** Returns the figure that an aim wants low. */
  public int figure(int[] partners, Aim aim) {
    int[] placed = IntStream.range(0, left()).filter(left -> partners[left] >= 0).toArray();
    int[] own = IntStream.of(placed).map(left -> 1 + rank(left, left() + partners[left])).toArray();
    int[] theirs =
        IntStream.of(placed).map(left -> 1 + rank(left() + partners[left], left)).toArray();
    return aim.objective().map(each -> BruteForce.cost(own, theirs, each)).orElse(-placed.length);
  }

  /** A rule, and what it means. */
  record Demand(Rule rule, Predicate<int[]> isKept) {}

  /** Returns a few rules, most of which some stable matching keeps. */
  List<Demand> someRules(Random random) {
    List<Demand> rules = new ArrayList<>();
    for (int count = left() < 2 ? 0 : random.nextInt(3); count > 0; count--) {
      int one = random.nextInt(left());
      int other = (one + 1 + random.nextInt(left() - 1)) % left();
      int right = random.nextInt(lists.right.length);
      int least = random.nextInt(3);
      rules.add(
          switch (random.nextInt(5)) {
            case 0 -> new Demand(Rule.force(one, right), got -> got[one] == right);
            case 1 -> new Demand(Rule.forbid(one, right), got -> got[one] != right);
            case 2 -> new Demand(Rule.together(one, other), got -> got[one] == got[other]);
            case 3 ->
                new Demand(Rule.apart(one, other), got -> got[one] < 0 || got[one] != got[other]);
            default -> new Demand(Rule.minimum(right, least), got -> load(got, right) >= least);
          });
    }
    return rules;
  }

  public List<int[]> stable(Stability stability) {
    return keeping(List.of(), stability);
  }

  List<int[]> keeping(List<Demand> rules, Stability stability) {
    return solutions(stability).stream()
        .map(this::partners)
        .filter(partners -> rules.stream().allMatch(rule -> rule.isKept.test(partners)))
        .toList();
  }

  @Override
  public String toString() {
    return lists + " with ranks " + Arrays.deepToString(ranks);
  }
}
