package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.lists.BlockingPairs;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Ties;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.market.Lottery;
import dev.stablematching.internal.propagator.Scope;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.jspecify.annotations.Nullable;

/**
 * The preference lists of both sides, by id, and the right side's capacities. The lists are strict
 * unless they are given {@linkplain #withTies ties}, and then a {@link Stability} must say who
 * blocks. Immutable, and safe to share between threads and models.
 *
 * <pre>{@code
 * Preferences preferences = Preferences.of(menPrefs, womenPrefs);
 * MatchingConstraint stable = preferences.post(model);
 * stable.partners(Side.LEFT)[0].ne(3).post();
 * while (model.getSolver().solve()) System.out.println(stable.matching());
 * }</pre>
 */
public final class Preferences {
  final Tables tables;
  final People people;
  final Ties ties;

  Preferences(Tables tables, Ties ties) {
    this.tables = tables;
    this.ties = ties;
    people = tables.people;
  }

  private static Preferences copied(int[][] left, int[][] right, int @Nullable [] capacities) {
    Tables tables = Tables.of(left, right, capacities, Vocabulary.LEFT, Vocabulary.RIGHT);
    tables.copyLists();
    return new Preferences(tables, Ties.NONE);
  }

  /**
   * Returns a one-to-one market. Each list holds 0-based ids of the other side, best first, and is
   * copied. Lists may be short or empty, and an entry that is not returned is never matched.
   *
   * @throws IllegalArgumentException for a null, or an id that is repeated or out of range
   */
  public static Preferences of(int[][] leftPrefs, int[][] rightPrefs) {
    return copied(leftPrefs, rightPrefs, null);
  }

  /** Returns a market in which each right person has a number of places, 0 or more. */
  public static Preferences of(int[][] leftPrefs, int[][] rightPrefs, int[] capacities) {
    return copied(leftPrefs, rightPrefs, Arguments.given(capacities, "capacities"));
  }

  /**
   * Returns these lists with one side's ties replaced.
   *
   * @param ranks for each person the rank of each entry of the list, as {@code 0, 1, 1, 2} for a
   *     tie in second place; null for a list with no tie
   */
  public Preferences withTies(Side side, int[] @Nullable [] ranks) {
    boolean ofLeft = Arguments.given(side, "side") == Side.LEFT;
    Lists tied = Lists.of(tables, ties, ofLeft).withTies(Arguments.given(ranks, "ranks"));
    Lists others = Lists.of(tables, ties, !ofLeft);
    return new Preferences(tables, ofLeft ? Ties.of(tied, others) : Ties.of(others, tied));
  }

  /** Returns whether any list has a tie. */
  public boolean hasTies() {
    return ties.any();
  }

  /**
   * Returns the rank, from 0, of a position in a person's list, such as {@link Matching#rankOf}
   * gives. Tied entries share a rank. {@link Matching#UNMATCHED} gives itself.
   */
  public int rankAt(Side side, int id, int position) {
    return position == Matching.UNMATCHED
        ? position
        : ties.rankAt(person(Arguments.given(side, "side"), id), position);
  }

  /** Returns the strict lists in which, of two tied people, the one listed first wins. */
  public Preferences breakTiesAsListed() {
    return hasTies() ? new Preferences(tables, Ties.NONE) : this;
  }

  Preferences byLottery(List<String> leftNames, List<String> rightNames, long seed) {
    IntFunction<IntUnaryOperator> turns =
        group -> Lottery.turns(group == 0 ? leftNames : rightNames, seed);
    return new Preferences(blueprint().broken(turns).tables, Ties.NONE);
  }

  Blueprint blueprint() {
    return new Blueprint(tables, ties, null);
  }

  /** Returns the number of people on a side. */
  public int size(Side side) {
    return side == Side.LEFT ? people.left : people.right();
  }

  /** Returns a copy of a person's list. */
  public int[] list(Side side, int id) {
    return tables.lists[person(side, id)].clone();
  }

  /** Returns the places of a right person. */
  public int capacity(int right) {
    return people.capacity[person(Side.RIGHT, right)];
  }

  /** Returns the number of entries on a side that name somebody who does not list them back. */
  public int unreturned(Side side) {
    return side == Side.LEFT
        ? tables.unreturned(0, people.left)
        : tables.unreturned(people.left, people.count);
  }

  /** Posts the constraint, with the default options, on variables of its own making. */
  public MatchingConstraint post(Model model) {
    return post(model, Options.defaults());
  }

  /**
   * Posts the constraint on variables of its own making: a {@link StableMatching} if every capacity
   * is 1, else a {@link HospitalsResidents}.
   *
   * @throws IllegalStateException if the lists have ties
   */
  public MatchingConstraint post(Model model, Options options) {
    requireStrict("post", "pass a Stability");
    return post(model, Stability.WEAK, options);
  }

  /** Posts the constraint with the ties kept, on variables of its own making. */
  public MatchingConstraint post(Model model, Stability stability) {
    return post(model, stability, Options.defaults());
  }

  /**
   * Posts the constraint with the ties kept. If there are none, the stability makes no difference.
   *
   * @throws UnsupportedOperationException for {@link Backend#GPU} with ties
   */
  public MatchingConstraint post(Model model, Stability stability, Options options) {
    MatchingConstraint.Parts parts =
        MatchingConstraint.Parts.of(Scope.in(model, people), this, stability, options);
    MatchingConstraint constraint =
        people.isOneToOne() ? new StableMatching(parts) : new HospitalsResidents(parts);
    constraint.post();
    return constraint;
  }

  /** Returns the stable matching that everybody on one side likes best: plain Gale-Shapley. */
  public Matching bestFor(Side side) {
    requireStrict("bestFor", "use an Allocator");
    return new Matching(blueprint().bestFor(Arguments.given(side, "side") == Side.LEFT));
  }

  /**
   * Returns the matching that gives each left person the partner with the given id, or none for
   * {@link Matching#UNMATCHED}. It need not be stable.
   *
   * @throws IllegalArgumentException if a pair is not acceptable or a capacity is exceeded
   */
  public Matching matching(int... partners) {
    if (Arguments.given(partners, "partners").length != people.left) {
      throw new IllegalArgumentException(
          "there are %d partners for %d left people: pass one for each, or Matching.UNMATCHED"
              .formatted(partners.length, people.left));
    }
    int[] positions = new int[people.left];
    int[] taken = new int[people.right()];
    for (int left = 0; left < people.left; left++) {
      int[] list = tables.lists[left];
      int right = partners[left];
      int position = position(left, right);
      positions[left] = position;
      if (right == Matching.UNMATCHED) {
        continue;
      }
      if (position == list.length || !tables.isReturned(left, position)) {
        throw new IllegalArgumentException(
            "partners[%d]: left person %d and right person %d do not both list each other"
                .formatted(left, left, right));
      }
      if (++taken[right] > capacity(right)) {
        throw new IllegalArgumentException(
            "partners[%d]: right person %d is already full, with capacity %d"
                .formatted(left, right, capacity(right)));
      }
    }
    return new Matching(blueprint().placeAt(positions));
  }

  /**
   * Returns the pairs who would both rather be together than as they are. The matching is stable
   * exactly when there are none.
   *
   * @throws IllegalArgumentException if it is not a matching of this market
   */
  public List<Pair> blockingPairs(Matching matching) {
    Matching own = matching(Arguments.given(matching, "matching").partners());
    List<Pair> pairs = new ArrayList<>(blockingPairs(Stability.WEAK, own.partners()));
    pairs.sort(
        Comparator.comparingInt(Pair::left)
            .thenComparingInt(pair -> position(pair.left(), pair.right())));
    return List.copyOf(pairs);
  }

  /**
   * Returns the pairs that block under a stability, ordered by their ids. Any assignment can be
   * judged: capacities may be exceeded, and a partner who is not on a person's list is worse than
   * all who are.
   *
   * @param partners for each left person the id of a right person, or {@link Matching#UNMATCHED},
   *     as {@link Matching#partners} gives them
   */
  public List<Pair> blockingPairs(Stability stability, int... partners) {
    int[] ids =
        BlockingPairs.of(
            tables,
            ties,
            Arguments.given(stability, "stability").blocking(),
            Arguments.given(partners, "partners"));
    return IntStream.range(0, ids.length / 2)
        .mapToObj(pair -> new Pair(ids[2 * pair], ids[2 * pair + 1]))
        .toList();
  }

  /** Returns every rotation, each after its predecessors. */
  public List<Rotation> rotations() {
    requireStrict("rotations", "list the matchings with post(model, stability)");
    return Rotation.all(tables);
  }

  private void requireStrict(String method, String remedy) {
    if (hasTies()) {
      throw new IllegalStateException(
          "%s() needs strict lists, and these have ties: %s, or call breakTiesAsListed() first"
              .formatted(method, remedy));
    }
  }

  /** Returns where a left person lists a right one, or else the list's length. */
  private int position(int left, int right) {
    int position = tables.position(left, right);
    return position < 0 ? tables.length(left) : position;
  }

  private int person(Side side, int id) {
    return people.person(side == Side.LEFT, id);
  }
}
