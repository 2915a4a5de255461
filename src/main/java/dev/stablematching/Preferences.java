package dev.stablematching;

import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.rotation.Poset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.jspecify.annotations.Nullable;

/**
 * The strict preference lists of both sides, by id, and the right side's capacities. Immutable, and
 * safe to share between threads and models.
 *
 * <pre>{@code
 * Preferences preferences = Preferences.of(menPrefs, womenPrefs);
 * MatchingConstraint stable = preferences.post(model);
 * stable.partners(Side.LEFT)[0].ne(3).post();
 * while (model.getSolver().solve()) System.out.println(stable.matching());
 * }</pre>
 */
public final class Preferences {
  private final Tables tables;
  private final People people;

  private Preferences(int[][] left, int[][] right, int @Nullable [] capacities) {
    tables = Tables.of(left, right, capacities, Vocabulary.LEFT, Vocabulary.RIGHT);
    people = tables.people;
    for (int person = 0; person < people.count; person++) {
      tables.lists[person] = tables.lists[person].clone();
    }
  }

  /**
   * Returns a one-to-one market. Each list holds 0-based ids of the other side, best first, and is
   * copied. Lists may be short or empty, and an entry that is not returned is never matched.
   *
   * @throws IllegalArgumentException for a null, or an id that is repeated or out of range
   */
  public static Preferences of(int[][] leftPrefs, int[][] rightPrefs) {
    return new Preferences(leftPrefs, rightPrefs, null);
  }

  /** Returns a market in which each right person has a number of places, 0 or more. */
  public static Preferences of(int[][] leftPrefs, int[][] rightPrefs, int[] capacities) {
    return new Preferences(leftPrefs, rightPrefs, Arguments.given(capacities, "capacities"));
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
    int count = 0;
    for (int id = 0; id < size(side); id++) {
      int person = person(side, id);
      for (int position = 0; position < tables.length(person); position++) {
        count += tables.isReturned(person, position) ? 0 : 1;
      }
    }
    return count;
  }

  /** Posts the constraint, with the default options, on variables of its own making. */
  public MatchingConstraint post(Model model) {
    return post(model, Options.defaults());
  }

  /**
   * Posts the constraint on variables of its own making: a {@link StableMatching} if every capacity
   * is 1, else a {@link HospitalsResidents}.
   */
  public MatchingConstraint post(Model model, Options options) {
    Assembly assembly = Assembly.withOwnVariables(Arguments.given(model, "model"), tables, options);
    MatchingConstraint constraint =
        people.isOneToOne() ? new StableMatching(assembly) : new HospitalsResidents(assembly);
    constraint.post();
    return constraint;
  }

  /** Returns the stable matching that everybody on one side likes best: plain Gale-Shapley. */
  public Matching bestFor(Side side) {
    return matchingAt(Proposals.bestMatching(tables, Arguments.given(side, "side") == Side.LEFT));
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
      int position = 0;
      while (position < list.length && list[position] != right) {
        position++;
      }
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
    return matchingAt(positions);
  }

  /**
   * Returns the pairs who would both rather be together than as they are. The matching is stable
   * exactly when there are none.
   *
   * @throws IllegalArgumentException if it is not a matching of this market
   */
  public List<Pair> blockingPairs(Matching matching) {
    Matching own = matching(Arguments.given(matching, "matching").partners());
    int[] taken = new int[people.right()];
    int[] worst = new int[people.right()];
    for (int left = 0; left < people.left; left++) {
      int right = own.partnerOf(left);
      if (right != Matching.UNMATCHED) {
        taken[right]++;
        worst[right] = Math.max(worst[right], own.rankByPartner(left));
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (int left = 0; left < people.left; left++) {
      int end = own.rankOf(left) == Matching.UNMATCHED ? tables.length(left) : own.rankOf(left);
      for (int position = 0; position < end; position++) {
        int right = tables.lists[left][position];
        if (tables.isReturned(left, position)
            && (taken[right] < capacity(right) || tables.mirror(left, position) < worst[right])) {
          pairs.add(new Pair(left, right));
        }
      }
    }
    return List.copyOf(pairs);
  }

  /** Returns every rotation, each after its predecessors. */
  public List<Rotation> rotations() {
    Poset poset = Poset.of(tables, Proposals.bounds(tables, true));
    return IntStream.range(0, poset.rotations)
        .mapToObj(rotation -> Rotation.of(poset, rotation))
        .toList();
  }

  private Matching matchingAt(int[] positions) {
    Matching matching = new Matching(people.left);
    for (int left = 0; left < people.left; left++) {
      int position = positions[left];
      if (position < tables.length(left)) {
        matching.match(left, tables.lists[left][position], position, tables.mirror(left, position));
      }
    }
    return matching;
  }

  private int person(Side side, int id) {
    if (id < 0 || id >= size(side)) {
      throw new IllegalArgumentException(
          "there is no id %d on the %s side, which has %d people".formatted(id, side, size(side)));
    }
    return side == Side.LEFT ? id : people.left + id;
  }
}
