package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.English;
import dev.stablematching.internal.allocation.Budget;
import dev.stablematching.internal.allocation.Findings;
import dev.stablematching.internal.allocation.Methods;
import dev.stablematching.internal.allocation.Request;
import dev.stablematching.internal.allocation.Stipulations;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.kinds.ByHand;
import dev.stablematching.internal.lists.Placements;
import dev.stablematching.internal.search.Criteria;
import java.math.BigInteger;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds, lists, counts, checks and explains the stable matchings of a market of any kind, and
 * chooses the method for each. It is what the command line calls. Immutable: each {@code with}
 * method returns a changed copy.
 *
 * <pre>{@code
 * Allocation best = Allocator.of(market.preferences(), Stability.WEAK)
 *     .withRules(List.of(Rule.together(3, 7)))
 *     .solve();
 * }</pre>
 *
 * <p>Many of these problems are NP-hard, so a search ends at a proof or after an amount of work.
 * Unless a time limit or a stop ends it, the same market, settings and seed give the same matching
 * on any machine.
 */
public final class Allocator {
  /** The work of a search unless another is given. */
  public static final double DEFAULT_WORK = 10;

  private final ContractMarket market;
  private final Stability stability;

  // Each is set only on a new copy, before that is returned.
  private List<Aim> aims = List.of();
  private List<Rule> rules = List.of();
  private ByHand placed = ByHand.NOBODY;
  private UnaryOperator<ContractMarket> tieBreak = UnaryOperator.identity();

  /** How the ties are broken, in words; empty if they are kept. */
  private String tieBreakWords = "";

  /** The market without those placed by hand, and with its ties broken if they are to be. */
  private ContractMarket solved;

  private @Nullable Options options;
  private int allowedBlocking = -1;
  private long seed;
  private double work = Double.NaN;
  private long nanos = Long.MAX_VALUE;
  private BooleanSupplier stop = () -> false;
  private @Nullable Consumer<Allocation> listener;

  private Allocator(ContractMarket market, Stability stability) {
    this.market = market;
    this.stability = stability;
    solved = market;
  }

  /** Returns an allocator for the largest matching, and among those the left side's best. */
  public static Allocator of(Preferences preferences, Stability stability) {
    return of(ContractMarket.of(preferences), stability);
  }

  /** Does so for any kind of market. Without two sides, the second aim is the egalitarian one. */
  public static Allocator of(ContractMarket market, Stability stability) {
    Objective second = Arguments.given(market, "market").kind().objectives().get(0);
    return new Allocator(market, Arguments.given(stability, "stability"))
        .withAims(List.of(Aim.lowest(second)));
  }

  private Allocator with(Consumer<Allocator> change) {
    Allocator copy = new Allocator(market, stability);
    copy.aims = aims;
    copy.rules = rules;
    copy.placed = placed;
    copy.tieBreak = tieBreak;
    copy.tieBreakWords = tieBreakWords;
    copy.solved = solved;
    copy.options = options;
    copy.allowedBlocking = allowedBlocking;
    copy.seed = seed;
    copy.work = work;
    copy.nanos = nanos;
    copy.stop = stop;
    copy.listener = listener;
    change.accept(copy);
    if (copy.placed != placed || copy.tieBreak != tieBreak) {
      copy.solved = copy.tieBreak.apply(market.without(copy.placed));
    }
    return copy;
  }

  /**
   * Sets the aims, in order; with none, any stable matching will do. {@link Aim#FEWEST_BLOCKING}
   * comes first wherever it is named. {@link Aim#LARGEST} comes before every cost whether it is
   * named or not: being unmatched costs nothing, so a cost alone would favour leaving people out.
   *
   * @throws IllegalArgumentException for a cost that this kind of market does not have
   */
  public Allocator withAims(List<Aim> aims) {
    market.check(Arguments.given(aims, "aims"));
    Set<Aim> ordered = new LinkedHashSet<>();
    if (aims.contains(Aim.FEWEST_BLOCKING)) {
      ordered.add(Aim.FEWEST_BLOCKING);
    }
    if (!Aim.measures(aims).isEmpty()) {
      ordered.add(Aim.LARGEST);
    }
    ordered.addAll(aims);
    return with(copy -> copy.aims = List.copyOf(ordered));
  }

  /**
   * Sets the rules.
   *
   * @throws IllegalArgumentException for an id or a kind of rule that the market does not have, or
   *     for somebody who is placed by hand
   */
  public Allocator withRules(List<Rule> rules) {
    Arguments.given(rules, "rules")
        .forEach(rule -> placed.check(market.check(rule), this::leftName));
    return with(copy -> copy.rules = List.copyOf(rules));
  }

  /**
   * Places some people of a two-sided market by hand, whatever their lists say. The rest are
   * matched as if they and their places were gone. They count in a matching's size, but not in its
   * costs or its stability.
   *
   * @throws IllegalArgumentException for another kind of market, for somebody who is placed twice
   *     or named by a rule, or if a capacity is exceeded
   */
  public Allocator withPlacements(List<Pair> placements) {
    if (!Arguments.given(placements, "placements").isEmpty()
        && market.kind() != MarketKind.TWO_SIDED) {
      throw new IllegalArgumentException(
          "placing by hand makes no sense for a %s market: force or forbid a pair"
              .formatted(market.kind()));
    }
    Map<Integer, Integer> partners = new TreeMap<>();
    for (Pair pair : placements) {
      if (partners.put(market.person(Side.LEFT, pair.left()), pair.right()) != null) {
        throw new IllegalArgumentException(leftName(pair.left()) + " is placed twice: keep one");
      }
    }
    ByHand byHand = new ByHand(partners, market.provisions::size);
    for (int right : partners.values()) {
      if (byHand.at(right) > market.capacity(Side.RIGHT, right)) {
        throw new IllegalArgumentException(
            "%s is given more than its capacity of %d: raise that, or place fewer there"
                .formatted(
                    market.names(Side.RIGHT).get(right), market.capacity(Side.RIGHT, right)));
      }
    }
    return with(copy -> copy.placed = byHand).withRules(rules);
  }

  /**
   * Breaks the ties as {@link ContractMarket#breakTiesAsListed} does. Stability and costs are then
   * those of the strict lists, while {@link Matching#choice} still counts a tie as one.
   */
  public Allocator withTiesBrokenAsListed() {
    return withTieBreak("in the order of the input", ContractMarket::breakTiesAsListed);
  }

  /** Does so as {@link ContractMarket#breakTiesByLottery} does. */
  public Allocator withTiesBrokenByLottery(long seed) {
    return withTieBreak("by one lottery, with seed " + seed, tied -> tied.breakTiesByLottery(seed));
  }

  /** Does so as {@link ContractMarket#breakTiesByLotteryPerPlace} does. */
  public Allocator withTiesBrokenByLotteryPerPlace(long seed) {
    return withTieBreak(
        "by a lottery for each place, with seed " + seed,
        tied -> tied.breakTiesByLotteryPerPlace(seed));
  }

  private Allocator withTieBreak(String words, UnaryOperator<ContractMarket> breaking) {
    return with(
        copy -> {
          copy.tieBreak = breaking;
          copy.tieBreakWords = words;
        });
  }

  /**
   * Has strict two-sided lists solved, listed and counted by the constraint's propagator with these
   * options, even where Gale-Shapley alone would do. Other markets, and those in which blocking is
   * allowed, have no such choice: there a search refuses {@link Backend#GPU} with an {@link
   * UnsupportedOperationException}, and a consistency with an {@link IllegalArgumentException}.
   */
  public Allocator withOptions(Options options) {
    return with(copy -> copy.options = Arguments.given(options, "options"));
  }

  /**
   * Admits matchings that up to so many groups block. Unless this is set none may, or any number if
   * {@link Aim#FEWEST_BLOCKING} is an aim.
   */
  public Allocator withAllowedBlocking(int allowedBlocking) {
    return with(copy -> copy.allowedBlocking = ContractMarket.checkAllowance(allowedBlocking));
  }

  /** Sets the seed of the random choices, which decides among equally good matchings. */
  public Allocator withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Sets the most work, of which 1 takes a second or two. */
  public Allocator withWork(double work) {
    if (Double.isNaN(work) || work < 0) {
      throw new IllegalArgumentException("the work is " + work + ": use 0 or more");
    }
    return with(copy -> copy.work = work);
  }

  /** Limits the time instead of the work, or as well if that is set. The result may then vary. */
  public Allocator withTimeLimit(Duration limit) {
    if (Arguments.given(limit, "limit").isNegative()) {
      throw new IllegalArgumentException("the time limit is " + limit + ": use 0 or more");
    }
    long most = Math.min(Long.MAX_VALUE - 1, TimeUnit.NANOSECONDS.convert(limit));
    return with(copy -> copy.nanos = most);
  }

  /**
   * Ends the search, with the best so far, once a condition holds. It is asked often, perhaps by
   * another thread.
   */
  public Allocator withStop(BooleanSupplier stop) {
    return with(copy -> copy.stop = Arguments.given(stop, "stop"));
  }

  /** Reports the best so far, now and then, on the thread that solves. */
  public Allocator withListener(Consumer<Allocation> listener) {
    return with(copy -> copy.listener = Arguments.given(listener, "listener"));
  }

  /**
   * Searches, and returns the best that it found.
   *
   * @throws IllegalArgumentException if this kind of market has no such stability
   */
  public Allocation solve() {
    return allocation(
        Methods.solve(
            request(aims),
            budget(DEFAULT_WORK),
            sofar ->
                Optional.ofNullable(listener).ifPresent(each -> each.accept(allocation(sofar)))));
  }

  /**
   * Counts the stable matchings that keep the rules, without listing them where the market falls
   * into independent parts. It has no limit on work unless one is set.
   *
   * @return nothing if a limit or the stop came first
   */
  public Optional<BigInteger> count() {
    return Methods.count(request(List.of()), budget(Double.POSITIVE_INFINITY));
  }

  /** Lists the stable matchings that keep the rules. It has no limit on work unless one is set. */
  public Listing list() {
    return new Listing(
        () -> Methods.list(request(List.of()), budget(Double.POSITIVE_INFINITY)), this::matching);
  }

  /** Judges some pairs, which need not be a matching. */
  public Audit check(List<Pair> pairs) {
    return new Audit(solved, stability, placed, rules, Arguments.given(pairs, "pairs"));
  }

  /** Returns the reasons behind a matching that it gave. */
  public Explanation explain(Matching matching) {
    return new Explanation(
        market, solved, stability, placed, Arguments.given(matching, "matching"));
  }

  /**
   * Returns a matching that it gave by place, in the order of the right ids; nothing for a market
   * without two sides.
   */
  public List<Intake> intakes(Matching matching) {
    return Intake.of(market, solved, placed, Arguments.given(matching, "matching"));
  }

  /** Returns the market as it was given. */
  public ContractMarket market() {
    return market;
  }

  /**
   * Returns how it treats ties, and its rules and placements, in sentences whose wording may
   * change.
   *
   * @param named whether they may name applicants
   */
  public List<String> terms(boolean named) {
    String kept =
        switch (stability) {
          case WEAK -> "weak stability: only those who would all strictly gain can object.";
          case STRONG ->
              "strong stability: two can object if one would gain and the other not lose.";
          case SUPER -> "super-stability: two can object if neither would lose.";
        };
    String ties =
        !market.hasTies()
            ? "No list has a tie."
            : tieBreakWords.isEmpty()
                ? "Ties were kept, under " + kept
                : "Ties were broken %s. What is proved holds for that tie-break."
                    .formatted(tieBreakWords);
    Stipulations words =
        new Stipulations(
            id -> named ? leftName(id) : "an applicant",
            id ->
                named || market.kind().hasTwoSides()
                    ? market.names(Side.RIGHT).get(id)
                    : "another");
    List<Condition> conditions = rules.stream().map(rule -> rule.condition).toList();
    return Stream.concat(Stream.of(ties), words.of(conditions, placed.partners).stream()).toList();
  }

  /** Returns a sentence for each rule that no matching could keep, however many might block it. */
  public List<String> obstacles() {
    return rules.stream().flatMap(rule -> obstacle(rule.condition).stream()).toList();
  }

  private Optional<String> obstacle(Condition rule) {
    if (rule.kind() == Condition.Kind.FORCE) {
      return Explanation.obstacle(market, placed, Side.LEFT, new Pair(rule.first(), rule.second()));
    }
    if (rule.kind() != Condition.Kind.MINIMUM
        || rule.second() <= market.capacity(Side.RIGHT, rule.first())) {
      return Optional.empty();
    }
    String places = English.count(market.capacity(Side.RIGHT, rule.first()), "place");
    return Optional.of(
        "%s has only %s.".formatted(market.names(Side.RIGHT).get(rule.first()), places));
  }

  private String leftName(int id) {
    return market.names(Side.LEFT).get(id);
  }

  private Request request(List<Aim> wanted) {
    boolean fewest = wanted.contains(Aim.FEWEST_BLOCKING);
    int allowance = allowedBlocking >= 0 ? allowedBlocking : fewest ? Integer.MAX_VALUE : 0;
    return new Request(
        solved.blueprint,
        stability.blocking(),
        new Criteria(fewest, wanted.contains(Aim.LARGEST), Aim.measures(wanted)),
        rules.stream().map(rule -> placed.rest(rule.condition)).toList(),
        allowance,
        seed,
        Options.propagation(options, solved, allowance > 0));
  }

  private Budget budget(double unlessTimed) {
    double byDefault = nanos == Long.MAX_VALUE ? unlessTimed : Double.POSITIVE_INFINITY;
    return new Budget(
        Double.isNaN(work) ? byDefault : work, nanos, stop, solved.blueprint.tables.entries());
  }

  private Allocation allocation(Findings findings) {
    Matching best = findings.matching().map(this::matching).orElse(null);
    return new Allocation(aims, best, findings, placed.size());
  }

  private Matching matching(Placements found) {
    boolean wereBroken = market.hasTies() && !solved.hasTies();
    return new Matching(
        placed.join(market.blueprint, wereBroken ? market.blueprint.withRealRanks(found) : found));
  }
}
