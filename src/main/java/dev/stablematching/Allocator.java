package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.allocation.Budget;
import dev.stablematching.internal.allocation.Campaign;
import dev.stablematching.internal.allocation.Standing;
import dev.stablematching.internal.contracts.Contracts;
import dev.stablematching.internal.contracts.TwoSided;
import dev.stablematching.internal.pruning.Demands;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finds the best stable matching of a market with ties, with no Choco model. Immutable: each {@code
 * with} method returns a changed copy.
 *
 * <pre>{@code
 * Allocation best = Allocator.of(market.preferences(), Stability.WEAK)
 *     .withRules(List.of(Rule.together(3, 7)))
 *     .solve();
 * }</pre>
 *
 * <p>The problem is NP-hard, so the search ends at a proof or after an amount of work. Unless a
 * time limit or a stop ends it, the same market, settings and seed give the same matching on any
 * machine.
 */
public final class Allocator {
  /** The work of a search unless another is given. */
  public static final double DEFAULT_WORK = 10;

  private static final double STEPS_PER_WORK = 4e8;

  private final Preferences preferences;
  private final Stability stability;

  // Each is set only on a new copy, before that is returned.
  private List<Aim> aims = List.of(Aim.LARGEST, Aim.lowest(Objective.LEFT));
  private List<Rule> rules = List.of();
  private long seed;
  private double work = Double.NaN;
  private long nanos = Long.MAX_VALUE;
  private BooleanSupplier stop = () -> false;
  private Consumer<Allocation> listener = unused -> {};

  private Allocator(Preferences preferences, Stability stability) {
    this.preferences = preferences;
    this.stability = stability;
  }

  /** Returns an allocator for the largest matching, and among those the left side's best. */
  public static Allocator of(Preferences preferences, Stability stability) {
    return new Allocator(
        Arguments.given(preferences, "preferences"), Arguments.given(stability, "stability"));
  }

  private Allocator with(Consumer<Allocator> change) {
    Allocator copy = new Allocator(preferences, stability);
    copy.aims = aims;
    copy.rules = rules;
    copy.seed = seed;
    copy.work = work;
    copy.nanos = nanos;
    copy.stop = stop;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }

  /**
   * Sets the aims, in order. {@link Aim#LARGEST} comes first whether it is named or not: being
   * unmatched costs nothing, so a cost alone would favour leaving people out.
   */
  public Allocator withAims(List<Aim> aims) {
    Stream<Aim> given =
        Arguments.given(aims, "aims").stream().map(aim -> Arguments.given(aim, "an aim"));
    List<Aim> ordered = Stream.concat(Stream.of(Aim.LARGEST), given).distinct().toList();
    return with(copy -> copy.aims = ordered);
  }

  /**
   * Sets the rules.
   *
   * @throws IllegalArgumentException for an id that the market does not have
   */
  public Allocator withRules(List<Rule> rules) {
    Arguments.given(rules, "rules")
        .forEach(rule -> Arguments.given(rule, "a rule").condition.check(preferences.people));
    return with(copy -> copy.rules = List.copyOf(rules));
  }

  /** Sets the seed of the random choices, which decides among equally good matchings. */
  public Allocator withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Sets the most work, of which 1 takes about a second on a market of a thousand people. */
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

  /** Ends the search, with the best so far, once a condition holds. It is asked often. */
  public Allocator withStop(BooleanSupplier stop) {
    return with(copy -> copy.stop = Arguments.given(stop, "stop"));
  }

  /** Reports the best so far, now and then, on the thread that solves. */
  public Allocator withListener(Consumer<Allocation> listener) {
    return with(copy -> copy.listener = Arguments.given(listener, "listener"));
  }

  /** Searches, and returns the best that it found. */
  public Allocation solve() {
    double byDefault = nanos == Long.MAX_VALUE ? DEFAULT_WORK : Double.POSITIVE_INFINITY;
    long steps = (long) (STEPS_PER_WORK * (Double.isNaN(work) ? byDefault : work));
    Budget budget = new Budget(steps, nanos, stop);
    TwoSided market = TwoSided.of(preferences.tables, preferences.ties);
    Demands demands = Demands.of(market, rules.stream().map(rule -> rule.condition).toList());
    Campaign campaign =
        new Campaign(
            market,
            stability.blocking(),
            demands,
            Aim.measures(aims),
            budget,
            standing -> listener.accept(allocation(market.contracts, standing)));
    return allocation(market.contracts, campaign.run(seed));
  }

  private Allocation allocation(Contracts contracts, Standing standing) {
    if (standing.matching == null) {
      return new Allocation(aims, null, standing);
    }
    int[] positions = new int[preferences.people.left];
    Arrays.setAll(positions, preferences.tables::length);
    for (int contract : standing.matching) {
      positions[contracts.owner[contract]] = contracts.position[contract];
    }
    return new Allocation(aims, preferences.matchingAt(positions), standing);
  }
}
