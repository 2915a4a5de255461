package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.Effort;
import dev.stablematching.internal.Groups;
import dev.stablematching.internal.IntList;
import dev.stablematching.internal.admissions.Keeping;
import dev.stablematching.internal.admissions.Provisions;
import dev.stablematching.internal.admissions.Suitability;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.kinds.ByHand;
import dev.stablematching.internal.kinds.Couples;
import dev.stablematching.internal.kinds.Register;
import dev.stablematching.internal.kinds.Roommates;
import dev.stablematching.internal.kinds.Supervised;
import dev.stablematching.internal.kinds.ThreeSides;
import dev.stablematching.internal.lists.Lists;
import dev.stablematching.internal.lists.Vocabulary;
import dev.stablematching.internal.market.Directory;
import dev.stablematching.internal.market.Lottery;
import dev.stablematching.internal.propagator.Formulation;
import dev.stablematching.internal.propagator.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.jspecify.annotations.Nullable;

/**
 * A market of any kind: two-sided, many-to-many, roommates, projects under supervisors, couples, or
 * three-sided. Whatever the kind, a matching is a set of {@link Pair}s of a left and a right id,
 * and {@link MarketKind} says who those are. Solve it with an {@link Allocator}, or {@link #post}
 * it. Immutable.
 *
 * <p>Every factory throws {@link IllegalArgumentException} for a null, a wrong length, a negative
 * capacity, or an id that is repeated or out of range.
 */
public final class ContractMarket {
  final Blueprint blueprint;
  final Provisions provisions;
  private final MarketKind kind;

  /** Null until it is needed, if nobody has given names. */
  private volatile @Nullable Register register;

  private ContractMarket(MarketKind kind, Blueprint blueprint, @Nullable Register register) {
    this(kind, blueprint, register, Provisions.NONE);
  }

  private ContractMarket(
      MarketKind kind, Blueprint blueprint, @Nullable Register register, Provisions provisions) {
    this.provisions = provisions;
    this.kind = kind;
    this.blueprint = blueprint;
    this.register = register;
  }

  /** Returns a two-sided market, in which blocking pairs can then be allowed. */
  public static ContractMarket of(Preferences preferences) {
    return new ContractMarket(
        MarketKind.TWO_SIDED, Arguments.given(preferences, "preferences").blueprint(), null);
  }

  /** Returns a two-sided market with its names. */
  public static ContractMarket of(Market market) {
    Blueprint blueprint = Arguments.given(market, "market").preferences().blueprint();
    List<Directory> names = List.of(market.directory(Side.LEFT), market.directory(Side.RIGHT));
    return new ContractMarket(MarketKind.TWO_SIDED, blueprint, new Register(blueprint, names));
  }

  /** Returns a market in which the left side has places too. */
  public static ContractMarket manyToMany(Preferences preferences, int[] leftCapacities) {
    Arguments.given(preferences, "preferences");
    Blueprint blueprint =
        new Blueprint(
            preferences.tables,
            preferences.ties,
            Arguments.given(leftCapacities, "leftCapacities"));
    return new ContractMarket(MarketKind.MANY_TO_MANY, blueprint, null);
  }

  /** Returns a market in which people list each other, and pair up. */
  public static ContractMarket roommates(Rankings people) {
    return new ContractMarket(MarketKind.ROOMMATES, new Roommates(lists(people, "people")), null);
  }

  /**
   * Returns a market in which students list projects, and supervisors list students (Abraham,
   * Irving and Manlove, 2007).
   *
   * @param supervisorOf for each project
   */
  public static ContractMarket supervised(
      Rankings students,
      Rankings supervisors,
      int[] supervisorOf,
      int[] projectCapacities,
      int[] supervisorCapacities) {
    Blueprint blueprint =
        new Supervised(
            lists(students, "students"),
            lists(supervisors, "supervisors"),
            Arguments.given(supervisorOf, "supervisorOf"),
            Arguments.given(projectCapacities, "projectCapacities"),
            Arguments.given(supervisorCapacities, "supervisorCapacities"));
    return new ContractMarket(MarketKind.SUPERVISED, blueprint, null);
  }

  /**
   * Returns a market with couples, stable as McDermid and Manlove (2010) define it. With s singles,
   * the members of couple k are the residents s + 2k and s + 2k + 1.
   *
   * @param choices for each couple, best first: a hospital for each member, or {@link
   *     Matching#UNMATCHED} for one of them
   * @param choiceRanks the ties among each couple's choices, as in {@link Rankings#withTies}; or
   *     null
   */
  public static ContractMarket couples(
      Rankings singles,
      int[][][] choices,
      int[] @Nullable [] choiceRanks,
      Rankings hospitals,
      int[] capacities) {
    int[][][] copied =
        Arrays.stream(Arguments.given(choices, "choices"))
            .map(list -> Lists.copied(list).ids)
            .toArray(int[][][]::new);
    Lists joint =
        Lists.strict(
            Arrays.stream(copied)
                .map(list -> IntStream.range(0, list.length).toArray())
                .toArray(int[][]::new));
    Blueprint blueprint =
        new Couples(
            lists(singles, "singles"),
            copied,
            choiceRanks == null ? joint : joint.withTies(choiceRanks),
            lists(hospitals, "hospitals"),
            Arguments.given(capacities, "capacities"));
    return new ContractMarket(MarketKind.COUPLES, blueprint, null);
  }

  /**
   * Returns a market in which each of three sides lists the next, and the last the first, by ids
   * within that side. A triple blocks when all three would gain.
   */
  public static ContractMarket threeSided(Rankings first, Rankings second, Rankings third) {
    List<Lists> sides =
        List.of(lists(first, "first"), lists(second, "second"), lists(third, "third"));
    return new ContractMarket(MarketKind.THREE_SIDED, new ThreeSides(sides), null);
  }

  private static Lists lists(Rankings rankings, String name) {
    return Arguments.given(rankings, name).lists;
  }

  /**
   * Returns this market with names, which are otherwise the ids.
   *
   * @param groups the left side and the right, and then the supervisors if there are any; or the
   *     roommates; or the three sides
   */
  public ContractMarket withNames(List<List<String>> groups) {
    return new ContractMarket(
        kind, blueprint, Register.of(blueprint, Arguments.given(groups, "groups")), provisions);
  }

  /**
   * Returns this two-sided market with reserves, ceilings, teams or places that close, in place of
   * any that it had. With ties kept, only weak stability is defined for them.
   *
   * @throws IllegalArgumentException for another kind of market, for reserves or a minimum above a
   *     capacity, or for a combination that has no definition
   */
  public ContractMarket withAdmissions(Admissions admissions) {
    Provisions given = Arguments.given(admissions, "admissions").provisions;
    requireOnePlaceEach("categories, teams and closing are");
    return under(given.with(copy -> copy.held = provisions.held), blueprint);
  }

  /** Returns how the places admit. */
  public Admissions admissions() {
    return new Admissions(provisions);
  }

  /**
   * Returns this two-sided market for a second round, in which no stable matching leaves anybody
   * worse off than with the place that they hold. Holders go to the top of their place's list, in
   * its own order and ahead of any reserve, and the place to the end of theirs if it is not on it.
   *
   * @throws IllegalArgumentException for another kind of market, for places that close, for
   *     somebody who holds two places, or if the holders exceed a capacity or a ceiling
   */
  public ContractMarket keeping(List<Pair> held) {
    requireOnePlaceEach("keeping a place is");
    int[][] places = partners(held);
    int[] placeOf = new int[places.length];
    for (int left = 0; left < places.length; left++) {
      if (places[left].length > 1) {
        throw new IllegalArgumentException(
            names(Side.LEFT).get(left) + " holds more than one place: keep one");
      }
      placeOf[left] = places[left].length == 0 ? -1 : places[left][0];
    }
    return under(provisions.with(copy -> copy.held = placeOf), Keeping.lists(blueprint, placeOf));
  }

  /** Returns the places that are being kept, by applicant. */
  public List<Pair> held() {
    return IntStream.range(0, provisions.held.length)
        .filter(left -> provisions.held[left] >= 0)
        .mapToObj(left -> new Pair(left, provisions.held[left]))
        .toList();
  }

  /** Returns the places that have a minimum to close below, and that a matching leaves empty. */
  public List<Integer> closed(Matching matching) {
    BitSet open = new BitSet();
    Arguments.given(matching, "matching").pairs().forEach(pair -> open.set(pair.right()));
    return IntStream.range(0, size(Side.RIGHT))
        .filter(right -> provisions.minimum(right) > 0 && !open.get(right))
        .boxed()
        .toList();
  }

  private void requireOnePlaceEach(String subject) {
    if (kind != MarketKind.TWO_SIDED) {
      throw new IllegalArgumentException(
          "%s defined only where each applicant gets one place, and not for a %s market"
              .formatted(subject, kind));
    }
  }

  private ContractMarket under(Provisions wanted, Blueprint lists) {
    new Suitability(wanted, lists, register().everybody()).check();
    return new ContractMarket(kind, wanted.over(lists), register, wanted);
  }

  /** Returns the kind. */
  public MarketKind kind() {
    return kind;
  }

  /** Returns the names as {@link #withNames} takes them. */
  public List<List<String>> groups() {
    return register().groups();
  }

  /** Returns a side's names, by id. */
  public List<String> names(Side side) {
    return register().side(Arguments.given(side, "side") == Side.LEFT);
  }

  /** Returns whether {@link #id} knows a name. */
  public boolean contains(Side side, String name) {
    return register().find(Arguments.given(side, "side") == Side.LEFT, name) >= 0;
  }

  /**
   * Returns the id of the first on a side who has a name, as {@link Market#id} does.
   *
   * @throws IllegalArgumentException if there is none
   */
  public int id(Side side, String name) {
    return register().id(Arguments.given(side, "side") == Side.LEFT, name);
  }

  /** Returns the name that is meant by a text in any letter case, unless none or several fit. */
  public Optional<String> spelling(String text) {
    return Optional.ofNullable(register().spelling(Arguments.given(text, "text")));
  }

  /** Returns the pair of a left person and somebody of the group that this one chooses from. */
  public Optional<Pair> find(String left, String right) {
    int[] ids = register().findPair(left, right);
    return ids.length == 0 ? Optional.empty() : Optional.of(new Pair(ids[0], ids[1]));
  }

  /** Returns the number of people on a side. */
  public int size(Side side) {
    return Arguments.given(side, "side") == Side.LEFT
        ? blueprint.people.left
        : blueprint.people.right();
  }

  /** Returns a person's places. */
  public int capacity(Side side, int id) {
    return blueprint.capacity(person(side, id));
  }

  /**
   * Returns which choice one of two people is for the other, from 1, a tie being one choice; 0 if
   * not listed. For a member of a couple it is the best joint choice that sends them there.
   *
   * @param chooser the side whose list is meant
   */
  public int choice(Side chooser, int left, int right) {
    return 1
        + blueprint.rank(
            person(chooser, chooser == Side.LEFT ? left : right),
            chooser == Side.LEFT ? right : left);
  }

  /** Returns the right ids that a left person lists, in the order of {@link #choice}. */
  public int[] choices(int left) {
    return blueprint.tables.lists[person(Side.LEFT, left)].clone();
  }

  /** Returns those of {@link #choices} that a left person strictly prefers to what they got. */
  int[] missed(Matching matching, int left) {
    int[] list = blueprint.tables.lists[person(Side.LEFT, left)];
    int[] own = matching.partnersOf(left);
    // One of a couple may go without by a joint choice, which is then the other's.
    int judge = own.length == 0 ? otherMember(left).orElse(left) : left;
    int[] held = matching.partnersOf(judge);
    int worst =
        held.length == 0 || held.length < capacity(Side.LEFT, judge)
            ? 0
            : matching.choice(Side.LEFT, judge, held[held.length - 1]);
    boolean isMember = otherMember(left).isPresent();
    IntList missed = new IntList();
    for (int at = 0; at < list.length; at++) {
      int rank = isMember ? blueprint.rank(left, list[at]) : blueprint.ties.rankAt(left, at);
      if (rank + 1 >= worst && worst > 0) {
        break;
      }
      int right = list[at];
      if (own.length == 0 || matching.choice(Side.LEFT, left, right) == 0) {
        missed.add(right);
      }
    }
    return missed.toArray();
  }

  /** Returns the supervisor of a project, in a market that has supervisors. */
  public OptionalInt supervisorOf(int project) {
    person(Side.RIGHT, project);
    return blueprint instanceof Supervised supervised
        ? OptionalInt.of(supervised.supervisorOf[project])
        : OptionalInt.empty();
  }

  /** Returns the other member of a resident's couple, if the resident is in one. */
  public OptionalInt otherMember(int resident) {
    person(Side.LEFT, resident);
    return blueprint instanceof Couples couples && resident >= couples.singles
        ? OptionalInt.of(couples.singles + ((resident - couples.singles) ^ 1))
        : OptionalInt.empty();
  }

  /** Returns whether any list has a tie. */
  public boolean hasTies() {
    return blueprint.hasTies();
  }

  /** Returns the market in which, of two tied choices, the one listed first wins. */
  public ContractMarket breakTiesAsListed() {
    return hasTies() ? new ContractMarket(kind, blueprint.asListed(), register, provisions) : this;
  }

  /** Returns the market with its ties broken by name, as {@link Market#breakTiesByLottery} does. */
  public ContractMarket breakTiesByLottery(long seed) {
    return hasTies()
        ? new ContractMarket(
            kind,
            blueprint.broken(group -> Lottery.turns(groups().get(group), seed)),
            register,
            provisions)
        : this;
  }

  /**
   * Does so with a lottery for each right person, in which a ticket is the SHA-256 of {@code
   * seed:place:name}. Ties in the left side's lists are broken as in the single lottery.
   *
   * @throws IllegalArgumentException unless the market is two-sided
   */
  public ContractMarket breakTiesByLotteryPerPlace(long seed) {
    requireOnePlaceEach("a lottery per place is");
    Lists places = Lists.of(blueprint.tables, blueprint.ties, false);
    Blueprint drawn =
        new Blueprint(
            Lists.of(blueprint.tables, blueprint.ties, true),
            Lottery.perPlace(places, names(Side.RIGHT), names(Side.LEFT), seed),
            IntStream.range(0, places.size()).map(id -> capacity(Side.RIGHT, id)).toArray(),
            Vocabulary.LEFT,
            Vocabulary.RIGHT);
    return new ContractMarket(kind, provisions.over(drawn), register, provisions)
        .breakTiesByLottery(seed);
  }

  /** Returns a sentence for each way in which some pairs fail to be a matching, stable or not. */
  public List<String> faults(List<Pair> pairs) {
    List<String> faults = new ArrayList<>();
    blueprint.findFaults(partners(pairs), register().everybody(), faults);
    return List.copyOf(faults);
  }

  /**
   * Returns the matching that has some pairs.
   *
   * @throws IllegalArgumentException if they have {@link #faults}
   */
  public Matching matching(List<Pair> pairs) {
    return new Matching(blueprint.place(positions(pairs)));
  }

  /**
   * Returns the groups that block a matching of this market, or of it with its ties broken.
   *
   * @throws IllegalArgumentException if it is no such matching, or this kind has no such stability
   */
  public List<Coalition> blocking(Matching matching, Stability stability) {
    IntList positions = positions(Arguments.given(matching, "matching").pairs());
    return blueprint
        .blockers(positions, Arguments.given(stability, "stability").blocking())
        .stream()
        .map(
            ids ->
                IntStream.range(0, ids.length / 2)
                    .mapToObj(at -> new Pair(ids[2 * at], ids[2 * at + 1]))
                    .toList())
        .map(Coalition::new)
        .toList();
  }

  /**
   * Returns every rotation, each after its predecessors.
   *
   * @throws IllegalStateException unless the market is two-sided or many-to-many, with no ties and
   *     plain admissions
   */
  public List<Rotation> rotations() {
    return Rotation.all(
        blueprint
            .strictTables()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "rotations() needs a two-sided or many-to-many market with no ties, reserves or the like: list"
                            + " the matchings with post(model, stability)")));
  }

  /** Posts the constraint that nobody blocks. On strict lists the stability makes no difference. */
  public ContractConstraint post(Model model, Stability stability) {
    return post(model, stability, 0);
  }

  /**
   * Posts the constraint that at most so many groups block. With both reserves and ties, a matching
   * is one solution for each way of seating its people.
   *
   * @throws IllegalArgumentException if the lists have ties, the stability is not weak, and the
   *     market has supervisors, couples, three sides or {@link Admissions} that are not plain
   */
  public ContractConstraint post(Model model, Stability stability, int allowedBlocking) {
    Formulation formulation =
        Formulation.of(
            Scope.in(model, blueprint.people),
            blueprint.recast(),
            Arguments.given(stability, "stability").blocking(),
            checkAllowance(allowedBlocking),
            Effort.unlimited());
    ContractConstraint constraint = new ContractConstraint(this, formulation);
    constraint.post();
    return constraint;
  }

  /** Returns this market without those who are placed by hand, and their places. */
  ContractMarket without(ByHand placed) {
    if (placed.partners.isEmpty()) {
      return this;
    }
    new Suitability(provisions, blueprint, register().everybody()).check(placed);
    Provisions rest = provisions.without(placed);
    return new ContractMarket(kind, rest.over(placed.rest(blueprint)), register, rest);
  }

  static int checkAllowance(int allowedBlocking) {
    if (allowedBlocking < 0) {
      throw new IllegalArgumentException(
          "allowedBlocking is " + allowedBlocking + ": use 0 or more");
    }
    return allowedBlocking;
  }

  Objective check(Objective objective) {
    if (!kind.objectives().contains(Arguments.given(objective, "objective"))) {
      throw new IllegalArgumentException(
          "the aim %s makes no sense for a %s market: use egalitarian or min-regret"
              .formatted(Aim.lowest(objective), kind));
    }
    return objective;
  }

  void check(List<Aim> aims) {
    aims.forEach(aim -> Arguments.given(aim, "an aim").objective().ifPresent(this::check));
  }

  Condition check(Rule rule) {
    Condition condition = Arguments.given(rule, "a rule").condition;
    if (!kind.hasTwoSides() && !condition.isAboutPair()) {
      throw new IllegalArgumentException(
          "the rule %s makes no sense for a %s market: force or forbid a pair"
              .formatted(rule, kind));
    }
    condition.check(blueprint.people);
    return condition;
  }

  private int[][] partners(List<Pair> pairs) {
    IntList flat = new IntList();
    for (Pair pair : new LinkedHashSet<>(Arguments.given(pairs, "pairs"))) {
      flat.add(person(Side.LEFT, pair.left()));
      flat.add(person(Side.RIGHT, pair.right()) - blueprint.people.left);
    }
    return IntStream.range(0, size(Side.LEFT))
        .mapToObj(Groups.of(size(Side.LEFT), flat)::get)
        .toArray(int[][]::new);
  }

  IntList positions(List<Pair> pairs) {
    List<String> faults = faults(pairs);
    if (!faults.isEmpty()) {
      throw new IllegalArgumentException("this is not a matching of the market. " + faults.get(0));
    }
    return blueprint.positions(partners(pairs));
  }

  int person(Side side, int id) {
    return blueprint.people.person(Arguments.given(side, "side") == Side.LEFT, id);
  }

  private Register register() {
    Register known = register;
    if (known == null) {
      known = Register.numbered(blueprint);
      register = known;
    }
    return known;
  }
}
