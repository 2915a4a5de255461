package dev.stablematching;

import dev.stablematching.internal.Arguments;
import dev.stablematching.internal.backend.Draws;
import dev.stablematching.internal.kinds.Blueprint;
import dev.stablematching.internal.odds.DrawLayout;
import dev.stablematching.internal.odds.Schedule;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Finds everybody's {@link Odds} in a two-sided market with ties. Each <em>draw</em> breaks the
 * ties at random, with the distribution of {@link ContractMarket#breakTiesByLottery}, and takes the
 * left side's best stable matching. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Odds odds = Lotteries.of(ContractMarket.of(market)).withSeed(7).draw(10_000);
 * double risk = odds.chance(ann, Matching.UNMATCHED);
 * }</pre>
 *
 * <p>The same market, seed and number of draws give the same odds on any backend and any number of
 * cores. Memory does not grow with the draws.
 */
public final class Lotteries {
  private static final int MOST_DRAWS = 1_000_000_000;

  private final ContractMarket market;

  // Each is set only on a new copy, before that is returned.
  private long seed;
  private boolean perPlace;
  private Options options = Options.defaults();
  private BooleanSupplier stop = () -> false;
  private IntConsumer listener = begun -> {};

  private Lotteries(ContractMarket market) {
    this.market = market;
  }

  /**
   * Returns the lotteries of a market, with the seed 0 and one ticket for each person.
   *
   * @throws IllegalArgumentException unless the market is {@link MarketKind#TWO_SIDED}, and has no
   *     ceilings, teams or places that close; it may have reserves and holders
   */
  public static Lotteries of(ContractMarket market) {
    if (Arguments.given(market, "market").kind() != MarketKind.TWO_SIDED) {
      throw new IllegalArgumentException(
          ("odds are not defined for a %s market, only for a two-sided one in which an applicant"
                  + " gets one place: solve it under one lottery at a time")
              .formatted(market.kind()));
    }
    if (!market.admissions().hasReserves() && !market.admissions().features().isEmpty()) {
      throw new IllegalArgumentException(
          "odds are not defined for a market with %s: solve it under one lottery at a time"
              .formatted(String.join(" and ", market.admissions().features())));
    }
    return new Lotteries(market);
  }

  private Lotteries with(Consumer<Lotteries> change) {
    Lotteries copy = new Lotteries(market);
    copy.seed = seed;
    copy.perPlace = perPlace;
    copy.options = options;
    copy.stop = stop;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }

  /** Sets the seed from which every draw's tickets are made. */
  public Lotteries withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Gives the draws the distribution of {@link ContractMarket#breakTiesByLotteryPerPlace}. */
  public Lotteries withLotteryPerPlace() {
    return with(copy -> copy.perPlace = true);
  }

  /**
   * Sets the backend and the device; the other options are for constraints, and play no part.
   * {@link Backend#SERIAL} uses Java on every core, and so does {@link Backend#AUTO} below the
   * {@link DrawThresholds} that are stored.
   */
  public Lotteries withOptions(Options options) {
    return with(copy -> copy.options = Arguments.given(options, "options"));
  }

  /**
   * Begins no more draws once a condition holds. The odds are then those that asking for {@link
   * Odds#draws} draws would give. It is asked often, perhaps by another thread.
   */
  public Lotteries withStop(BooleanSupplier stop) {
    return with(copy -> copy.stop = Arguments.given(stop, "stop"));
  }

  /** Reports often how many draws have begun, perhaps on another thread. */
  public Lotteries withListener(IntConsumer listener) {
    return with(copy -> copy.listener = Arguments.given(listener, "listener"));
  }

  /**
   * Makes so many draws; or one, if the market has no ties.
   *
   * @throws IllegalArgumentException unless the number is from 1 to a billion
   * @throws DeviceException if {@link Backend#GPU} was chosen, and cannot do it
   */
  public Odds draw(int draws) {
    if (draws < 1 || draws > MOST_DRAWS) {
      throw new IllegalArgumentException(
          "the number of draws is %d: use 1 to %d".formatted(draws, MOST_DRAWS));
    }
    Blueprint blocks = market.blueprint.recast();
    DrawLayout layout =
        new DrawLayout(
            blocks.tables,
            blocks.ties,
            IntStream.range(0, blocks.people.right()).map(blocks::placeOf).toArray(),
            market.size(Side.RIGHT),
            perPlace,
            seed);
    Schedule schedule = new Schedule(market.hasTies() ? draws : 1, stop, listener);
    return new Odds(market, Draws.make(options.policy(), layout, schedule));
  }
}
