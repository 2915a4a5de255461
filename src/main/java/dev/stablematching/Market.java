package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.MarketMaps;
import dev.stablematching.internal.market.Names;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.Model;
import org.jspecify.annotations.Nullable;

/**
 * A market as people state it: with names, ties and capacities. Solve it with its ties kept, or
 * break them. In its {@link Preferences} a person's id is the position in {@link #names}.
 * Immutable.
 *
 * <pre>{@code
 * Market market = Market.of(
 *     Map.of("Ann", List.of("City", "Mercy"), "Bob", List.of("City")),
 *     Map.of("City", List.of("Bob", "Ann"), "Mercy", List.of("Ann")));
 * Matching matching = market.breakTiesAsListed().bestFor(Side.LEFT);
 * market.partners(matching);   // Ann=Mercy, Bob=City
 * }</pre>
 */
public final class Market {
  private final Preferences preferences;
  private final Preferences listed;
  private final Directory leftNames;
  private final Directory rightNames;

  private Market(Preferences preferences, Directory leftNames, Directory rightNames) {
    this.preferences = preferences;
    listed = preferences.breakTiesAsListed();
    this.leftNames = leftNames;
    this.rightNames = rightNames;
  }

  /**
   * Returns a one-to-one market. Each map takes a person to a list of people of the other side,
   * best first, in which a nested collection is a tie. A person's name is its {@code toString()},
   * and ids follow the maps' order. Of a repeated choice the first counts, with a warning on
   * stderr.
   *
   * @throws IllegalArgumentException for a null, or a name that is unknown or defined twice
   */
  public static Market of(Map<?, ? extends List<?>> left, Map<?, ? extends List<?>> right) {
    return of(left, right, Map.of());
  }

  /** Returns a market whose right side has capacities: 0 or more, and 1 for a person left out. */
  public static Market of(
      Map<?, ? extends List<?>> left, Map<?, ? extends List<?>> right, Map<?, Integer> capacities) {
    MarketMaps read = new MarketMaps(left, right, capacities);
    return of(
        Preferences.of(read.left.lists, read.right.lists, read.places)
            .withTies(Side.LEFT, read.left.ranks)
            .withTies(Side.RIGHT, read.right.ranks),
        read.left.names,
        read.right.names);
  }

  /**
   * Gives names to the people of a market by ids.
   *
   * @throws IllegalArgumentException unless each side has one distinct name for each person
   */
  public static Market of(
      Preferences preferences, List<String> leftNames, List<String> rightNames) {
    Arguments.given(preferences, "preferences");
    return new Market(
        preferences,
        new Directory("left", leftNames, preferences.size(Side.LEFT)),
        new Directory("right", rightNames, preferences.size(Side.RIGHT)));
  }

  /**
   * Returns this market with one side's ties replaced.
   *
   * @param ranks for each person the rank of each entry of the list, as {@code 0, 1, 1, 2} for a
   *     tie in second place; null for a list with no tie
   */
  public Market withTies(Side side, int[] @Nullable [] ranks) {
    return new Market(preferences.withTies(side, ranks), leftNames, rightNames);
  }

  /** Returns the lists by id, with their ties. */
  public Preferences preferences() {
    return preferences;
  }

  /** Posts the constraint with the ties kept, on variables of its own making. */
  public MatchingConstraint post(Model model, Stability stability) {
    return preferences.post(model, stability);
  }

  /** Does so with options, as {@link Preferences#post(Model, Stability, Options)}. */
  public MatchingConstraint post(Model model, Stability stability, Options options) {
    return preferences.post(model, stability, options);
  }

  /** Returns a side's names, by id. */
  public List<String> names(Side side) {
    return directory(side).names;
  }

  /** Returns whether {@link #id} knows a name. */
  public boolean contains(Side side, String name) {
    return directory(side).find(name) >= 0;
  }

  /**
   * Returns the id of a name, overlooking stray spaces and {@code 1.0} for {@code 1}.
   *
   * @throws IllegalArgumentException with the nearest name, if there is none
   */
  public int id(Side side, String name) {
    int id = directory(side).find(name);
    if (id < 0) {
      throw new IllegalArgumentException(
          "%s is not on the %s side; %s"
              .formatted(
                  Names.quote(name), directory(side).word, Names.suggest(name, names(side))));
    }
    return id;
  }

  /** Returns the places of a right person. */
  public int capacity(int right) {
    return listed.capacity(right);
  }

  /** Returns whether any list has a tie. */
  public boolean hasTies() {
    return preferences.hasTies();
  }

  /**
   * Returns the rank, from 0, of a position in a person's list, such as {@link Matching#rankOf}
   * gives. Tied entries share a rank, so the answer is the same however ties were broken. {@link
   * Matching#UNMATCHED} gives itself.
   */
  public int rankAt(Side side, int id, int position) {
    return preferences.rankAt(side, id, position);
  }

  /** Returns the strict lists in which, of two tied people, the one listed first wins. */
  public Preferences breakTiesAsListed() {
    return listed;
  }

  /**
   * Returns the strict lists in which, of two tied people, the one with the lower ticket wins. A
   * ticket is the SHA-256 of {@code seed:name} in UTF-8. So it is the same in every list, does not
   * depend on the order of the input, and can be checked by anybody.
   */
  public Preferences breakTiesByLottery(long seed) {
    return hasTies() ? preferences.byLottery(leftNames.names, rightNames.names, seed) : listed;
  }

  /** Returns the partner of each left person who has one, by name and in the order of ids. */
  public Map<String, String> partners(Matching matching) {
    Matching own = listed.matching(Arguments.given(matching, "matching").partners());
    Map<String, String> partners = new LinkedHashMap<>();
    for (int left = 0; left < leftNames.names.size(); left++) {
      if (own.partnerOf(left) != Matching.UNMATCHED) {
        partners.put(leftNames.names.get(left), rightNames.names.get(own.partnerOf(left)));
      }
    }
    return Collections.unmodifiableMap(partners);
  }

  /**
   * Returns the pairs who both strictly prefer each other to what they have, under the real ties.
   * Any assignment can be judged: capacities may be exceeded, and a partner who is not on a
   * person's list is worse than all who are.
   *
   * @param partners for each left person the id of a right person, or {@link Matching#UNMATCHED},
   *     as {@link Matching#partners} gives them
   */
  public List<Pair> blockingPairs(int... partners) {
    return preferences.blockingPairs(Stability.WEAK, partners);
  }

  Directory directory(Side side) {
    return Arguments.given(side, "side") == Side.LEFT ? leftNames : rightNames;
  }
}
