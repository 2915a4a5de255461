package dev.stablematching.bench;

import dev.stablematching.Backend;
import dev.stablematching.ContractMarket;
import dev.stablematching.DrawThresholds;
import dev.stablematching.Lotteries;
import dev.stablematching.Odds;
import dev.stablematching.Options;
import dev.stablematching.Preferences;
import dev.stablematching.Side;
import dev.stablematching.Thresholds;
import dev.stablematching.internal.Families;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times a lottery's draws in Java against the kernels, on random markets of schools. */
final class DrawRaces {
  /** The largest market has this many applicants for each person of the other measurements. */
  static final int SCALE = 25;

  private static final int CHOICES = 6;
  private static final int SEATS = 100;
  private static final int PRIORITIES = 3;

  /** A card needs a draw for each of a thousand or more work-groups. */
  private static final int[] DRAWS = {32, 256, 2048};

  private final Options options;
  private volatile String status = "warming up";
  private long launches;

  /** The options name the device. */
  DrawRaces(Options options) {
    this.options = options;
  }

  String status() {
    return status;
  }

  DrawThresholds calibrate(int size) {
    List<Preferences> markets = List.of(schools(size, 1), schools(SCALE * size, 1));
    warmUp(markets.get(0));
    // The draws stand for both measures of which a propagation needs one.
    Thresholds fitted =
        Round.confirm(
            number -> {
              List<Race> races = new ArrayList<>();
              for (Preferences market : markets) {
                IntStream.of(DRAWS).forEach(draws -> races.add(race(market, draws)));
              }
              return new Round(List.of(), races);
            });
    return new DrawThresholds(
        Math.min(fitted.freePeople(), fitted.modifiedVariables()), fitted.domainSize());
  }

  /** Returns the lines that {@code bench} prints. */
  String measure(int size, int draws, long seed) {
    Preferences market = schools(SCALE * size, seed);
    warmUp(market);
    Race race = race(market, draws);
    return String.format(
        Locale.ROOT,
        "Milliseconds per draw, for %d draws on %d applicants and %d places%n"
            + "%10.3f  Java, on %d cores%n%10.3f  OpenCL, in %d launches%n"
            + "Both gave the same odds.%n",
        draws,
        market.size(Side.LEFT),
        market.size(Side.RIGHT),
        race.serial() / 1e6 / draws,
        Runtime.getRuntime().availableProcessors(),
        race.device() / 1e6 / draws,
        launches);
  }

  private void warmUp(Preferences market) {
    race(market, DRAWS[1]);
  }

  private Race race(Preferences market, int draws) {
    int applicants = market.size(Side.LEFT);
    status = "timing %d draws on %d applicants".formatted(draws, applicants);
    Lotteries lotteries = Lotteries.of(ContractMarket.of(market));
    long start = System.nanoTime();
    Odds inJava = lotteries.withOptions(options.withBackend(Backend.SERIAL)).draw(draws);
    long between = System.nanoTime();
    Odds onDevice = lotteries.withOptions(options.withBackend(Backend.GPU)).draw(draws);
    long end = System.nanoTime();
    if (!IntStream.range(0, applicants)
        .allMatch(left -> inJava.prospects(left).equals(onDevice.prospects(left)))) {
      throw new IllegalStateException("the backends disagree after " + status);
    }
    launches = onDevice.launches();
    long entries = 2L * applicants * market.list(Side.LEFT, 0).length;
    return new Race(new Workload(draws, draws, entries), between - start, end - between);
  }

  /** There are seats for nine in ten, and each school's list is a few long ties. */
  private static Preferences schools(int applicants, long seed) {
    int places = Math.max(CHOICES, applicants / SEATS);
    int[][][] lists = Families.sparse(applicants, places, CHOICES, seed);
    int[] seats = new int[places];
    Arrays.fill(seats, Math.max(1, 9 * applicants / (10 * places)));
    int[][] ranks = new int[places][];
    Arrays.setAll(
        ranks,
        place -> {
          int tie = lists[1][place].length / PRIORITIES + 1;
          return IntStream.range(0, lists[1][place].length).map(at -> at / tie).toArray();
        });
    return Preferences.of(lists[0], lists[1], seats).withTies(Side.RIGHT, ranks);
  }
}
