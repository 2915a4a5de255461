package dev.stablematching.internal.kinds;

import dev.stablematching.internal.IntList;
import dev.stablematching.internal.contracts.PairDraft;
import dev.stablematching.internal.contracts.Proposing;
import dev.stablematching.internal.lists.Blocking;
import dev.stablematching.internal.lists.ListChecks;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.People;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.lists.Proposals;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.lists.Ties;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.objective.Measure;
import dev.stablematching.internal.pruning.Terms;
import dev.stablematching.internal.pruning.Translation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A market of any kind as a two-sided one: the left side chooses and the right side is chosen. Its
 * people come in <em>groups</em>, such as students, projects and supervisors, which have names of
 * their own. As it stands this is the market with places on either side. Immutable.
 */
public class Blueprint {
  public final Tables tables;
  public final People people;
  public final Ties ties;

  /** The places of the two sides. */
  protected final int[] capacities;

  /** Takes the places of the left side, or null for one each. */
  public Blueprint(Tables tables, Ties ties, int @Nullable [] leftCapacities) {
    this.tables = tables;
    this.ties = ties;
    people = tables.people;
    capacities = people.capacity.clone();
    if (leftCapacities != null) {
      ListChecks.checkCapacities(leftCapacities, people.left, Vocabulary.LEFT);
      System.arraycopy(leftCapacities, 0, capacities, 0, people.left);
    }
  }

  public Blueprint(
      Lists left,
      Lists right,
      int @Nullable [] rightCapacities,
      Vocabulary leftWords,
      Vocabulary rightWords) {
    this(
        Tables.of(left.ids, right.ids, rightCapacities, leftWords, rightWords),
        Ties.of(left, right),
        null);
  }

  /** Returns the size of each group. */
  public int[] groups() {
    return new int[] {people.left, people.right()};
  }

  /** Returns the first group of a side, and one past its last. */
  public int[] groupsOf(boolean ofLeft) {
    return ofLeft ? new int[] {0, 1} : new int[] {1, 2};
  }

  /** Returns the group from which a left person chooses. */
  public int groupChosenBy(int left) {
    return groupsOf(false)[0];
  }

  public final int capacity(int person) {
    return capacities[person];
  }

  public final boolean hasOnePlaceEach() {
    return Arrays.stream(capacities, 0, people.left).allMatch(places -> places <= 1);
  }

  /** Returns a size that no matching exceeds. */
  public int mostPairs() {
    int most = 0;
    for (int left = 0; left < people.left; left++) {
      most += Math.min(capacities[left], tables.length(left));
    }
    return most;
  }

  public boolean hasTies() {
    return ties.any();
  }

  /** Returns the market to translate or to post, whose matchings describe this one's. */
  public Blueprint recast() {
    return this;
  }

  /** Returns the id by which a rule knows a right id of this market. */
  public int placeOf(int right) {
    return right;
  }

  /** Returns whether the lists and the places are all that the market is. */
  protected boolean isPlain() {
    return getClass() == Blueprint.class;
  }

  /** Returns whether the {@link #recast} market has {@link #strictTables}. */
  public boolean hasRotations() {
    return isPlain() && !hasTies();
  }

  /** Returns whether {@link #bestFor} gives the one stable matching that is lowest in a measure. */
  public boolean proposalsFindBest(Measure measure) {
    return hasRotations() && measure.isSide();
  }

  /** Returns the lists with both sides' places, if they are strict and all that the market is. */
  public final Optional<Tables> strictTables() {
    return isPlain() && !hasTies() ? Optional.of(tables.withPlaces(capacities)) : Optional.empty();
  }

  /** Returns the best matching for one side of a market in which {@link #proposalsFindBest}. */
  public Placements bestFor(boolean left) {
    if (Arrays.equals(capacities, people.capacity)) {
      return placeAt(Proposals.bestMatching(tables, left));
    }
    Translation strict = translate(Blocking.WEAK, 0);
    return place(strict.positions(Proposing.bestFor(left, strict.market)));
  }

  /** Returns the market with its ties broken by the turns of each group's people. */
  public Blueprint broken(IntFunction<IntUnaryOperator> turnsOfGroup) {
    int[][] left = Lists.of(tables, ties, true).broken(turnsOfGroup.apply(1)).ids;
    int[][] right = Lists.of(tables, ties, false).broken(turnsOfGroup.apply(0)).ids;
    Tables strict =
        Tables.of(
            left, right, places(people.left, people.count), Vocabulary.LEFT, Vocabulary.RIGHT);
    return new Blueprint(strict, Ties.NONE, places(0, people.left));
  }

  public Blueprint asListed() {
    return getClass() == Blueprint.class
        ? new Blueprint(tables, Ties.NONE, places(0, people.left))
        : broken(group -> id -> 0);
  }

  final int[] places(int from, int to) {
    return Arrays.copyOfRange(capacities, from, to);
  }

  public final Translation translate(Blocking blocking, int allowance) {
    return translate(new Terms(blocking, hasTies(), allowance));
  }

  /** Returns, for each group that blocks a matching, the left and right id of each of its pairs. */
  public List<int[]> blockers(IntList matching, Blocking blocking) {
    // Taking the lists for tied is enough to keep the proposals from reducing them.
    Translation whole = translate(new Terms(hasTies() ? blocking : Blocking.WEAK, true, 0));
    IntFunction<IntStream> ids =
        pair -> IntStream.of(whole.contracts.owner[pair], whole.market.place(pair));
    return whole.blockers(whole.at(matching)).stream()
        .map(pairs -> IntStream.of(pairs).flatMap(ids).toArray())
        .toList();
  }

  protected Translation translate(Terms terms) {
    return new Translation(draft(terms, capacities).finish(), terms);
  }

  protected final PairDraft draft(Terms terms, int[] allCapacities) {
    int[] bound = terms.isExact() && !terms.tied() ? bounds() : Proposals.initialBounds(tables);
    return new PairDraft(tables, ties, allCapacities, bound);
  }

  /** Returns where strict lists can be cut without changing which matchings are stable. */
  int[] bounds() {
    return strictTables()
        .map(strict -> Proposals.bounds(strict, true))
        .orElseGet(() -> Proposals.initialBounds(tables));
  }

  protected final void requireWeak(Terms terms, String kind) {
    if (terms.blocking() != Blocking.WEAK) {
      throw new IllegalArgumentException(
          "%s stability is not defined for %s: keep the ties with weak stability, or break them"
              .formatted(terms.blocking().name().toLowerCase(Locale.ROOT), kind));
    }
  }

  /** Returns the rank that a person gives an id, or -1. */
  public int rank(int person, int id) {
    // A place's list may be far longer to search than the applicant's.
    boolean isShorter =
        person >= people.left
            && id >= 0
            && id < people.left
            && tables.length(id) < tables.length(person);
    int back = isShorter ? tables.position(id, people.id(person)) : -1;
    int position = back < 0 ? tables.position(person, id) : tables.mirror(id, back);
    return position < 0 || position >= tables.length(person) ? -1 : ties.rankAt(person, position);
  }

  /** Returns the acceptable partners of each left person as {@link #place(IntList)} takes them. */
  public final IntList positions(int[][] partners) {
    IntList pairs = new IntList();
    for (int left = 0; left < partners.length; left++) {
      int person = left;
      for (int position :
          IntStream.of(partners[left]).map(id -> tables.position(person, id)).sorted().toArray()) {
        pairs.add(left);
        pairs.add(position);
      }
    }
    return pairs;
  }

  /** Describes some acceptable pairs, given in order, each as a left person and a position. */
  public Placements place(IntList pairs) {
    Placements placed = new Placements(people.left, groupsOf(false)[0] > 0);
    int[] partnerOf = new int[people.left];
    Arrays.fill(partnerOf, -1);
    for (int index = 0; index < pairs.size(); index += 2) {
      partnerOf[pairs.get(index)] = tables.lists[pairs.get(index)][pairs.get(index + 1)];
    }
    for (int index = 0; index < pairs.size(); index += 2) {
      place(pairs.get(index), pairs.get(index + 1), partnerOf, placed);
    }
    return placed.done();
  }

  /** Describes a position for each left person, the list's length meaning nobody. */
  public final Placements placeAt(int[] positions) {
    IntList pairs = new IntList();
    for (int left = 0; left < people.left; left++) {
      if (positions[left] < tables.length(left)) {
        pairs.add(left);
        pairs.add(positions[left]);
      }
    }
    return place(pairs);
  }

  /** Describes by these lists a matching of them with their ties broken, whose costs it keeps. */
  public final Placements withRealRanks(Placements broken) {
    IntList pairs = new IntList();
    for (int left = 0; left < people.left; left++) {
      for (int pair = broken.first(left); pair < broken.first(left + 1); pair++) {
        pairs.add(left);
        pairs.add(tables.position(left, broken.right.get(pair)));
      }
    }
    return place(pairs).costing(broken);
  }

  void place(int left, int position, int[] partnerOf, Placements placed) {
    int mirror = tables.mirror(left, position);
    placed.add(left, tables.lists[left][position], position, mirror);
    placed.rankLast(
        ties.rankAt(left, position), ties.rankAt(tables.partner(left, position), mirror));
  }

  /**
   * Adds a sentence for each way in which an assignment is no matching.
   *
   * @param partners the ids that each left person is given
   * @param names of the two sides, and of any further people
   */
  public void findFaults(int[][] partners, List<String> names, List<String> faults) {
    int[] load = new int[people.count];
    for (int left = 0; left < people.left; left++) {
      for (int right : partners[left]) {
        load[left]++;
        load[people.left + right]++;
        int position = tables.position(left, right);
        if (position < 0 || !tables.isReturned(left, position)) {
          faults.add(unacceptable(names.get(left), names.get(people.left + right)));
        }
      }
    }
    for (int person = 0; person < people.count; person++) {
      checkLoad(names.get(person), load[person], capacities[person], faults);
    }
  }

  String unacceptable(String left, String right) {
    return "Unacceptable pair: %s and %s do not both list each other.".formatted(left, right);
  }

  static void checkLoad(String name, int load, int places, List<String> faults) {
    if (load > places) {
      faults.add(
          "Overfull: %s has %d %s for %d %s."
              .formatted(
                  name,
                  load,
                  load == 1 ? "person" : "people",
                  places,
                  places == 1 ? "place" : "places"));
    }
  }
}
