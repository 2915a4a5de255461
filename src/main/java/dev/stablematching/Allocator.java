package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.allocation.Budget;
import dev.stablematching.internal.allocation.Census;
import dev.stablematching.internal.allocation.Quest;
import dev.stablematching.internal.allocation.Standing;
import dev.stablematching.internal.allocation.StrictCensus;
import dev.stablematching.internal.contracts.Condition;
import dev.stablematching.internal.lists.Tables;
import dev.stablematching.internal.pruning.Translation;
import dev.stablematching.internal.walk.Goal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best stable matching of a market of any kind, with ties or without, with no Choco
 * model. Immutable: each {@code with} method returns a changed copy.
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

  private final ContractMarket market;
  private final Stability stability;

  // Each is set only on a new copy, before that is returned.
  private List<Aim> aims = List.of();
  private List<Condition> rules = List.of();
  private int allowedBlocking = -1;
  private long seed;
  private double work = Double.NaN;
  private long nanos = Long.MAX_VALUE;
  private BooleanSupplier stop = () -> false;
  private Consumer<Allocation> listener = unused -> {};

  private Allocator(ContractMarket market, Stability stability) {
    this.market = market;
    this.stability = stability;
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
    copy.allowedBlocking = allowedBlocking;
    copy.seed = seed;
    copy.work = work;
    copy.nanos = nanos;
    copy.stop = stop;
    copy.listener = listener;
    change.accept(copy);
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
   * @throws IllegalArgumentException for an id or a kind of rule that the market does not have
   */
  public Allocator withRules(List<Rule> rules) {
    List<Condition> checked = Arguments.given(rules, "rules").stream().map(market::check).toList();
    return with(copy -> copy.rules = checked);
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
    AtomicReference<Allocation> latest = new AtomicReference<>();
    Quest quest =
        new Quest(
            allowance -> market.translate(stability, allowance),
            rules,
            new Goal(aims.contains(Aim.LARGEST) ? Integer.MAX_VALUE : 0, Aim.measures(aims)),
            budget(DEFAULT_WORK),
            seed,
            (translation, standing) -> {
              Allocation sofar = new Allocation(aims, matching(translation, standing), standing);
              latest.set(sofar);
              listener.accept(sofar);
            });
    if (aims.contains(Aim.FEWEST_BLOCKING)) {
      quest.runForFewest(allowedBlocking < 0 ? Integer.MAX_VALUE : allowedBlocking);
    } else {
      quest.runWithin(Math.max(0, allowedBlocking));
    }
    return Objects.requireNonNull(latest.get());
  }

  /**
   * Counts the stable matchings that keep the rules, without listing them where the market falls
   * into independent parts. It has no limit on work unless one is set.
   *
   * @return nothing if a limit or the stop came first
   */
  public Optional<BigInteger> count() {
    Budget budget = budget(Double.POSITIVE_INFINITY);
    int allowance = Math.max(0, allowedBlocking);
    Optional<Tables> strict = market.strictTables(stability, allowance);
    return strict.isPresent() && StrictCensus.serves(rules)
        ? StrictCensus.count(strict.get(), rules, budget)
        : Census.count(market.translate(stability, allowance), rules, budget);
  }

  private Budget budget(double unlessTimed) {
    double byDefault = nanos == Long.MAX_VALUE ? unlessTimed : Double.POSITIVE_INFINITY;
    // A step takes longer once the market has outgrown the processor's caches.
    double steps = STEPS_PER_WORK / Math.min(4, 1 + market.blueprint.tables.entries() / 400_000.0);
    return new Budget((long) (steps * (Double.isNaN(work) ? byDefault : work)), nanos, stop);
  }

  private @Nullable Matching matching(Translation translation, Standing standing) {
    return standing.matching == null
        ? null
        : new Matching(market.blueprint.place(translation.positions(standing.matching)));
  }
}
